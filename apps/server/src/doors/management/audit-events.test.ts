import { claimsOf, login, NOT_FOUND } from '../../../test/harness/direct-api.js';
import { ACME, alex, API, expect, mia, test } from '../../../test/harness/index.js';
import {
  addMember,
  create,
  EVENTS,
  IDENTITIES,
  identityBody,
  inDays,
  invalid,
  invite,
  KEYS,
  listed,
  NEW_PASSWORD,
  signInAsOwner,
} from '../../../test/harness/management.js';

test('events come newest first, and each filter narrows them', async ({ canopy, clock }) => {
  const [backend, other] = [await canopy.keyOf('storefront'), await canopy.keyOf('storefront')];
  const { id } = await create(backend, IDENTITIES, identityBody());
  clock.advance({ days: 1 });
  const middle = clock.now().toISOString();
  await login(canopy, { ...alex, application_slug: 'storefront', password: 'a wrong password' });
  clock.advance({ days: 1 });
  await other.post(`${IDENTITIES}/${id}/deactivate`);
  const [created, failed, deactivated] = [
    'identity.created',
    'auth.login_failed',
    'identity.deactivated',
  ];

  for (const [query, actions] of [
    ['', [deactivated, failed, created]],
    [`action=${created}`, [created]],
    ['category=identity', [deactivated, created]],
    ['outcome=failure', [failed]],
    [`actor_id=${other.id}`, [deactivated]],
    ['actor_id=nobody', []],
    [`resource_id=${id}`, [deactivated, created]],
    [`resource_id=${id}&actor_id=${backend.id}`, [created]],
    [`from=${middle}`, [deactivated, failed]],
    [`to=${middle.replace('Z', '+00:00')}`, [failed, created]],
    [`from=${middle.slice(0, 10)}&to=${middle.slice(0, 10)}`, [failed]],
    [`from=${inDays(canopy, 1)}`, []],
  ])
    expect.soft(await listed(backend, `${EVENTS}?${query}`, 'action'), query).toEqual(actions);
  for (const query of [
    'from=yesterday',
    'to=2030-02-30',
    'outcome=maybe',
    'limit=201',
    'cursor=1.x',
  ])
    expect(await backend.get(`${EVENTS}?${query}`)).toMatchObject(invalid(query.split('=')[0]));
});

test('a cursor gives each event once, though new ones arrive between pages', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const identities = Array.from({ length: 60 }, () => identityBody());
  await backend.post(`${IDENTITIES}/bulk-create`, { identities });
  const all = await listed(backend, `${EVENTS}?limit=200`, 'id');
  expect(await listed(backend, EVENTS, 'id')).toEqual(all.slice(0, 50));

  const pages = [];
  for (let cursor = ''; cursor !== null;) {
    const { body } = await backend.get(`${EVENTS}?limit=20&cursor=${cursor}`);
    pages.push(body.items.map(({ id }) => id));
    cursor = body.pagination.next_cursor;
    await create(backend, IDENTITIES, identityBody());
  }

  expect(pages.map(({ length }) => length)).toEqual([20, 20, 20]);
  expect(pages.flat()).toEqual(all);
});

test('a key sees the events and mail of its Environment, and a member those of the Account', async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy, 'notes');
  const keys = [
    await canopy.keyOf('storefront'),
    await canopy.keyOf('storefront', undefined, 'development'),
    await canopy.keyOf('back-office'),
  ];
  const invites = [];
  for (const key of keys) invites.push(await invite(canopy, key));
  await portal.patch(ACME, { name: 'Renamed' });
  const { items } = (await portal.get(`${EVENTS}?action=invite.created`)).body;

  expect(items).toHaveLength(3);
  expect(await listed(portal, `${API}/mail`, 'to')).toHaveLength(3);
  for (const [index, key] of keys.entries()) {
    expect(await listed(key, EVENTS, 'resource_id')).toEqual([invites[index].id]);
    expect(await listed(key, `${API}/mail`, 'to')).toEqual([invites[index].email]);
    for (const event of items)
      expect(await key.get(`${EVENTS}/${event.id}`)).toMatchObject(
        event.actor_id === key.id ? { data: event } : NOT_FOUND,
      );
  }
});

test("a failed login that names no Application is shown to the default Environment of the person's own", async ({
  canopy,
}) => {
  for (const email of [alex.email, mia.email, 'nobody@example.com'])
    await login(canopy, { ...alex, email, password: 'a wrong password' });
  const failures = (client) => listed(client, `${EVENTS}?outcome=failure`, 'actor_label');

  expect(await failures(await canopy.keyOf('storefront'))).toEqual([alex.email]);
  expect(await failures(await canopy.keyOf('storefront', undefined, 'development'))).toEqual([]);
  expect(await failures(await canopy.keyOf('notes'))).toEqual([]);
  expect(await failures(await signInAsOwner(canopy))).toHaveLength(3);
});

test('a refused permission is logged, whether the route or the change refuses it', async ({
  canopy,
}) => {
  const viewer = await addMember(canopy, 'viewer');
  const backend = await canopy.keyOf('storefront', ['identity.manage']);
  const deactivation = `${IDENTITIES}/${claimsOf(await canopy.signIn(alex)).sub}/deactivate`;

  for (const [client, missing] of [
    [viewer, 'identity.manage'],
    [backend, 'directory.manage'],
  ]) {
    const { headers } = await client.post(`${deactivation}?a=b`, undefined, {
      from: '203.0.113.7',
    });

    expect(
      (await viewer.get(`${EVENTS}?action=access.denied&actor_id=${client.id}`)).body.items,
    ).toMatchObject([
      {
        outcome: 'failure',
        ip_address: '203.0.113.7',
        correlation_id: headers['x-request-id'],
        metadata: { method: 'POST', path: deactivation, reason: expect.stringContaining(missing) },
      },
    ]);
  }
});

test('the log holds no password, key or link, and outlives what it is about', async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const { id } = await create(portal, IDENTITIES, identityBody({ password: NEW_PASSWORD }));
  await portal.post(`${IDENTITIES}/${id}/password`, { password: NEW_PASSWORD });
  await portal.delete(`${ACME}/identities/${id}`);
  const { key } = await create(portal, KEYS, { name: 'Backend', access_mode: 'full_access' });
  const { mailed, shown } = await invite(canopy, portal);

  const { text } = await portal.get(EVENTS);

  for (const secret of [NEW_PASSWORD, key, mailed, shown]) expect(text).not.toContain(secret);
  expect(await listed(portal, `${EVENTS}?resource_id=${id}`, 'action')).toEqual([
    'identity.erased',
    'identity.password_set',
    'identity.created',
  ]);
});
