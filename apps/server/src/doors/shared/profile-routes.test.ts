import { randomUUID } from 'node:crypto';
import {
  at,
  claimsOf,
  deleteSession,
  INVALID_TOKEN,
  listSessions,
  logout,
  me,
  NOT_FOUND,
  OK,
  refresh,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, sam, test } from '../../../test/harness/index.js';
import { updatePerson } from '../../../test/harness/population.js';

const listedIds = async (browser, options) =>
  (await listSessions(browser, options)).body.items.map(({ id }) => id);

test('/me gives the profile as it is now, and nothing more', async ({ canopy, clock }) => {
  const browser = await canopy.signIn(alex);
  expect((await me(browser)).body).toEqual({
    data: {
      id: claimsOf(browser).sub,
      email: 'alex@acme.com',
      first_name: 'Alex',
      last_name: 'Singh',
      avatar_url: null,
      email_verified: true,
      created_at: clock.now().toISOString(),
    },
  });

  await updatePerson(canopy, alex, `first_name = 'Alexis', email_verified_at = NULL`);
  expect((await me(browser)).data).toMatchObject({ first_name: 'Alexis', email_verified: false });
});

test('the list of sessions says where and when each was last used, latest first', async ({
  canopy,
  clock,
}) => {
  const { application } = await canopy.tenant('storefront');
  const device = (from, agent) => ({ from, headers: { 'user-agent': agent } });
  const start = clock.now().getTime();
  const after = (minutes) => new Date(start + minutes * 60_000).toISOString();
  const lifetime = 180 * 24 * 60;

  const laptop = await canopy.signIn(alex, device('203.0.113.1', 'Laptop/1'));
  clock.advance({ minutes: 1 });
  const phone = await canopy.signIn(alex, device('203.0.113.2', 'Phone/1'));
  clock.advance({ minutes: 1 });
  await refresh(laptop, device('203.0.113.3', 'Laptop/2'));

  expect((await listSessions(phone)).body).toEqual({
    items: [
      {
        id: sidOf(laptop),
        application_id: application.id,
        client_id: null,
        ip_address: '203.0.113.3',
        user_agent: 'Laptop/2',
        created_at: after(0),
        last_used_at: after(2),
        expires_at: after(2 + lifetime),
        current: false,
      },
      {
        id: sidOf(phone),
        application_id: application.id,
        client_id: null,
        ip_address: '203.0.113.2',
        user_agent: 'Phone/1',
        created_at: after(1),
        last_used_at: after(1),
        expires_at: after(1 + lifetime),
        current: true,
      },
    ],
  });
});

test("the list leaves out sessions that are expired, closed, revoked or someone else's", async ({
  canopy,
  clock,
}) => {
  await canopy.signIn(alex);
  clock.advance({ days: 180 });
  const [live, closed, revoked] = [
    await canopy.signIn(alex),
    await canopy.signIn(alex),
    await canopy.signIn(alex),
  ];
  await logout(closed);
  await deleteSession(live, sidOf(revoked));
  await canopy.signIn(at(sam, 'storefront'));

  expect(await listedIds(live)).toEqual([sidOf(live)]);
});

test('the list leaves out a session that a lowered session_max_days has ended', async ({
  canopy,
  clock,
}) => {
  const old = await canopy.signIn(alex);
  clock.advance({ days: 10 });
  await canopy.configure('storefront', { sessionMaxDays: 7 });
  const current = await canopy.signIn(alex);

  expect(await refresh(old)).toMatchObject(INVALID_TOKEN);
  expect(await listedIds(current)).toEqual([sidOf(current)]);
});

test('deleting a session ends its tokens at once, on every node, and no other session', async ({
  cluster,
  canopy,
}) => {
  const other = await cluster.start();
  const [laptop, phone] = [await canopy.signIn(alex), await canopy.signIn(alex)];
  expect(await me(phone, { via: other })).toMatchObject(OK);

  expect(await deleteSession(laptop, sidOf(phone))).toMatchObject({ status: 204, text: '' });

  expect(await me(phone, { via: other })).toMatchObject(INVALID_TOKEN);
  expect(await refresh(phone, { via: other })).toMatchObject(INVALID_TOKEN);
  expect(await deleteSession(laptop, sidOf(phone))).toMatchObject(NOT_FOUND);
  expect(await refresh(laptop)).toMatchObject(OK);

  expect(await deleteSession(laptop, sidOf(laptop))).toMatchObject({ status: 204 });
  expect(await me(laptop)).toMatchObject(INVALID_TOKEN);
});

test("someone else's session id answers as an unknown one does, and their session lives on", async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  const others = await canopy.signIn(at(sam, 'storefront'));

  for (const id of [sidOf(others), randomUUID(), 'not-a-uuid']) {
    expect(await deleteSession(browser, id)).toMatchObject({
      ...NOT_FOUND,
      error: { message: 'Session not found' },
    });
  }
  expect(await me(others)).toMatchObject(OK);
  expect(await refresh(others)).toMatchObject(OK);
});
