import { createVerifier } from '@canopy/verify';
import { decodeJwt } from 'jose';
import * as oidc from 'openid-client';
import { dump } from '../../../test/harness/dump.js';
import { alex, DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import {
  CALLBACK,
  GOODBYE,
  INVALID_GRANT,
  RelyingParty,
} from '../../../test/harness/relying-party.js';

async function signedIn(canopy, fields) {
  const app = await RelyingParty.register(canopy, fields);
  const browser = canopy.browser();
  await app.fillIn(browser, alex);
  return { app, browser };
}

test.for(['confidential', 'public'])(
  'openid-client signs in, asks, refreshes, revokes and logs out as a %s client',
  async (type, { canopy }) => {
    const app = await RelyingParty.register(canopy, { client_type: type });
    const browser = canopy.browser();
    expect(await app.authorize(browser)).toMatchObject({ asksForSignIn: true });

    const { tokens } = await app.signIn(alex, browser);
    const { account, application, environment } = await canopy.tenant('storefront');
    const claims = {
      email: alex.email,
      email_verified: true,
      name: 'Alex Singh',
      given_name: 'Alex',
      family_name: 'Singh',
      account_id: account.id,
      application_id: application.id,
      environment_id: environment.id,
    };
    const { sub, sid, aud } = decodeJwt(tokens.access_token);
    expect(aud).toBe(app.client.client_id);
    expect(tokens.claims()).toMatchObject({
      ...claims,
      sub,
      sid,
      amr: ['pwd'],
      auth_time: expect.any(Number),
    });
    expect(await oidc.fetchUserInfo(app.config, tokens.access_token, sub)).toEqual({
      ...claims,
      sub,
    });
    expect(await oidc.tokenIntrospection(app.config, tokens.access_token)).toMatchObject({
      active: true,
      sub,
      sid,
    });

    const verifier = createVerifier({
      issuer: PUBLIC_URL,
      applicationId: application.id,
      audience: aud,
      fetch: app.fetch,
    });
    expect(await verifier.verify(tokens.access_token)).toMatchObject({ sub });
    await expect(verifier.verify(tokens.id_token)).rejects.toMatchObject({ status: 401 });

    const next = await oidc.refreshTokenGrant(app.config, tokens.refresh_token);
    expect(next.refresh_token).not.toBe(tokens.refresh_token);
    await oidc.tokenRevocation(app.config, next.refresh_token);
    expect(await app.refresh(next)).toMatchObject(INVALID_GRANT);
    expect(await app.userinfo(next)).toMatchObject({
      status: 401,
      body: { error: 'invalid_token' },
    });
    expect(await oidc.tokenIntrospection(app.config, next.access_token)).toEqual({ active: false });

    const again = await app.tokensFor(browser);
    const logout = oidc.buildEndSessionUrl(app.config, {
      id_token_hint: again.id_token,
      post_logout_redirect_uri: GOODBYE,
      state: 'bye',
    });
    expect((await browser.get(app.pathOf(logout))).headers.location).toBe(`${GOODBYE}?state=bye`);
    expect(browser.jar).toEqual({});
    expect(await app.refresh(again)).toMatchObject(INVALID_GRANT);
    expect(await app.authorize(browser)).toMatchObject({ asksForSignIn: true });
  },
);

test('a bad client or redirect URI gets a page, and never a redirect', async ({ canopy }) => {
  const { app, browser } = await signedIn(canopy);
  const uris = [
    `${CALLBACK}/`,
    `${CALLBACK}?a=1`,
    CALLBACK.toUpperCase(),
    'https://evil.example/"><img>',
    null,
  ];
  const requests = [
    ...uris.map((uri) => ({ redirect_uri: uri })),
    { client_id: 'cli_nobody' },
    { client_id: '\0' },
  ];

  for (const parameters of requests) {
    const { response } = await app.authorize(browser, parameters);
    expect(response, JSON.stringify(parameters)).toMatchObject({
      status: 400,
      text: expect.stringContaining('is not valid'),
    });
    expect(response.headers.location).toBeUndefined();
    expect(response.headers['content-type']).toContain('text/html');
    expect(response.text).not.toContain('<img');
  }
});

test("a native app's loopback URI must match in its port too", async ({ canopy }) => {
  const uris = ['com.example.app:/callback', 'http://127.0.0.1:7000/callback'];
  const { app, browser } = await signedIn(canopy, { client_type: 'public', redirect_uris: uris });

  for (const uri of uris)
    expect((await app.authorize(browser, { redirect_uri: uri })).code).toBeDefined();
  expect(
    (await app.authorize(browser, { redirect_uri: 'http://127.0.0.1:7001/callback' })).response
      .status,
  ).toBe(400);
});

test.for([
  [{ code_challenge: null, code_challenge_method: null }, 'invalid_request'],
  [{ code_challenge_method: 'plain' }, 'invalid_request'],
  [{ response_type: 'none' }, 'unsupported_response_type'],
  [{ scope: 'openid org' }, 'invalid_scope'],
  [{ scope: 'unknown', nonce: null }, 'invalid_scope'],
])('%j goes back to the client as %s', async ([parameters, error], { canopy }) => {
  const { app, browser } = await signedIn(canopy, { scopes: ['email'] });
  const answer = await app.authorize(browser, parameters);

  expect(answer).toMatchObject({ error, state: answer.checks.expectedState, iss: PUBLIC_URL });
  expect(answer.code).toBeUndefined();
});

test('scopes decide the claims, and a refresh cannot add one', async ({ canopy }) => {
  const { app, browser } = await signedIn(canopy);
  const tokens = await app.tokensFor(browser, {
    scope: 'openid email offline_access',
    prompt: 'consent',
  });

  expect(tokens.scope).toBe('openid email');
  expect(tokens.claims()).not.toHaveProperty('name');
  expect(tokens.claims()).not.toHaveProperty('account_id');
  expect(Object.keys((await app.userinfo(tokens)).body)).toEqual([
    'sub',
    'email',
    'email_verified',
  ]);
  expect((await app.refresh(tokens, { scope: 'openid org' })).body.error).toBe('invalid_scope');
  expect(await app.refresh(tokens)).toMatchObject({ status: 200, body: { scope: 'openid email' } });

  const plain = await app.redeem(await app.authorize(browser, { scope: 'email', nonce: null }));
  expect(plain.body.id_token).toBeUndefined();
  expect(await app.userinfo(plain.body)).toMatchObject({
    status: 403,
    body: { error: 'insufficient_scope' },
  });
});

test('a code needs its client, secret, verifier and redirect URI, and a refusal spends nothing', async ({
  canopy,
}) => {
  const { app, browser } = await signedIn(canopy);
  const other = await RelyingParty.register(canopy, { admin: app.admin });
  const answer = await app.authorize(browser);

  expect(await other.redeem(answer)).toMatchObject(INVALID_GRANT);
  for (const fields of [
    { code_verifier: 'x'.repeat(43) },
    { code_verifier: '' },
    { redirect_uri: GOODBYE },
    { code: '\0' },
  ])
    expect(await app.redeem(answer, fields), JSON.stringify(fields)).toMatchObject(INVALID_GRANT);
  const [{ secretHash }] = await canopy.db.query(
    'SELECT secret_hash FROM oauth_clients WHERE id = $1',
    [app.client.id],
  );
  for (const secret of ['', other.client.client_secret, secretHash.toString('hex')])
    expect(await app.redeem(answer, { client_secret: secret })).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    });

  const stored = String(await dump(canopy));
  for (const secret of [answer.code, app.client.client_secret])
    expect(stored).not.toContain(secret);
  expect(await app.redeem(answer)).toMatchObject({
    status: 200,
    headers: { 'cache-control': 'no-store' },
  });
});

