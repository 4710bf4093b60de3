import { accessTokenOf, failureOf, restore, signIn, test as base } from '../harness/browser.js';
import { alex, claimsOf, expect } from '../harness/server.js';

/** `page`: Alex, who has just enrolled the browser's authenticator. `enrolled` is a global there. */
const test = base.extend({
  page: async ({ canopy, context, frontend }, use) => {
    await canopy.configure('storefront', {
      mfaChallengeEnrolled: true,
      signInMethods: ['password', 'passkey'],
    });
    const page = await frontend.signedIn(alex, { applicationSlug: 'storefront' });
    const devtools = await context.newCDPSession(page);
    await devtools.send('WebAuthn.enable');
    const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
      options: {
        protocol: 'ctap2',
        transport: 'internal',
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
      },
    });
    await page.evaluate(async () => {
      window.enrolled = await sdk.mfa.enrollWebAuthn({ label: 'Laptop' });
    });
    const failVerification = () =>
      devtools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified: false });
    await use(Object.assign(page, { failVerification }));
  },
});

test('an enrolled key is listed, comes with recovery codes, and answers the next challenge', async ({
  page,
}) => {
  expect(await page.evaluate(() => sdk.mfa.listFactors())).toMatchObject([
    { type: 'webauthn', label: 'Laptop' },
  ]);
  expect(await page.evaluate(() => enrolled.recovery_codes)).toHaveLength(10);
  await page.evaluate(() => sdk.signOut());

  expect(await signIn(page, alex)).toBe('mfa_required');
  expect(await page.evaluate(() => step.factors)).toContain('webauthn');
  expect(await page.evaluate(() => step.webauthn())).toMatchObject({ status: 'signed_in' });
  expect(claimsOf(await accessTokenOf(page)).amr).toContain('mfa');
});

test('a key steps up, cannot be enrolled twice, and can then be removed', async ({ page }) => {
  await page.evaluate(async () => {
    window.stepUp = await sdk.mfa.stepUp({ factor: 'webauthn' });
  });
  expect(await failureOf(page, () => sdk.mfa.enrollWebAuthn({ stepUp }))).toMatchObject({
    code: 'sdk.webauthn_failed',
  });

  await page.evaluate(async () => {
    const [{ id }] = await sdk.mfa.listFactors();
    await sdk.mfa.removeFactor(id, await sdk.mfa.stepUp({ factor: 'webauthn' }));
  });
  expect(await page.evaluate(() => sdk.mfa.listFactors())).toEqual([]);
});

test('a passkey signs in with no email or password, and the session outlives a reload', async ({
  page,
}) => {
  await page.evaluate(() => sdk.signOut());

  expect(await page.evaluate(() => sdk.signInWithPasskey())).toMatchObject({
    status: 'signed_in',
    identity: { email: alex.email },
  });
  await page.reload();
  expect(await restore(page)).toBe('signed_in');
});

test('a prompt that fails rejects with a code of its own, and signs nobody in', async ({
  page,
}) => {
  await page.evaluate(() => sdk.signOut());
  await page.failVerification();

  expect(await failureOf(page, () => sdk.signInWithPasskey())).toMatchObject({
    code: 'sdk.webauthn_failed',
  });
  expect(await accessTokenOf(page)).toBeNull();
});
