import { createRemoteJWKSet, jwtVerify } from 'jose';
import { alex, DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';

test('a person signs in, is verified by a backend, refreshes and logs out', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);

  const keys = createRemoteJWKSet(new URL(`${canopy.url}/.well-known/jwks.json`));
  const { payload } = await jwtVerify(browser.defaults.token, keys, { issuer: PUBLIC_URL });
  expect(await browser.get(`${DIRECT}/me`)).toMatchObject({
    data: { id: payload.sub, email: alex.email },
  });

  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({
    data: { token_type: 'Bearer', expires_in: 900 },
  });
  const beforeLogout = browser.clone();
  expect(await browser.post(`${DIRECT}/logout`)).toMatchObject({ data: { message: 'Logged out' } });
  expect(await beforeLogout.post(`${DIRECT}/refresh`)).toMatchObject({
    status: 401,
    code: 'auth.invalid_token',
  });
});

test('replaying a rotated refresh token ends the whole session', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);
  const thief = browser.clone();
  await browser.post(`${DIRECT}/refresh`);

  expect(await thief.post(`${DIRECT}/refresh`)).toMatchObject({ status: 401 });
  expect(await browser.get(`${DIRECT}/me`)).toMatchObject({ status: 401 });
  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 401 });
});
