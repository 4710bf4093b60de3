import { alex, DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';

const PAGES = [
  '/sign-in',
  '/sign-out',
  '/signed-out',
  '/account/app_demo',
  '/verify-email',
  '/reset-password',
  '/accept-invite',
  '/console',
  '/console/identities/1',
];

test('every page comes under a strict policy, with a new nonce, and cannot be framed', async ({
  canopy,
}) => {
  const policies = new Set();
  for (const path of PAGES) {
    const { status, headers, text } = await canopy.get(`${path}?token="><img>`);
    expect({ status, ...headers }, path).toMatchObject({
      status: 200,
      'content-type': 'text/html; charset=utf-8',
      'x-frame-options': 'DENY',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    });
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/,
    );
    expect(headers['content-security-policy']).not.toContain('unsafe');
    expect(text).not.toContain('<img');
    policies.add(headers['content-security-policy']);
  }
  expect(policies.size).toBe(PAGES.length);
});

test("a page's files come from the server, and nothing beside them does", async ({ canopy }) => {
  const files = [
    ...(await canopy.get('/console')).text.matchAll(/(?:src|href)="\.(\/assets\/[^"]+)"/g),
  ];
  expect(files.length).toBeGreaterThan(1);
  for (const [, path] of files)
    expect(await canopy.get(path), path).toMatchObject({
      status: 200,
      headers: { 'cache-control': expect.stringContaining('immutable') },
    });

  for (const name of ['..%2Findex.html', '..%2F..%2Fcli.js', 'missing.js', '%00.js'])
    expect((await canopy.get(`/assets/${name}`)).status, name).toBeOneOf([400, 404]);
});

test('only dev has a start page', async ({ canopy, cluster }) => {
  expect((await canopy.get('/')).headers.location).toBe(`${PUBLIC_URL}/console`);
  expect((await (await cluster.start({ mode: 'dev' })).get('/')).status).toBe(200);
});

test('opening a mailed link and reading what it is for spends nothing', async ({ canopy }) => {
  await canopy.post(`${DIRECT}/forgot-password`, alex);
  const [{ link, token }] = await canopy.mailTo(alex.email);
  const { application } = await canopy.tenant('storefront');

  for (let visit = 0; visit < 2; visit++) {
    expect((await canopy.get(link.slice(PUBLIC_URL.length))).status).toBe(200);
    expect(
      (await canopy.post('/oauth/api/links/reset-password/info', { token })).data,
    ).toMatchObject({ email: alex.email, next_path: `/account/${application.id}` });
  }
  const reset = () =>
    canopy.post('/oauth/api/links/reset-password', { token, password: 'another long password' });
  expect((await reset()).status).toBe(204);
  expect((await reset()).status).toBe(401);
});
