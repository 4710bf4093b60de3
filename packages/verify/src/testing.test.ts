import { expect, test } from 'vitest';
import { createVerifier } from './index.js';
import { createTestIssuer } from './testing.js';

const refusal = (verifying) => verifying.then(() => 'accepted').catch(({ code }) => code);

test("minted tokens pass their own issuer's verifier, and no other's", async () => {
  const [canopy, other] = await Promise.all([createTestIssuer(), createTestIssuer()]);
  const token = await canopy.mint({ sub: 'identity-1' });

  expect(await canopy.verifier().verify(token)).toMatchObject({
    sub: 'identity-1',
    iss: 'https://canopy.test',
    account_id: canopy.accountId,
    application_id: canopy.applicationId,
    environment_id: canopy.environmentId,
  });
  expect(await refusal(other.verifier().verify(token))).toBe('TOKEN_INVALID');
});

test('a test can bring about each refusal at once, with no wait for a poll', async () => {
  const canopy = await createTestIssuer();
  const verifier = canopy.verifier();
  const token = await canopy.mint({ sid: 'session' });

  expect(await refusal(verifier.verify(await canopy.mint({ exp: 1 })))).toBe('TOKEN_EXPIRED');
  expect(await refusal(canopy.verifier({ requireMfa: true }).verify(token))).toBe('MFA_REQUIRED');
  expect(await refusal(canopy.verifier({ environmentId: 'x' }).verify(token))).toBe('WRONG_TENANT');
  canopy.pause('Upgrade');
  await expect(verifier.verify(token)).rejects.toMatchObject({
    details: { paused_reason: 'Upgrade' },
  });
  canopy.resume();
  expect(await refusal(verifier.verify(token))).toBe('accepted');
  canopy.revoke('session');
  expect(await refusal(verifier.verify(token))).toBe('SESSION_REVOKED');
  expect(await refusal(verifier.verify(await canopy.mint()))).toBe('accepted');
});

test('a bad option is an error when the verifier is made, as with createVerifier', async () => {
  const canopy = await createTestIssuer();

  expect(() => canopy.verifier({ audience: '' })).toThrow(/audience/);
});

test.for(['https://id.canopy.test/', 'https://id.canopy.test/auth/app_own'])(
  "its fetch serves a backend's own verifier of the issuer %s",
  async (issuer) => {
    const tenant = { issuer, applicationId: 'app_own' };
    const canopy = await createTestIssuer(tenant);
    const verifier = createVerifier({ ...tenant, revocation: 'fail-closed', fetch: canopy.fetch });

    expect(await refusal(verifier.verify(await canopy.mint()))).toBe('accepted');
  },
);
