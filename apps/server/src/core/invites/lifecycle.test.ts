import { NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, mia, test } from '../../../test/harness/index.js';
import {
  accept,
  CONFLICT,
  create,
  CREATED,
  DONE,
  IDENTITIES,
  identityBody,
  inDays,
  invalid,
  invite,
  inviteInfo,
  INVITES,
  listed,
  NEW_PASSWORD,
  race,
  signInAsOwner,
  tokenOf,
} from '../../../test/harness/management.js';
import { storedPerson } from '../../../test/harness/population.js';

async function expectDead(canopy, { mailed, shown }) {
  for (const token of [mailed, shown]) {
    expect(await inviteInfo(canopy, token)).toMatchObject(NOT_FOUND);
    expect(await accept(canopy, token)).toMatchObject(NOT_FOUND);
  }
}

test("an invite's links are shown once, and it lasts 7 days", async ({ canopy, clock }) => {
  const backend = await canopy.keyOf('storefront');
  const sent = await invite(canopy, backend);
  const { mailed, shown, accept_url, ...view } = sent;
  expect(view).toMatchObject({
    status: 'pending',
    invited_by: backend.id,
    expires_at: inDays(canopy, 7),
  });
  expect((await backend.get(INVITES)).body.items).toEqual([view]);

  clock.advance({ days: 7, seconds: -1 });
  for (const token of [mailed, shown]) expect(await inviteInfo(canopy, token)).toMatchObject(OK);
  clock.advance({ seconds: 1 });

  await expectDead(canopy, sent);
  expect((await backend.get(`${INVITES}/${sent.id}`)).data).toEqual({ ...view, status: 'expired' });
  expect(await backend.post(INVITES, { email: sent.email })).toMatchObject(CREATED);
  expect(await listed(backend, INVITES, 'status')).toEqual(['pending', 'expired']);
});

test.for([
  ['pending', 6],
  ['expired', 8],
])(
  'resending an invite that is %s gives new links and 7 more days',
  async ([, days], { canopy, clock }) => {
    const backend = await canopy.keyOf('storefront');
    const sent = await invite(canopy, backend);
    clock.advance({ days });

    const { data } = await backend.post(`${INVITES}/${sent.id}/resend`);

    await expectDead(canopy, sent);
    expect((await backend.get(INVITES)).body.items).toMatchObject([
      { id: sent.id, status: 'pending', expires_at: inDays(canopy, 7) },
    ]);
    const [{ token }] = await canopy.mailTo(sent.email);
    expect(await inviteInfo(canopy, tokenOf(data.accept_url))).toMatchObject(OK);
    expect(await accept(canopy, token)).toMatchObject(OK);
  },
);

test('a revoked or accepted invite is over, and the list tells each status apart', async ({
  canopy,
  clock,
}) => {
  const backend = await canopy.keyOf('storefront');
  const invites = { expired: await invite(canopy, backend) };
  clock.advance({ days: 7 });
  for (const status of ['pending', 'accepted', 'revoked'])
    invites[status] = await invite(canopy, backend);

  await accept(canopy, invites.accepted.mailed);
  expect(await backend.delete(`${INVITES}/${invites.revoked.id}`)).toMatchObject(DONE);

  await expectDead(canopy, invites.revoked);
  for (const { id } of [invites.accepted, invites.revoked]) {
    expect(await backend.post(`${INVITES}/${id}/resend`)).toMatchObject(CONFLICT);
    expect(await backend.delete(`${INVITES}/${id}`)).toMatchObject(CONFLICT);
  }
  for (const [status, { id, email }] of Object.entries(invites)) {
    expect(await listed(backend, `${INVITES}?status=${status}`, 'id')).toEqual([id]);
    expect(await listed(backend, `${INVITES}?q=${email}`, 'status')).toEqual([status]);
  }
  expect(await listed(backend, `${INVITES}?status=expired&q=nobody`, 'id')).toEqual([]);
  expect(await backend.post(INVITES, { email: invites.revoked.email })).toMatchObject(CREATED);
});

