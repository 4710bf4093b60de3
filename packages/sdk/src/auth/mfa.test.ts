import {
  alex,
  clientOf,
  expect,
  mia,
  nextCode,
  signedIn,
  test,
} from '../../test/harness/server.js';

async function enrolled(canopy) {
  await canopy.configure('storefront', { mfaChallengeEnrolled: true });
  const client = await signedIn(canopy);
  const { manualEntryKey, otpauthUri, verify } = await client.mfa.enrollTotp({ label: 'Phone' });
  const code = () => nextCode(canopy.clock, new URL(otpauthUri).searchParams.get('secret'));
  expect(otpauthUri).toContain(manualEntryKey.replaceAll(' ', ''));
  const { recovery_codes: recoveryCodes } = await verify(code());
  const stepUp = () => client.mfa.stepUp({ factor: 'totp', code: code() });
  return { client, recoveryCodes, stepUp };
}

test('an authenticator app is enrolled, and each of its recovery codes signs in once', async ({
  canopy,
}) => {
  const { client, recoveryCodes } = await enrolled(canopy);
  const recover = async () => (await clientOf(canopy).signIn(alex)).recoveryCode(recoveryCodes[0]);

  expect(await client.mfa.listFactors()).toMatchObject([{ type: 'totp', label: 'Phone' }]);
  expect(await recover()).toMatchObject({ status: 'signed_in' });
  await expect(recover()).rejects.toMatchObject({ status: 401 });
});

test('a second factor, new recovery codes and a removal each take a step-up', async ({
  canopy,
}) => {
  const { client, recoveryCodes, stepUp } = await enrolled(canopy);
  const { mfa } = client;

  await expect(mfa.enrollTotp()).rejects.toMatchObject({ code: 'mfa.step_up_required' });
  expect(await mfa.enrollTotp({ stepUp: await stepUp() })).toHaveProperty('otpauthUri');

  const { recovery_codes: fresh } = await mfa.regenerateRecoveryCodes(await stepUp());
  expect(fresh).not.toContain(recoveryCodes[0]);

  const [{ id }] = await mfa.listFactors();
  await mfa.removeFactor(id, await mfa.stepUp({ factor: 'recovery_code', code: fresh[0] }));
  expect(await mfa.listFactors()).toEqual([]);
});

test.for(['forgetDevice', 'forgetAllDevices'])(
  'a remembered device skips the challenge until %s',
  async (forget, { canopy, clock }) => {
    await canopy.configure('payroll', { mfaTrustedDeviceDays: 30 });
    const client = clientOf(canopy);
    await (await client.signIn(mia)).totp(nextCode(clock), { rememberDevice: true });
    await client.signOut();
    expect(await client.signIn(mia)).toMatchObject({ status: 'signed_in' });

    const [{ id }] = await client.mfa.listTrustedDevices();
    await client.mfa[forget](id);
    expect(await client.signIn(mia)).toMatchObject({ status: 'mfa_required' });
  },
);

test('WebAuthn outside a browser says what it needs', async ({ canopy }) => {
  await expect((await signedIn(canopy)).mfa.enrollWebAuthn()).rejects.toMatchObject({
    code: 'sdk.webauthn_failed',
    message: expect.stringContaining('needs a browser'),
  });
});
