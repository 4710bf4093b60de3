import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { expect, onTestFinished, test } from 'vitest';
import { createVerifier } from '../../../verify/src/index.js';
import openApi from '../generated/openapi.json' with { type: 'json' };
import { createAppClient, createCanopyClient } from '../index.js';
import { createCanopyMock } from './index.js';

const baseUrl = 'https://canopy.test';
const alex = { email: 'alex@acme.com', password: 'correct horse battery staple' };
const SIGNED_IN = { status: 'signed_in' };

const clientOf = (options?) => createCanopyClient({ baseUrl, accountSlug: 'any', ...options });
const early = clientOf();

function start(options?, ...ownHandlers) {
  const mock = createCanopyMock({ baseUrl, identities: [alex], ...options });
  const msw = setupServer(...ownHandlers, ...mock.handlers);
  msw.listen({ onUnhandledRequest: 'error' });
  onTestFinished(() => msw.close());
  return mock;
}

async function signedIn(options?) {
  const client = clientOf(options);
  await client.signIn(alex);
  return client;
}

const verify = ({ issuer, applicationId }, token, options?) =>
  createVerifier({ issuer, applicationId, ...options }).verify(token);

test('a client that was made at module level is intercepted when MSW starts later', async () => {
  const mock = start();

  expect(await early.signIn(alex)).toMatchObject({ identity: { id: mock.identityId(alex.email) } });
});

test('with no Applications named, any slugs work, sign-up is on, and a factor is asked for', async () => {
  const mock = start({ identities: [{ ...alex, totp: true, recoveryCodes: ['AAAA-BBBB'] }] });
  const client = clientOf({ accountSlug: 'globex', applicationSlug: 'shop' });

  for (let code = 0; code < 2; code++)
    expect(await (await client.signIn(alex)).totp(mock.totpCode(alex.email))).toMatchObject(
      SIGNED_IN,
    );
  expect(await (await client.signIn(alex)).recoveryCode('aaaabbbb')).toMatchObject(SIGNED_IN);
  await client.register({ ...alex, email: 'kim@acme.com', first_name: 'Kim', last_name: 'Lee' });
  expect(mock.outbox).toEqual([
    { to: 'kim@acme.com', kind: 'verify_email', token: mock.mailedToken('Kim@acme.com') },
  ]);
});

test('it serves under a port and a path, in a named Environment', async () => {
  const where = { baseUrl: 'https://canopy.test:8443/id/', environmentSlug: 'development' };
  const mock = start({ ...where, accessTokenSeconds: 60 });
  const client = await signedIn(where);
  mock.expireAccessTokens();
  await client.me();
  const token = await client.getAccessToken();

  const { accountId, environmentId } = mock;
  const { iss, iat, exp } = await verify(mock, token, { accountId, environmentId });
  expect([iss, exp - iat]).toEqual(['https://canopy.test:8443/id', 60]);
  await expect(verify(mock, token)).rejects.toMatchObject({ code: 'WRONG_TENANT' });
});

test.for([
  ['auth.account_deactivated', { active: false }, {}],
  ['auth.no_application_access', { applications: [] }, {}],
  ['auth.email_not_verified', { emailVerified: false }, { requireVerifiedEmail: true }],
  ['mfa.enrollment_required', {}, { mfaRequired: true, mfaGracePeriodDays: 0 }],
])('the options can arrange %s', async ([code, identity, application]) => {
  start({
    identities: [{ ...alex, ...identity }],
    applications: [{ slug: 'shop', ...application }],
  });

  await expect(signedIn()).rejects.toMatchObject({ status: 403, code });
});

test('a reset brings back the options, and keeps the ids and the key', async () => {
  const mock = start({ invites: [{ email: 'kim@acme.com', token: 'welcome' }] });
  const { reset, outbox, issuer, applicationId } = mock;
  const verifier = createVerifier({ issuer, applicationId });
  const client = await signedIn();
  const { sub } = await verifier.verify(await client.getAccessToken());
  await client.acceptInvite({ token: 'welcome', password: alex.password });
  await client.changePassword({ current_password: alex.password, new_password: 'a new password' });
  mock.outage();

  reset();

  await expect(client.me()).rejects.toMatchObject({ status: 401 });
  expect(outbox).toEqual([{ to: 'kim@acme.com', kind: 'invite', token: 'welcome' }]);
  expect(await client.inviteInfo({ token: 'welcome' })).toMatchObject({ intent: 'activate' });
  await client.signIn(alex);
  expect(await verifier.verify(await client.getAccessToken())).toMatchObject({ sub });
});

test('expired access tokens are replaced unnoticed, and an expired session signs out', async () => {
  const mock = start();
  mock.expireNextAccessToken();
  const client = await signedIn();
  const first = await client.getAccessToken();
  await expect(verify(mock, first)).rejects.toMatchObject({ code: 'TOKEN_EXPIRED' });
  await client.me();
  const second = await client.getAccessToken();
  expect(await verify(mock, second)).toMatchObject({ type: 'identity' });

  mock.expireAccessTokens();
  await client.me();
  expect(await client.getAccessToken()).not.toBe(second);

  mock.expireSessions();
  await expect(client.me()).rejects.toMatchObject({ status: 401 });
  expect(client.getState().status).toBe('signed_out');
});