test('an email has one pending invite to an Application, also in parallel', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const body = { email: 'new@example.com' };

  expect(await race(5, () => backend.post(INVITES, body))).toEqual([201, 409, 409, 409, 409]);

  expect(await backend.post(INVITES, body)).toMatchObject(CONFLICT);
  expect(await canopy.mailTo(body.email)).toHaveLength(1);
  expect(await (await canopy.keyOf('back-office')).post(INVITES, body)).toMatchObject(CREATED);
});

test('when a revocation and an acceptance race, only one of them happens', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const sent = await invite(canopy, backend);

  const [accepted, revoked] = await Promise.all([
    accept(canopy, sent.mailed),
    backend.delete(`${INVITES}/${sent.id}`),
  ]);

  const exists = (await storedPerson(canopy, sent)) !== undefined;
  expect([accepted.status, revoked.status]).toEqual(exists ? [200, 409] : [404, 204]);
});

test('an invite that makes no sense is refused', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');

  for (const [body, refusal] of [
    [{ email: alex.email }, CONFLICT],
    [{ email: mia.email, intent: 'password_reset' }, NOT_FOUND],
    [{ email: 'nobody@example.com', intent: 'password_reset' }, NOT_FOUND],
    [{ email: 'no-at-sign' }, invalid('email')],
    [{ email: mia.email, intent: 'add_to_app' }, invalid('intent')],
    [{ email: mia.email, role: 'owner' }, invalid('role')],
  ])
    expect.soft(await backend.post(INVITES, body), JSON.stringify(body)).toMatchObject(refusal);
});

test('nobody can be sent more than 10 invites an hour', async ({ cluster }) => {
  const canopy = await cluster.start({ throttle: 'strict' });
  const backend = await canopy.keyOf('storefront');
  const { id, email } = await invite(canopy, backend);
  const resend = () => backend.post(`${INVITES}/${id}/resend`);
  for (let count = 1; count < 10; count++) expect(await resend()).toMatchObject(OK);

  expect(await resend()).toMatchObject({ status: 429 });

  const [{ token }] = await canopy.mailTo(email);
  expect(await inviteInfo(canopy, token)).toMatchObject(OK);
});

test.for([
  ['add_to_app', 'back-office', undefined],
  ['password_reset', 'storefront', 'password_reset'],
])(
  'an invite with the intent %s is gone with its identity',
  async ([, slug, intent], { canopy }) => {
    const portal = await signInAsOwner(canopy, slug);
    const sent = await invite(canopy, portal, { email: alex.email, intent });

    await portal.delete(`${ACME}/identities/${(await storedPerson(canopy, alex)).id}`);

    await expectDead(canopy, sent);
  },
);

test.for([
  ['a shared Application', 'storefront', IDENTITIES],
  ['an own Directory', 'notes', IDENTITIES],
  ['the Account', 'storefront', `${ACME}/identities`],
])(
  'someone removed from %s cannot return by an invite from before they were added',
  async ([, slug, path], { canopy }) => {
    const portal = await signInAsOwner(canopy, slug);
    const sent = await invite(canopy, portal);
    const { id } = await create(portal, IDENTITIES, identityBody({ email: sent.email }));

    expect(await portal.delete(`${path}/${id}`)).toMatchObject(DONE);

    await expectDead(canopy, sent);
  },
);

test('a password_reset invite dies once the password has changed another way', async ({
  canopy,
}) => {
  const backend = await canopy.keyOf('storefront');
  const reset = { email: alex.email, intent: 'password_reset' };
  const sent = await invite(canopy, backend, reset);
  const { id } = await storedPerson(canopy, alex);

  await backend.post(`${IDENTITIES}/${id}/password`, { password: NEW_PASSWORD });

  await expectDead(canopy, sent);
  expect(await backend.post(INVITES, reset)).toMatchObject(CREATED);
});
