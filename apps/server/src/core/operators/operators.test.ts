import { INVALID_TOKEN, NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, expect, test } from '../../../test/harness/index.js';
import {
  IDENTITIES,
  inEnvironment,
  invalid,
  KEYS,
  listed,
  signInAsOwner,
} from '../../../test/harness/management.js';

test('a key and a bearer token together are refused, though each is good', async ({ canopy }) => {
  const [portal, backend] = [await signInAsOwner(canopy), await canopy.keyOf('storefront')];

  expect(await portal.get(IDENTITIES, backend.defaults)).toMatchObject(invalid('x-api-key'));
});

test("X-Canopy-Environment moves a member among their Application's Environments, and a key nowhere", async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const production = await canopy.keyOf('storefront');
  const development = await canopy.keyOf('storefront', undefined, 'development');
  await portal.post(`${ACME}/applications/notes/environments`, { name: 'Staging' });
  const keysIn = (client, slug) => listed(client, KEYS, 'id', inEnvironment(slug));

  expect(await keysIn(portal, undefined)).toEqual([production.id]);
  expect(await keysIn(portal, 'development')).toEqual([development.id]);
  expect(await keysIn(development, undefined)).toEqual([development.id]);
  expect(await keysIn(development, 'development')).toEqual([development.id]);
  expect(await development.get(KEYS, inEnvironment('production'))).toMatchObject(NOT_FOUND);
  for (const slug of ['staging', 'No Such%'])
    expect(await portal.get(KEYS, inEnvironment(slug))).toMatchObject(NOT_FOUND);
});

test("a key is refused from a page, even one of its Application's", async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  await canopy.allowOrigins('storefront', ['https://shop.example']);

  expect(await backend.get(IDENTITIES, { origin: 'https://shop.example' })).toMatchObject({
    status: 403,
    code: 'auth.origin_not_allowed',
  });
});

test('a slug that cannot exist is not found', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);

  for (const path of ['%00', 'Storefront', 'storefront/environments/%00'])
    expect(await portal.get(`${ACME}/applications/${path}`), path).toMatchObject(NOT_FOUND);
  expect(await portal.get('/portal/v1/accounts/%00')).toMatchObject(NOT_FOUND);
});

test('a portal token manages for 15 minutes', async ({ canopy, clock }) => {
  const portal = await signInAsOwner(canopy);

  clock.advance({ minutes: 14 });
  expect(await portal.get(ACME)).toMatchObject(OK);
  clock.advance({ minutes: 2 });
  for (const path of [ACME, IDENTITIES])
    expect(await portal.get(path)).toMatchObject(INVALID_TOKEN);
});
