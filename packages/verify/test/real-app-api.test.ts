import { claimsOf } from '../../../apps/server/test/harness/direct-api.js';
import {
  ACME,
  alex,
  expect,
  owner,
  PUBLIC_URL,
  test,
} from '../../../apps/server/test/harness/index.js';
import { advance } from './time.js';
import { watchedVerifier } from './watched-verifier.js';

const kim = { email: 'kim@acme.com', password: 'Str0ng-enough' };

const verifierOf = (canopy, options) =>
  watchedVerifier(options, (url) => url.replace(PUBLIC_URL, canopy.url));

async function signedUp(canopy, appId = 'app_demo') {
  const { access_token: token, user } = (await canopy.post(`/auth/${appId}/signup`, kim)).body;
  const verifier = verifierOf(canopy, { baseUrl: PUBLIC_URL, appId });
  return { token, user, verifier, claims: await verifier.verify(token) };
}

test("an App API token is checked with its Application's keys, and has the email", async ({
  canopy,
}) => {
  const { claims, user, verifier } = await signedUp(canopy);

  expect(claims).toMatchObject({
    iss: `${PUBLIC_URL}/auth/app_demo`,
    sub: user.id,
    app_id: 'app_demo',
    email: kim.email,
    email_verified: false,
  });
  expect([verifier.requests('/auth/app_demo/.well-known/'), verifier.requests()]).toEqual([2, 2]);
});

test("another Application's token is refused, and so is the other door's", async ({ canopy }) => {
  const { token, verifier } = await signedUp(canopy);
  const direct = await canopy.signIn(alex);
  const storefront = claimsOf(direct).application_id;
  const theirs = (await canopy.post(`/auth/${storefront}/login`, alex)).body.access_token;
  const ofStorefront = verifierOf(canopy, { baseUrl: PUBLIC_URL, appId: storefront });
  const ofDirect = verifierOf(canopy, { issuer: PUBLIC_URL, applicationId: storefront });
  expect(await ofStorefront.outcome(theirs)).toBe('accepted');

  expect([
    await verifier.outcome(theirs),
    await ofStorefront.outcome(token),
    await ofStorefront.outcome(direct.defaults.token),
    await ofDirect.outcome(theirs),
  ]).toEqual(Array(4).fill('TOKEN_INVALID'));
});

test.for([
  [
    'its session is revoked',
    (canopy, token) => canopy.post('/auth/app_demo/logout', { revoke_all: true }, { token }),
  ],
  [
    'its Application is deleted',
    async (canopy) =>
      (await canopy.signInToPortal(owner, 'storefront')).delete(`${ACME}/applications/notes`),
  ],
])('a token is refused once %s', async ([, end], { canopy }) => {
  const { token, verifier } = await signedUp(canopy);
  expect((await end(canopy, token)).status).toBeLessThan(300);

  advance({ seconds: 11 });

  expect(await verifier.outcome(token)).toBe('SESSION_REVOKED');
});
