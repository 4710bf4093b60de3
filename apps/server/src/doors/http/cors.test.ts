import { alex, DIRECT, expect, test as base } from '../../../test/harness/index.js';

const SHOP = 'https://shop.example.com';
const READABLE = {
  'access-control-allow-origin': SHOP,
  'access-control-allow-credentials': 'true',
};

const test = base.extend({
  canopy: async ({ cluster }, use) => {
    const node = await cluster.start({ throttle: 'strict' });
    await node.allowOrigins('storefront', [SHOP]);
    await use(node);
  },
});

const listed = (header) => header.toLowerCase().split(/,\s*/);

function preflight(node, method, path, origin = SHOP) {
  const headers = {
    'access-control-request-method': method,
    'access-control-request-headers': 'authorization,content-type,idempotency-key',
  };
  return node.request('OPTIONS', path, undefined, { origin, headers });
}

test('a page on an allowed origin may send POST, PATCH and DELETE, with credentials', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex, { origin: SHOP });
  const [session] = (await browser.get(`${DIRECT}/sessions`)).body.items;
  const path = `${DIRECT}/sessions/${session.id}`;

  for (const method of ['POST', 'PATCH', 'DELETE']) {
    const { status, headers } = await preflight(canopy, method, path);
    expect({ status, headers }).toMatchObject({ status: 204, headers: READABLE });
    expect(listed(headers['access-control-allow-methods'])).toContain(method.toLowerCase());
    expect(listed(headers['access-control-allow-headers'])).toEqual(
      expect.arrayContaining(['authorization', 'content-type', 'idempotency-key']),
    );
    expect(listed(headers.vary)).toContain('origin');
  }
  expect(await browser.delete(path)).toMatchObject({ status: 204, headers: READABLE });
});

test('preflights use no quota, and the page can read its 429 and Retry-After', async ({
  canopy,
}) => {
  const login = () => canopy.post(`${DIRECT}/login`, {}, { origin: SHOP });
  for (let count = 0; count < 5; count++) {
    await preflight(canopy, 'POST', `${DIRECT}/login`);
    expect(await login()).toMatchObject({ status: 400 });
  }

  expect(await preflight(canopy, 'POST', `${DIRECT}/login`)).toMatchObject({ status: 204 });
  const refused = await login();
  expect(refused).toMatchObject({ status: 429, headers: { ...READABLE, 'retry-after': '900' } });
  expect(listed(refused.headers['access-control-expose-headers'])).toEqual(
    expect.arrayContaining(['retry-after', 'x-request-id']),
  );
});

test('the page can read every other refusal too', async ({ canopy }) => {
  const page = canopy.browser({ origin: SHOP });
  const answers = [
    await page.post(`${DIRECT}/login`, '{'),
    await page.get(`${DIRECT}/me`),
    await page.patch(`${DIRECT}/nowhere`, {}),
    await page.post(`${DIRECT}/login`, ' '.repeat(65 * 1024)),
  ];

  expect(answers).toMatchObject(
    [400, 401, 404, 413].map((status) => ({ status, headers: READABLE })),
  );
});

test('a page on any other origin passes no preflight and reads no answer', async ({ canopy }) => {
  for (const origin of [
    'null',
    'http://shop.example.com',
    `${SHOP}:8443`,
    `${SHOP}.other.example`,
    'http://localhost:5173',
  ]) {
    for (const { headers } of [
      await preflight(canopy, 'POST', `${DIRECT}/login`, origin),
      await canopy.get(`${DIRECT}/me`, { origin }),
    ]) {
      expect(headers, origin).not.toHaveProperty('access-control-allow-origin');
    }
  }
});

test('any page can read the public documents, but never with credentials', async ({ canopy }) => {
  for (const path of [
    '/openapi.json',
    '/.well-known/jwks.json',
    '/auth/app_demo/.well-known/status.json',
  ]) {
    const { status, headers } = await canopy.get(path, { origin: 'https://other.example' });
    expect([status, headers['access-control-allow-origin']], path).toEqual([200, '*']);
    expect(headers).not.toHaveProperty('access-control-allow-credentials');
  }
});
