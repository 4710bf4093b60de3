import { NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, owner, PORTAL, test } from '../../../test/harness/index.js';
import {
  accept,
  acceptAtPortal,
  addMember,
  CREATED,
  DENIED,
  inDays,
  invite,
  inviteInfo,
  inviteMember,
  INVITES,
  issueKey,
  KEYS,
  listed,
  MEMBER_INVITES,
  MEMBERS,
  signInAsOwner,
  STOREFRONT,
} from '../../../test/harness/management.js';

const RESET = { email: alex.email, intent: 'password_reset' };

async function expectDead(canopy, token, when) {
  expect((await inviteInfo(canopy, token, PORTAL)).code, when).toBe(NOT_FOUND.code);
  expect(await acceptAtPortal(canopy, token), when).toMatchObject(NOT_FOUND);
}

test('an admin cannot send, resend or revoke an invite to be an owner', async ({ canopy }) => {
  const [portal, admin] = [await signInAsOwner(canopy), await addMember(canopy, 'admin')];
  const { id } = await inviteMember(canopy, portal, { role: 'owner' });
  const send = (role) => admin.post(MEMBER_INVITES, { email: 'new@example.com', role });

  expect(await send('owner')).toMatchObject(DENIED);
  expect(await admin.post(`${MEMBER_INVITES}/${id}/resend`)).toMatchObject(DENIED);
  expect(await admin.delete(`${MEMBER_INVITES}/${id}`)).toMatchObject(DENIED);
  expect(await send('admin')).toMatchObject(CREATED);
});

test('a key that may not change a shared person cannot send, resend or revoke their reset', async ({
  canopy,
}) => {
  const backend = await canopy.keyOf('storefront', ['identity.manage']);
  expect(await backend.post(INVITES, RESET)).toMatchObject(DENIED);

  const { id } = await invite(canopy, await signInAsOwner(canopy), RESET);

  expect(await backend.post(`${INVITES}/${id}/resend`)).toMatchObject(DENIED);
  expect(await backend.delete(`${INVITES}/${id}`)).toMatchObject(DENIED);
});

test("a demoted member's invites die as far as they exceed the new role, and stay dead", async ({
  canopy,
}) => {
  const [portal, issuer] = [await signInAsOwner(canopy), await addMember(canopy, 'owner')];
  const setRole = (role) => portal.patch(`${MEMBERS}/${issuer.id}`, { role });
  const toOwn = await inviteMember(canopy, issuer, { role: 'owner' });
  const lesser = [
    await inviteMember(canopy, issuer, { role: 'admin' }),
    await invite(canopy, issuer),
  ];
  const anothers = await invite(canopy, portal);

  await setRole('admin');
  await expectDead(canopy, toOwn.mailed);
  for (const { mailed } of lesser)
    expect(await inviteInfo(canopy, mailed, PORTAL)).toMatchObject(OK);
  await setRole('viewer');
  await setRole('owner');

  for (const { mailed } of [toOwn, ...lesser]) await expectDead(canopy, mailed);
  expect(await listed(portal, MEMBER_INVITES, 'status')).toEqual(['revoked', 'revoked']);
  expect(await accept(canopy, anothers.mailed)).toMatchObject(OK);
});

test("a removed member's invites are described with no inviter and refused, even if they return", async ({
  canopy,
}) => {
  const [portal, issuer] = [await signInAsOwner(canopy), await addMember(canopy, 'admin')];
  const [forIdentity, forMember] = [
    await invite(canopy, issuer),
    await inviteMember(canopy, issuer, { role: 'viewer' }),
  ];
  const expectWithdrawn = async () => {
    for (const [token, door] of [
      [forIdentity.mailed, DIRECT],
      [forIdentity.shown, PORTAL],
      [forMember.mailed, PORTAL],
    ]) {
      expect(await inviteInfo(canopy, token, door)).toMatchObject({
        status: 200,
        data: { inviter_email: null, acceptable: false },
      });
      expect(await accept(canopy, token, {}, door)).toMatchObject({
        status: 404,
        code: 'invite.withdrawn',
      });
    }
  };

  await portal.delete(`${MEMBERS}/${issuer.id}`);
  await expectWithdrawn();

  const { email, password } = issuer.login;
  const { mailed } = await inviteMember(canopy, portal, { email, role: 'admin' });
  expect(await acceptAtPortal(canopy, mailed, { password })).toMatchObject(OK);
  await expectWithdrawn();
  expect(await listed(portal, `${INVITES}?status=revoked`, 'id')).toEqual([forIdentity.id]);
  expect(await portal.post(INVITES, { email: forIdentity.email })).toMatchObject(CREATED);
});

const changeKey = (fields) => (portal, key) => portal.patch(`${KEYS}/${key.id}`, fields);
const makeDefault = (slug) => (portal) =>
  portal.patch(STOREFRONT, { default_environment_slug: slug });

test.for([
  ['is turned off', changeKey({ is_active: false }), changeKey({ is_active: true })],
  [
    'loses a scope',
    changeKey({ access_mode: 'scoped', scopes: ['identity.manage'] }),
    changeKey({ access_mode: 'full_access' }),
  ],
  [
    'expires',
    (_portal, _key, clock) => clock.advance({ minutes: 2 }),
    changeKey({ expires_at: null }),
  ],
  ['leaves the default Environment', makeDefault('development'), makeDefault('production')],
])(
  'an invite dies when its key %s, and stays dead when the right returns',
  async ([, lose, regain], { canopy, clock }) => {
    const portal = await signInAsOwner(canopy);
    const key = await issueKey(canopy, portal, { expires_at: inDays(canopy, 0.001) });
    const { mailed } = await invite(canopy, key, RESET);
    expect(await inviteInfo(canopy, mailed)).toMatchObject(OK);

    await lose(portal, key, clock);
    await expectDead(canopy, mailed, 'without the right');
    expect(await regain(portal, key)).toMatchObject(OK);

    await expectDead(canopy, mailed, 'with the right back');
  },
);

test("an invite outlives its key's rotation and renaming, but not its deletion", async ({
  canopy,
}) => {
  const [portal, key] = [await signInAsOwner(canopy), await canopy.keyOf('storefront')];
  const { mailed } = await invite(canopy, key);

  await portal.post(`${KEYS}/${key.id}/rotate-secret`);
  await portal.patch(`${KEYS}/${key.id}`, { name: 'Renamed' });
  expect(await inviteInfo(canopy, mailed)).toMatchObject(OK);
  await portal.delete(`${KEYS}/${key.id}`);

  await expectDead(canopy, mailed);
  expect(await listed(portal, INVITES, 'status')).toEqual(['revoked']);
});

test('whoever resends an invite becomes its issuer', async ({ canopy }) => {
  const [portal, issuer] = [await signInAsOwner(canopy), await addMember(canopy, 'admin')];
  const { id, email } = await invite(canopy, issuer);

  await portal.post(`${INVITES}/${id}/resend`);
  await portal.delete(`${MEMBERS}/${issuer.id}`);

  const [{ token }] = await canopy.mailTo(email);
  expect(await inviteInfo(canopy, token)).toMatchObject({ data: { inviter_email: owner.email } });
  expect(await accept(canopy, token)).toMatchObject(OK);
});
