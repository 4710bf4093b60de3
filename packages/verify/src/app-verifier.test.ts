import { expect, test } from 'vitest';
import { createAppVerifier } from './index.js';
import { createAppTestIssuer } from './testing.js';

const outcome = (verifying) => verifying.then(() => 'accepted').catch(({ code }) => code);
const canopy = await createAppTestIssuer({ baseUrl: 'https://id.canopy.test/', appId: 'app_own' });

test("minted App API tokens pass a backend's own verifier, and no other Application's", async () => {
  const { baseUrl, appId, fetch } = canopy;
  const token = await canopy.mint({ email: null, email_verified: false });
  const verifier = createAppVerifier({ baseUrl, appId, fetch, revocation: 'fail-closed' });

  expect(await verifier.verify(token)).toMatchObject({
    iss: 'https://id.canopy.test/auth/app_own',
    app_id: 'app_own',
    email: null,
    email_verified: false,
  });
  expect(await outcome((await createAppTestIssuer()).verifier().verify(token))).toBe(
    'TOKEN_INVALID',
  );
});

test.for([
  [{ app_id: 'app_other' }, 'TOKEN_INVALID'],
  [{ app_id: 'app_other', application_id: 'app_other' }, 'WRONG_TENANT'],
  [{ iss: 'https://id.canopy.test/auth/app_other' }, 'TOKEN_INVALID'],
  [{ email: undefined }, 'TOKEN_INVALID'],
  [{ email_verified: 'true' }, 'TOKEN_INVALID'],
])('a well-signed token with %o is refused', async ([claims, code]) => {
  expect(await outcome(canopy.verifier().verify(await canopy.mint(claims)))).toBe(code);
});

test("the test issuer's switches and demands reach its verifier", async () => {
  const token = await canopy.mint({ sid: 'session' });
  const verifier = canopy.verifier();
  expect(await outcome(canopy.verifier({ requireMfa: true }).verify(token))).toBe('MFA_REQUIRED');
  expect(() => canopy.verifier({ requireMfa: 'yes' })).toThrow(/requireMfa/);

  canopy.pause();
  expect(await outcome(verifier.verify(token))).toBe('APP_PAUSED');
  canopy.resume();
  canopy.revoke('session');
  expect(await outcome(verifier.verify(token))).toBe('SESSION_REVOKED');
});

test.for([
  [{ appId: undefined }, 'appId must be'],
  [{ appId: '../app_other' }, 'appId must be'],
  [{ baseUrl: 'id.example.com' }, 'baseUrl must be'],
  [{ anyTenant: true }, 'anyTenant is not an option'],
  [{ revocation: 'never' }, 'revocation must be'],
])('the options %o are refused', ([options, problem]) => {
  expect(() =>
    createAppVerifier({ baseUrl: 'https://id.example.com', appId: 'app_own', ...options }),
  ).toThrow(`createAppVerifier: ${problem}`);
});
