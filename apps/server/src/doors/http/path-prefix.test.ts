import { decodeJwt } from 'jose';
import { alex, DIRECT, expect, sam, test } from '../../../test/harness/index.js';

const ORIGIN = 'https://example.com:8443';
const publicUrl = `${ORIGIN}/id`;
const REFRESH = 'ca_identity_refresh_token';
const PRE_AUTH = 'ca_identity_preauth';
const ATTRIBUTES = { path: `/id${DIRECT}`, secure: true, httponly: true, samesite: 'Lax' };

function attributesOf({ value, expires, 'max-age': maxAge, ...attributes }) {
  return attributes;
}

function expectCleared(cookie) {
  expect(cookie).toMatchObject({ value: '', 'max-age': '0' });
  expect(attributesOf(cookie)).toEqual(ATTRIBUTES);
}

test.for([
  ['passes /id on', `/id${DIRECT}`],
  ['strips /id', DIRECT],
])(
  'behind a proxy that %s, cookies and the issuer follow the public URL',
  async ([, direct], { cluster }) => {
    const node = await cluster.start({ publicUrl });
    const headers = { 'x-forwarded-host': 'other.example', 'x-forwarded-proto': 'http' };
    const browser = node.browser({ origin: ORIGIN, headers });

    const picker = await browser.post(`${direct}/login`, sam);
    expect(attributesOf(picker.setCookies[PRE_AUTH])).toEqual(ATTRIBUTES);

    const { account, application } = await node.tenant('storefront');
    const choice = { account_id: account.id, application_id: application.id };
    const entered = await browser.post(`${direct}/select-application`, choice);
    expectCleared(entered.setCookies[PRE_AUTH]);
    expect(attributesOf(entered.setCookies[REFRESH])).toEqual(ATTRIBUTES);

    const refreshed = await browser.post(`${direct}/refresh`);
    const token = refreshed.data.access_token;
    expect(attributesOf(refreshed.setCookies[REFRESH])).toEqual(ATTRIBUTES);
    expect(decodeJwt(token).iss).toBe(publicUrl);

    const loggedOut = await browser.post(`${direct}/logout`, undefined, { token });
    expectCleared(loggedOut.setCookies[REFRESH]);
  },
);

test('under /id, the keys, the OpenAPI document and all that /docs loads are found', async ({
  cluster,
}) => {
  const node = await cluster.start({ publicUrl });

  expect((await node.get('/id/.well-known/jwks.json')).body.keys).toHaveLength(1);
  expect((await node.get('/id/openapi.json')).body.servers).toEqual([{ url: publicUrl }]);

  for (const page of ['/id/docs', '/id/docs/']) {
    const links = [...(await node.get(page)).text.matchAll(/(?:src|href)="([^"]+)"/g)];
    expect(links.length, page).toBeGreaterThan(2);
    for (const [, link] of links) {
      const { href, pathname } = new URL(link, ORIGIN + page);
      expect(href).toMatch(`${publicUrl}/docs/`);
      expect((await node.get(pathname)).status, href).toBe(200);
    }
  }
});

test('under /id, both spellings of a route share its quota, and an error names the one asked for', async ({
  cluster,
}) => {
  const node = await cluster.start({ publicUrl, throttle: 'strict' });
  for (let count = 0; count < 5; count++) await node.post(`${DIRECT}/login`, {});

  expect(await node.post(`/id${DIRECT}/login`, alex)).toMatchObject({
    status: 429,
    error: { path: `/id${DIRECT}/login` },
  });
  expect(await node.get('/identity/healthz')).toMatchObject({ status: 404 });
});

test("the prefix may be one of the server's own, such as /auth", async ({ cluster }) => {
  const node = await cluster.start({ publicUrl: `${ORIGIN}/auth` });
  const status = '/auth/app_demo/.well-known/status.json';

  expect(await node.get(status)).toMatchObject({ status: 200 });
  expect(await node.get(`/auth${status}`)).toMatchObject({ status: 200 });
});

test('Secure and HSTS are sent only when the public URL is https', async ({ cluster, canopy }) => {
  const headers = { 'x-forwarded-proto': 'https' };
  const plain = await canopy.post(`${DIRECT}/login`, alex, { headers });
  expect(plain.setCookies[REFRESH]).not.toHaveProperty('secure');
  expect(plain.headers).not.toHaveProperty('strict-transport-security');

  const secure = await (await cluster.start({ publicUrl })).get('/healthz');
  expect(secure.headers['strict-transport-security']).toMatch(/^max-age=\d+$/);
});
