import { OK } from '../../../test/harness/direct-api.js';
import { expect, test } from '../../../test/harness/index.js';
import {
  create,
  DENIED,
  DONE,
  EVENTS,
  IDENTITIES,
  inDays,
  invalid,
  INVALID_KEY,
  issueKey,
  KEYS,
  LIMIT_REACHED,
  PRODUCTION,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';

const FULL = { name: 'Backend', access_mode: 'full_access' };

test.for([KEYS, `${PRODUCTION}/api-keys`])(
  'a key made at %s is shown once, and only its preview after that',
  async (path, { canopy }) => {
    const portal = await signInAsOwner(canopy);
    const fields = {
      name: 'Reports',
      description: 'Reads people',
      access_mode: 'scoped',
      scopes: ['identity.view'],
      expires_at: inDays(canopy, 30),
    };

    const { key, ...shown } = await create(portal, path, fields);

    expect(key).toMatch(/^cnpy_[0-9a-f]{64}$/);
    expect(shown).toMatchObject({ ...fields, key_preview: `${key.slice(0, 9)}…${key.slice(-4)}` });
    expect((await portal.get(path)).body.items).toEqual([shown]);
    expect((await portal.get(`${path}/${shown.id}`)).data).toEqual(shown);
    expect((await portal.patch(`${path}/${shown.id}`, {})).data).toEqual(shown);
    expect(await canopy.get(IDENTITIES, { apiKey: key })).toMatchObject(OK);
    for (const apiKey of [key.slice(0, -1), shown.key_preview.replace('…', ''), shown.id])
      expect(await canopy.get(IDENTITIES, { apiKey })).toMatchObject(INVALID_KEY);
  },
);

test('a key whose terms make no sense is refused by field', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);

  for (const [field, fields] of [
    ['access_mode', { access_mode: undefined }],
    ['name', { name: '' }],
    ['scopes', { scopes: ['identity.view'] }],
    ['scopes', { access_mode: 'scoped' }],
    ['scopes', { access_mode: 'scoped', scopes: [] }],
    ['scopes', { access_mode: 'scoped', scopes: ['member.manage'] }],
    ['expires_at', { expires_at: inDays(canopy, 0) }],
    ['expires_at', { expires_at: 'tomorrow' }],
    ['expiresAt', { expiresAt: inDays(canopy, 1) }],
  ]) {
    const response = await portal.post(KEYS, { ...FULL, ...fields });
    expect.soft(response, JSON.stringify(fields)).toMatchObject(invalid(field));
  }
});

test('a change to a key counts from its next request', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);
  const backend = await issueKey(canopy, portal);
  const change = (fields) => portal.patch(`${KEYS}/${backend.id}`, fields);

  expect(await change({ access_mode: 'scoped' })).toMatchObject(invalid('scopes'));
  await change({ access_mode: 'scoped', scopes: ['audit.view'] });
  expect(await backend.get(IDENTITIES)).toMatchObject(DENIED);
  await change({ is_active: false });
  expect(await backend.get(EVENTS)).toMatchObject(INVALID_KEY);
  await change({ is_active: true });
  expect(await backend.get(EVENTS)).toMatchObject(OK);
  expect(await portal.delete(`${KEYS}/${backend.id}`)).toMatchObject(DONE);
  expect(await backend.get(EVENTS)).toMatchObject(INVALID_KEY);
});

test('a key works until the instant it expires, and shows when it was last used', async ({
  canopy,
  clock,
}) => {
  const admin = await canopy.keyOf('storefront');
  const backend = await issueKey(canopy, admin, { expires_at: inDays(canopy, 1) });
  const lastUsed = async () => (await admin.get(`${KEYS}/${backend.id}`)).data.last_used_at;
  expect(await lastUsed()).toBeNull();

  clock.advance({ days: 1, seconds: -1 });
  expect(await backend.get(IDENTITIES)).toMatchObject(OK);
  expect(await lastUsed()).toBe(clock.now().toISOString());
  clock.advance({ seconds: 1 });
  expect(await backend.get(IDENTITIES)).toMatchObject(INVALID_KEY);
});

test('rotation keeps the key and its terms, and ends the old secret on every node', async ({
  cluster,
  canopy,
}) => {
  const [portal, via] = [await signInAsOwner(canopy), await cluster.start()];
  const terms = { scopes: ['identity.view'], expires_at: inDays(canopy, 1) };
  const backend = await issueKey(canopy, portal, terms);
  expect(await backend.get(IDENTITIES, { via })).toMatchObject(OK);

  const { data } = await portal.post(`${KEYS}/${backend.id}/rotate-secret`);

  expect(data).toMatchObject({ ...terms, id: backend.id });
  expect(await backend.get(IDENTITIES, { via })).toMatchObject(INVALID_KEY);
  expect(await via.get(IDENTITIES, { apiKey: data.key })).toMatchObject(OK);
  expect((await portal.get(`${KEYS}/${data.id}`)).data.key_preview).toContain(data.key.slice(-4));
});

test('an Environment has at most 100 keys', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);
  for (let count = 0; count < 99; count++) await canopy.keyOf('storefront');

  expect(await race(3, () => portal.post(KEYS, FULL))).toEqual([201, 409, 409]);
  expect(await portal.post(KEYS, FULL)).toMatchObject(LIMIT_REACHED);
});
