import { OK } from '../../../test/harness/direct-api.js';
import { ACME, expect, test } from '../../../test/harness/index.js';
import {
  DONE,
  invalid,
  invite,
  PRODUCTION,
  race,
  signInAsOwner,
  STOREFRONT,
} from '../../../test/harness/management.js';

const STALE = { status: 409, code: 'request.stale_version' };
const ifMatch = (version) => ({ headers: { 'if-match': version } });

test('an owner renames the Account, and its slug stays', async ({ canopy, clock }) => {
  const portal = await signInAsOwner(canopy);
  const { data: before } = await portal.get(ACME);
  clock.advance({ minutes: 1 });

  const { data } = await portal.patch(ACME, { name: 'Acme Ltd' });

  expect(before).toMatchObject({ name: 'Acme', slug: 'acme-prod', version: 1 });
  expect(data).toEqual({
    ...before,
    name: 'Acme Ltd',
    version: 2,
    updated_at: clock.now().toISOString(),
  });
  expect((await portal.get(ACME)).data).toEqual(data);
  for (const [field, value] of [
    ['slug', 'other'],
    ['name', '  '],
    ['link_base_url', 'http://acme.example'],
    ['link_base_url', 'javascript:alert(1)'],
  ])
    expect(await portal.patch(ACME, { [field]: value })).toMatchObject(invalid(field));
});

test("an invite links to the Environment's link_base_url, else the Account's, else this server", async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const linkBase = async () => (await invite(canopy, portal)).accept_url.split('?token=')[0];

  await portal.patch(ACME, { link_base_url: 'https://acme.example/' });
  expect(await linkBase()).toBe('https://acme.example/accept-invite');
  await portal.patch(PRODUCTION, { auth: { link_base_url: 'https://shop.example/auth' } });
  expect(await linkBase()).toBe('https://shop.example/auth/accept-invite');
  await portal.patch(PRODUCTION, { auth: { link_base_url: null } });
  await portal.patch(ACME, { link_base_url: null });
  expect(await linkBase()).toBe('http://localhost:4000/accept-invite');
});

test.for([
  ['an Account', ACME],
  ['an Application', STOREFRONT],
  ['an Environment', PRODUCTION],
])('If-Match keeps two editors of %s from overwriting each other', async ([, path], { canopy }) => {
  const portal = await signInAsOwner(canopy);
  const rename = (name, version) => portal.patch(path, { name }, ifMatch(version));
  const { etag } = (await portal.get(path)).headers;

  expect(await race(4, () => rename('First', etag))).toEqual([200, 409, 409, 409]);
  expect(await rename('Late', etag)).toMatchObject(STALE);
  expect(await rename('Mangled', 'latest')).toMatchObject(invalid('if-match'));
  expect(await portal.get(path)).toMatchObject({
    data: { name: 'First', version: 2 },
    headers: { etag: '"2"' },
  });
  for (const version of ['2', 'W/"3"', '*'])
    expect(await rename('Again', version)).toMatchObject(OK);
});

test.for([
  ['an Application', `${ACME}/applications/payroll`],
  ['an Environment', `${STOREFRONT}/environments/development`],
])('a stale If-Match does not delete %s', async ([, path], { canopy }) => {
  const portal = await signInAsOwner(canopy);
  await portal.patch(path, { name: 'Changed' });

  expect(await portal.delete(path, ifMatch('"1"'))).toMatchObject(STALE);
  expect(await portal.delete(path, ifMatch('"2"'))).toMatchObject(DONE);
});

test("a console on a portal origin can PATCH, and an Application's origin cannot", async ({
  cluster,
}) => {
  const [consoleOrigin, shopOrigin] = ['https://console.example', 'https://shop.example'];
  const canopy = await cluster.start({ portalOrigins: [consoleOrigin] });
  const portal = await signInAsOwner(canopy);
  await portal.patch(STOREFRONT, { allowed_origins: [shopOrigin] });
  const preflight = (origin) =>
    canopy.request('OPTIONS', ACME, undefined, {
      origin,
      headers: {
        'access-control-request-method': 'PATCH',
        'access-control-request-headers': 'authorization,content-type,if-match',
      },
    });

  expect((await preflight(consoleOrigin)).headers).toMatchObject({
    'access-control-allow-origin': consoleOrigin,
    'access-control-allow-methods': expect.stringContaining('PATCH'),
    'access-control-allow-headers': expect.stringContaining('if-match'),
  });
  expect(await portal.patch(ACME, { name: 'Console' }, { origin: consoleOrigin })).toMatchObject({
    status: 200,
    headers: {
      'access-control-allow-origin': consoleOrigin,
      'access-control-expose-headers': expect.stringContaining('ETag'),
    },
  });
  expect((await preflight(shopOrigin)).headers).not.toHaveProperty('access-control-allow-origin');
  expect(await portal.patch(ACME, { name: 'Shop' }, { origin: shopOrigin })).toMatchObject({
    status: 403,
    code: 'auth.origin_not_allowed',
  });
  expect((await portal.get(ACME)).data.name).toBe('Console');
});
