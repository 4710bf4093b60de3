import { createVerifier } from '@canopy/verify';
import { decodeJwt } from 'jose';
import * as oidc from 'openid-client';
import { alex, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import {
  CALLBACK,
  GOODBYE,
  INVALID_GRANT,
  RelyingParty,
  signedIn,
} from '../../../test/harness/relying-party.js';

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
