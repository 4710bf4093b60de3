import { decodeProtectedHeader } from 'jose';
import {
  claimsOf,
  deleteSession,
  handedOut,
  login,
  OK,
  refreshTokenOf,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { portalTokens } from '../../../test/harness/population.js';

const UUID_V7 = /^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;

test('a login gives an access token and the identity, and the refresh token only as a cookie', async ({
  canopy,
}) => {
  const response = await login(canopy, alex);

  expect(response.status).toBe(200);
  expect(response.body).toEqual({
    data: {
      requires_application_selection: false,
      requires_mfa_challenge: false,
      mfa_enrollment_pending: false,
      access_token: expect.any(String),
      token_type: 'Bearer',
      expires_in: 900,
      identity: {
        id: expect.stringMatching(UUID_V7),
        email: 'alex@acme.com',
        first_name: 'Alex',
        last_name: 'Singh',
      },
    },
  });
  expect(response.setCookies).toEqual({
    ca_identity_refresh_token: {
      value: expect.any(String),
      httponly: true,
      path: '/v1/identity/auth',
      samesite: 'Lax',
      'max-age': String(180 * 86_400),
    },
  });
  expect(response.text).not.toContain(refreshTokenOf(response));
  expect(response.headers['cache-control']).toBe('no-store');
});

test('the access token names the person, the session and the tenant, and has no audience', async ({
  canopy,
  clock,
}) => {
  const { account, application, environment } = await canopy.tenant('storefront');
  const response = await login(canopy, alex);
  const now = Math.floor(clock.now().getTime() / 1000);

  expect(decodeProtectedHeader(response.data.access_token)).toEqual({
    alg: 'RS256',
    typ: 'JWT',
    kid: expect.any(String),
  });
  expect(claimsOf(response)).toEqual({
    iss: PUBLIC_URL,
    type: 'identity',
    sub: response.data.identity.id,
    sid: expect.stringMatching(UUID_V7),
    jti: expect.any(String),
    amr: ['pwd'],
    account_id: account.id,
    account_slug: 'acme-prod',
    application_id: application.id,
    application_slug: 'storefront',
    environment_id: environment.id,
    environment_slug: 'production',
    environment_default: true,
    iat: now,
    exp: now + 900,
  });
});

test('a wrong password gets the error envelope, whose path has no query', async ({
  canopy,
  clock,
}) => {
  const response = await canopy.post(`${DIRECT}/login?next=home`, {
    ...alex,
    password: 'not the password',
  });

  expect(response.status).toBe(401);
  expect(handedOut(response)).toEqual([]);
  expect(response.body).toEqual({
    error: {
      statusCode: 401,
      code: 'auth.invalid_credentials',
      message: 'Invalid email or password',
      timestamp: clock.now().toISOString(),
      path: '/v1/identity/auth/login',
      method: 'POST',
    },
  });
});

test('a login with a bad field is 400, and each detail names its field', async ({ canopy }) => {
  const fieldsRefusedIn = async (body) => {
    const response = await login(canopy, body);
    expect(response).toMatchObject({ status: 400, code: 'request.validation_failed' });
    return response.error.details.map((detail) => detail.split(' ')[0]);
  };

  expect(await fieldsRefusedIn({})).toEqual(['account_slug', 'email', 'password']);
  for (const [field, value] of [
    ['account_slug', 'Acme Prod'],
    ['account_slug', '-acme'],
    ['application_slug', 'Storefront'],
    ['environment_slug', ''],
    ['email', 'alex'],
    ['email', [alex.email]],
    ['password', 12_345_678],
    ['password', null],
  ]) {
    expect(await fieldsRefusedIn({ ...alex, [field]: value })).toEqual([field]);
  }
});

test('someone who is signed in is turned away from login, even with the right password', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);

  const response = await login(browser, alex);

  expect(response).toMatchObject({ status: 401, code: 'auth.already_authenticated' });
  expect(handedOut(response)).toEqual([]);
});

test('a bearer that is mangled, revoked, expired or of the portal does not stand in the way of a login', async ({
  canopy,
  clock,
}) => {
  const [revoked, expiring] = [await canopy.signIn(alex), await canopy.signIn(alex)];
  await deleteSession(revoked, sidOf(revoked));
  const { accessToken } = await portalTokens(canopy);

  expect(await login(canopy, alex, { token: 'not.a.token' })).toMatchObject(OK);
  expect(await login(canopy, alex, { token: accessToken })).toMatchObject(OK);
  expect(await login(revoked, alex)).toMatchObject(OK);
  clock.advance({ minutes: 15 });
  expect(await login(expiring, alex)).toMatchObject(OK);
});