test('revoking and pausing reach a verifier', async () => {
  const mock = start();
  const [one, two] = [
    await (await signedIn()).getAccessToken(),
    await (await signedIn()).getAccessToken(),
  ];

  mock.revokeSession((await verify(mock, one)).sid);
  await expect(verify(mock, one)).rejects.toMatchObject({ code: 'SESSION_REVOKED' });
  mock.pause();
  await expect(verify(mock, two)).rejects.toMatchObject({ code: 'APP_PAUSED' });
  mock.resume();
  expect(await verify(mock, two)).toMatchObject({ type: 'identity' });
  mock.revokeSessionsOf(alex.email);
  await expect(verify(mock, two)).rejects.toMatchObject({ code: 'SESSION_REVOKED' });
});

test('a rate limit can be for one route, and for so many requests', async () => {
  const mock = start();
  mock.rateLimit({ path: '/login', times: 1, retryAfter: 7 });

  await clientOf().forgotPassword(alex);
  await expect(signedIn()).rejects.toMatchObject({
    status: 429,
    code: 'request.rate_limited',
    retryAfter: 7,
  });
  expect(await clientOf().signIn(alex)).toMatchObject(SIGNED_IN);
});

test.for([
  ['network', { code: 'sdk.network' }],
  ['lost_reply', { code: 'sdk.network' }],
  ['unavailable', { status: 503, code: 'server.unavailable', retryAfter: 2 }],
  ['bad_gateway', { status: 502, code: 'sdk.unexpected_response' }],
])('an outage of the kind %s lasts until recover', async ([kind, error]) => {
  const mock = start();
  mock.outage({ kind });

  for (let call = 0; call < 2; call++)
    await expect(clientOf().forgotPassword(alex)).rejects.toMatchObject(error);
  expect(mock.outbox).toHaveLength(kind === 'lost_reply' ? 2 : 0);
  mock.recover();
  expect(await clientOf().signIn(alex)).toMatchObject(SIGNED_IN);
});

test('a refresh whose reply is lost signs nobody out', async () => {
  const mock = start();
  const client = await signedIn();
  mock.expireAccessTokens();
  mock.outage({ kind: 'lost_reply', path: '/refresh', times: 1 });

  await expect(client.me()).rejects.toThrow();
  expect(client.getState().status).toBe('unavailable');
  expect(await client.restore()).toMatchObject(SIGNED_IN);
});

test("a cookie that another handler put in MSW's store does no harm", async () => {
  const headers = { 'set-cookie': 'theme=dark; Path=/' };
  const mock = start(
    {},
    http.get(`${baseUrl}/theme`, () => new HttpResponse(null, { headers })),
  );
  await fetch(`${baseUrl}/theme`);
  const client = await signedIn();
  mock.expireAccessTokens();

  expect(await client.me()).toMatchObject({ email: alex.email });
});

test('of the Direct and the App API only WebAuthn and navigations are not faked, and each route that is not says so', async () => {
  start();
  const operations = Object.entries(openApi.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path.replace(/\{\w+\}/g, 'app_x')]),
  );

  for (const [method, path] of [
    ...operations,
    ['GET', '/auth/app_x/a/b'],
    ['GET', '/v1/app_x/a'],
  ]) {
    const response = await fetch(baseUrl + path, { method });
    const isFaked =
      /^\/(v1\/identity|\.well-known\/jwks|auth\/app_x\/)/.test(path) &&
      !/webauthn|passkey|oauth\/app_x|\/a\/b$/.test(path);
    expect(response.status === 501, `${method} ${path}`).toBe(!isFaked);
  }
  await expect(clientOf().signInWithPasskey()).rejects.toMatchObject({
    status: 501,
    message: expect.stringContaining('does not fake POST /v1/identity/auth/login/passkey/options'),
  });
});

test.for([
  [{ identities: [alex, { ...alex, email: 'ALEX@acme.com' }] }, 'listed twice'],
  [{ identities: [{ ...alex, email: 'alex' }] }, 'not an email'],
  [{ identities: [{ ...alex, applications: ['shop'] }] }, 'none with the slug shop'],
  [{ identities: [{ ...alex, totp: 'JBSWY3DP' }] }, 'must be Base32'],
  [{ applications: [] }, 'must not be empty'],
  [{ applications: [{ slug: 'a' }, { slug: 'a' }] }, 'same slug'],
  [{ accessTokenSeconds: 0 }, 'above 0'],
  [{ invites: [{ email: 'kim@acme.com', intent: 'password_reset' }] }, 'no password to reset'],
])('options that make no sense are refused at once: %j', ([options, problem]) => {
  expect(() => createCanopyMock({ baseUrl, identities: [], ...options })).toThrow(problem);
});

test('asking for what does not exist throws, and says what is missing', () => {
  const mock = start();

  expect(() => mock.mailedToken(alex.email)).toThrow('no token has been mailed');
  expect(() => mock.totpCode(alex.email)).toThrow('has no authenticator app');
  expect(() => mock.identityId('kim@acme.com')).toThrow('nobody has the email');
  expect(() => mock.revokeSession('nope')).toThrow('no session');
});

test('the switches reach the App API, in its own styles of error', async () => {
  const mock = start();
  const client = createAppClient({ baseUrl, appId: mock.applicationId });
  await client.signIn(alex);

  mock.rateLimit({ path: '/magic-link', times: 1 });
  await expect(client.sendSignInCode(alex)).rejects.toMatchObject({
    code: 'request.rate_limited',
    retryAfter: 60,
    remediation: expect.any(String),
  });
  mock.outage({ kind: 'unavailable', times: 1 });
  await expect(client.me()).rejects.toMatchObject({ code: 'server.unavailable' });
  mock.expireSessions();
  await expect(client.me()).rejects.toMatchObject({ status: 401 });
  expect(client.getState().status).toBe('signed_out');
  expect(() => mock.visitProvider(`${baseUrl}/elsewhere`, alex)).toThrow('does not start a social');
});