test('a code lasts a minute', async ({ canopy, clock }) => {
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser);
  clock.advance({ seconds: 60 });

  expect(await app.redeem(answer)).toMatchObject(INVALID_GRANT);
});

test('a reused code is refused, and revokes the tokens that it gave', async ({ canopy }) => {
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser);
  const { body: tokens } = await app.redeem(answer);

  expect(await app.redeem(answer)).toMatchObject(INVALID_GRANT);
  expect((await app.userinfo(tokens)).status).toBe(401);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect(await canopy.auditEvents('auth.code_reused')).toHaveLength(1);
});

test('any node serves any step, and of racing redemptions one wins', async ({
  canopy,
  cluster,
}) => {
  const second = await cluster.start();
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser.clone({ via: second }));
  const nodes = [canopy, second, canopy, second, canopy, second];
  const responses = await Promise.all(nodes.map((via) => app.redeem(answer, {}, { via })));

  expect(responses.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400, 400, 400]);
  expect((await app.userinfo(responses.find(({ status }) => status === 200).body)).status).toBe(
    401,
  );
});

test('a reused refresh token ends the chain', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { tokens } = await app.signIn(alex);
  const { body: next } = await app.refresh(tokens);

  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect(await app.refresh(next)).toMatchObject(INVALID_GRANT);
  expect((await app.userinfo(next)).status).toBe(401);
});

