import { INVALID_CREDENTIALS, NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, owner, PORTAL, test } from '../../../test/harness/index.js';
import {
  accept,
  acceptAtPortal,
  addMember,
  CONFLICT,
  DENIED,
  DONE,
  identityBody,
  invalid,
  invite,
  inviteInfo,
  inviteMember,
  INVITES,
  listed,
  loginTo,
  MEMBER_INVITES,
  MEMBERS,
  NEW_PASSWORD,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';
import { addAccount } from '../../../test/harness/population.js';

test('a member invite opens only by its mail and at the portal, and gives its role', async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const sent = await inviteMember(canopy, portal, { email: alex.email, role: 'admin' });
  expect(sent).not.toHaveProperty('accept_url');
  expect(await inviteInfo(canopy, sent.mailed, PORTAL)).toMatchObject({
    data: { intent: 'activate', app_name: 'Acme', inviter_email: owner.email },
  });
  expect(await inviteInfo(canopy, sent.mailed)).toMatchObject(NOT_FOUND);
  expect(await accept(canopy, sent.mailed)).toMatchObject(NOT_FOUND);
  expect(await acceptAtPortal(canopy, sent.mailed, { password: alex.password })).toMatchObject(
    invalid('password'),
  );

  expect(await race(3, () => acceptAtPortal(canopy, sent.mailed))).toEqual([200, 404, 404]);

  const member = await canopy.signInToPortal({ email: alex.email, password: NEW_PASSWORD });
  expect(await listed(member, `${MEMBERS}?q=alex`, 'role')).toEqual(['admin']);
  expect(await loginTo(canopy, 'storefront', alex)).toMatchObject(OK);
});

test("another Account's member joins with their own password, and the inviter is not told of them", async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  await addAccount(canopy);
  const { login } = await addMember(canopy, 'owner', 'shop');

  const sent = await inviteMember(canopy, portal, { email: login.email, role: 'viewer' });

  expect(sent).toMatchObject({ intent: 'activate', first_name: '', last_name: '' });
  expect((await inviteInfo(canopy, sent.mailed, PORTAL)).data.intent).toBe('add_to_app');
  expect(await acceptAtPortal(canopy, sent.mailed)).toMatchObject(INVALID_CREDENTIALS);
  expect(await acceptAtPortal(canopy, sent.mailed, { password: login.password })).toMatchObject(OK);
  const member = await canopy.signInToPortal(login, 'storefront');
  expect(await member.get(ACME)).toMatchObject(OK);
  expect(await member.patch(ACME, { name: 'Mine' })).toMatchObject(DENIED);
});

test('a member invite drops the password of a registration that nobody proved', async ({
  cluster,
}) => {
  const canopy = await cluster.start({ registration: 'open' });
  const squatter = { email: 'new@example.com', password: 'A-squatters-passw0rd' };
  const names = { account_name: 'Squat', application_name: 'Squat' };
  const registered = await canopy.post(
    `${PORTAL}/register`,
    identityBody({ ...squatter, ...names }),
  );
  expect(registered).toMatchObject({ status: 201 });
  const { email } = squatter;
  const { mailed } = await inviteMember(canopy, await signInAsOwner(canopy), {
    email,
    role: 'admin',
  });

  expect(await acceptAtPortal(canopy, mailed)).toMatchObject(OK);

  expect(await canopy.post(`${PORTAL}/login`, squatter)).toMatchObject(INVALID_CREDENTIALS);
  expect(await canopy.post(`${PORTAL}/login`, { email, password: NEW_PASSWORD })).toMatchObject(OK);
});

test('a member invite needs a role, resets no password, and is not sent twice', async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const send = (fields) =>
    portal.post(MEMBER_INVITES, { email: 'new@example.com', role: 'viewer', ...fields });

  expect(await send({ role: undefined })).toMatchObject(invalid('role'));
  expect(await send({ intent: 'password_reset' })).toMatchObject(invalid('intent'));
  expect(await send({ email: 'Owner@Acme.com' })).toMatchObject(CONFLICT);
  expect(await race(3, () => send())).toEqual([201, 409, 409]);
});

test('a member invite is resent and revoked, and shows no link then either', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);
  const sent = await inviteMember(canopy, portal, { role: 'viewer' });

  expect((await portal.post(`${MEMBER_INVITES}/${sent.id}/resend`)).data).toEqual({
    message: expect.any(String),
  });

  const [{ token }] = await canopy.mailTo(sent.email);
  expect(await inviteInfo(canopy, sent.mailed, PORTAL)).toMatchObject(NOT_FOUND);
  expect(await inviteInfo(canopy, token, PORTAL)).toMatchObject(OK);
  expect(await portal.delete(`${MEMBER_INVITES}/${sent.id}`)).toMatchObject(DONE);
  expect(await acceptAtPortal(canopy, token)).toMatchObject(NOT_FOUND);
});

test("member invites and identity invites are out of reach of each other's routes", async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const forMember = await inviteMember(canopy, portal, { role: 'owner' });
  const forIdentity = await invite(canopy, portal, { email: forMember.email });

  for (const [path, own, other] of [
    [INVITES, forIdentity, forMember],
    [MEMBER_INVITES, forMember, forIdentity],
  ]) {
    expect(await listed(portal, path, 'id')).toEqual([own.id]);
    expect(await portal.post(`${path}/${other.id}/resend`)).toMatchObject(NOT_FOUND);
    expect(await portal.delete(`${path}/${other.id}`)).toMatchObject(NOT_FOUND);
  }
});