test('a token works only for its own client, door and purpose', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { admin } = app;
  const neighbour = await RelyingParty.register(canopy, { admin });
  const open = await RelyingParty.register(canopy, { admin, client_type: 'public' });
  const stranger = await RelyingParty.register(canopy, { admin, application: 'back-office' });
  const { tokens, browser } = await app.signIn(alex);
  const direct = await canopy.signIn(alex);
  const isActive = async (party, token) => (await party.post('introspect', { token })).body.active;

  expect(await neighbour.refresh(tokens)).toMatchObject(INVALID_GRANT);
  for (const token of [tokens.refresh_token, tokens.access_token])
    expect((await neighbour.post('revoke', { token })).status).toBe(200);
  expect(await isActive(neighbour, tokens.access_token)).toBe(true);
  expect(await isActive(neighbour, tokens.refresh_token)).toBe(false);
  expect(await isActive(open, tokens.access_token)).toBe(false);
  expect(await isActive(stranger, tokens.access_token)).toBe(false);
  expect(await isActive(app, tokens.id_token)).toBe(false);

  for (const cookie of [...Object.values(browser.jar), ...Object.values(direct.jar)])
    expect(await app.refresh({ refresh_token: cookie })).toMatchObject(INVALID_GRANT);
  const cookies = { ca_identity_refresh_token: tokens.refresh_token };
  expect((await canopy.post(`${DIRECT}/refresh`, undefined, { cookies })).status).toBe(401);
  for (const token of [
    tokens.id_token,
    tokens.refresh_token,
    direct.defaults.token,
    admin.defaults.token,
  ])
    expect((await app.userinfo({ access_token: token })).status).toBe(401);
  expect((await canopy.get(`${DIRECT}/me`, { token: tokens.id_token })).status).toBe(401);

  expect((await canopy.get(`${DIRECT}/me`, { token: tokens.access_token })).status).toBe(200);
  expect((await app.refresh(tokens)).status).toBe(200);
});

test('revocation and introspection need the secret, for a JWT too', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { tokens } = await app.signIn(alex);
  const token = tokens.access_token;

  for (const endpoint of ['revoke', 'introspect'])
    for (const secret of ['', 'wrong'])
      expect(await app.post(endpoint, { token, client_secret: secret })).toMatchObject({
        status: 401,
        body: { error: 'invalid_client' },
      });
  expect((await app.userinfo(tokens)).status).toBe(200);

  expect((await app.post('revoke', { token })).status).toBe(200);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
});

test('malformed requests get the errors of RFC 6749, which any page can read', async ({
  canopy,
}) => {
  const app = await RelyingParty.register(canopy);
  const origin = 'https://app.example.com';
  const cases = [
    [await app.post('token', { grant_type: 'password' }, { origin }), 'unsupported_grant_type'],
    [await app.post('token', { grant_type: 'refresh_token' }, { origin }), 'invalid_request'],
    [await app.post('revoke', {}, { origin }), 'invalid_request'],
    [await canopy.post('/oauth/token', { grant_type: 'x' }, { origin }), 'invalid_request'],
    [await app.post('token', { code: 'x'.repeat(70_000) }, { origin }), 'invalid_request'],
  ];

  for (const [response, error] of cases)
    expect(response).toMatchObject({
      status: 400,
      body: { error },
      headers: { 'access-control-allow-origin': '*' },
    });
});

test('form_post hands the code over under a policy that allows only its own script', async ({
  canopy,
}) => {
  const { app, browser } = await signedIn(canopy);
  const { response } = await app.authorize(browser, {
    response_mode: 'form_post',
    state: '"><img>',
  });

  expect(response).toMatchObject({ status: 200, text: expect.stringContaining('name="code"') });
  expect(response.text).not.toContain('<img');
  expect(response.headers['content-security-policy']).toMatch(/script-src 'self' 'sha256-/);
});

test('under a proxy prefix, discovery, the pages and the cookie use the public URL', async ({
  cluster,
}) => {
  const publicUrl = 'https://id.example.com:8443/id';
  const canopy = await cluster.start({ publicUrl });
  const app = await RelyingParty.register(canopy);
  const browser = canopy.browser({ headers: { 'x-forwarded-host': 'evil.example' } });

  const urls = Object.entries(app.config.serverMetadata()).filter(([name]) =>
    /_(endpoint|uri)$/.test(name),
  );
  expect(urls).toHaveLength(7);
  for (const [, url] of urls) expect(url).toMatch(/^https:\/\/id\.example\.com:8443\/id\//);
  const { landing } = await app.authorize(browser);
  expect(landing.href).toContain(`${publicUrl}/sign-in?`);
  expect((await browser.get(app.pathOf(landing))).text).toContain('<base href="/id/"');

  const attributes = { path: '/id/oauth', secure: true, httponly: true, samesite: 'Lax' };
  const { setCookies } = await app.fillIn(browser, alex);
  expect(Object.values(setCookies)).toMatchObject([attributes]);
  const tokens = await app.tokensFor(browser);
  expect(tokens.claims().iss).toBe(publicUrl);
  const out = await browser.get(`/id/oauth/logout?id_token_hint=${tokens.id_token}`);
  expect(out.headers.location).toBe(`${publicUrl}/signed-out`);
  expect(Object.values(out.setCookies)).toMatchObject([{ ...attributes, value: '' }]);
});
