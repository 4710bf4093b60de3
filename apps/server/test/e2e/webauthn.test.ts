import { claimsOf } from '../harness/direct-api.js';
import { alex, DIRECT, expect, owner, PORTAL } from '../harness/index.js';
import { test as base } from './fixtures.js';
import { Frontend } from './frontend.js';
import {
  NO_PIN,
  plugIn,
  setCounter,
  WITH_PIN,
  withCounterAtZero,
} from './virtual-authenticator.js';

const REFUSED = { status: 401, code: 'mfa.invalid_response' };

/** `frontend` is storefront's page, where MFA is required, passkeys are on, and alex is in the grace. */
const test = base.extend({
  frontend: async ({ canopy, newPage }, use) => {
    const frontend = await Frontend.open(await newPage(), canopy);
    await canopy.allowOrigins('storefront', [frontend.origin]);
    await canopy.configure('storefront', {
      mfaRequired: true,
      signInMethods: ['password', 'passkey'],
    });
    const { data } = await frontend.post(`${DIRECT}/login`, alex);
    expect(data).toMatchObject({ mfa_enrollment_pending: true });
    await use(Object.assign(frontend, { token: data.access_token }));
  },
});

async function enrol(frontend, { door = DIRECT, alter = (response) => response } = {}) {
  const { data } = await frontend.post(`${door}/mfa/webauthn/enroll/options`);
  const enrolled = await frontend.post(`${door}/mfa/webauthn/enroll/verify`, {
    enrollment_token: data.enrollment_token,
    response: alter(await frontend.createCredential(data.options)),
    label: 'Blue key',
  });
  expect(enrolled.error).toBeUndefined();
  return enrolled.data;
}

async function signOut(frontend, door = DIRECT) {
  if (frontend.token) await frontend.post(`${door}/logout`, {});
  frontend.token = undefined;
}

async function meetChallenge(frontend, { challenge_token }, door = DIRECT) {
  const { data } = await frontend.post(`${door}/mfa/challenge/webauthn/options`, {
    challenge_token,
  });
  const response = await frontend.getCredential(data);
  return frontend.post(`${door}/mfa/challenge/webauthn/verify`, { challenge_token, response });
}

async function signInWithPasswordAndKey(frontend) {
  await signOut(frontend);
  const { data } = await frontend.post(`${DIRECT}/login`, alex);
  return meetChallenge(frontend, data.mfa_challenge);
}

/** `overrides` stand for a page that does not pass the options on as they came. */
async function signInWithPasskey(frontend, overrides) {
  await signOut(frontend);
  const { data } = await frontend.post(`${DIRECT}/login/passkey/options`, {
    account_slug: alex.account_slug,
  });
  return frontend.post(`${DIRECT}/login/passkey/verify`, {
    transit_token: data.transit_token,
    response: await frontend.getCredential({ ...data.options, ...overrides }),
  });
}

test('a key enrols, and from then on the browser has no session until the key answers', async ({
  frontend,
}) => {
  await plugIn(frontend, WITH_PIN);
  const { factor, recovery_codes } = await enrol(frontend);
  expect(factor).toMatchObject({ type: 'webauthn', label: 'Blue key' });
  expect(recovery_codes).toHaveLength(10);
  await signOut(frontend);

  const { data } = await frontend.post(`${DIRECT}/login`, alex);
  expect(data.mfa_challenge.available_factors).toEqual(['webauthn', 'recovery_code']);
  expect(data).not.toHaveProperty('access_token');
  expect(await frontend.page.context().cookies()).toEqual([]);

  expect(claimsOf(await meetChallenge(frontend, data.mfa_challenge)).amr).toEqual([
    'pwd',
    'mfa',
    'hwk',
  ]);
  expect(await frontend.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
});

test('a step-up with the key lets its owner remove it, but not enrol it twice', async ({
  frontend,
}) => {
  await plugIn(frontend, WITH_PIN);
  const { factor } = await enrol(frontend);
  const remove = (headers) =>
    frontend.request('DELETE', `${DIRECT}/mfa/factors/${factor.id}`, undefined, headers);
  expect(await remove()).toMatchObject({ status: 401, code: 'mfa.step_up_required' });

  const { data } = await frontend.post(`${DIRECT}/mfa/step-up/webauthn/options`);
  const steppedUp = await frontend.post(`${DIRECT}/mfa/step-up/webauthn/verify`, {
    transit_token: data.transit_token,
    response: await frontend.getCredential(data.options),
  });
  const headers = { 'x-mfa-step-up-token': steppedUp.data.step_up_token };

  const again = await frontend.post(`${DIRECT}/mfa/webauthn/enroll/options`, undefined, headers);
  await expect(frontend.createCredential(again.data.options)).rejects.toThrow('InvalidStateError');

  expect(await remove(headers)).toMatchObject({ status: 204 });
  expect((await frontend.request('GET', `${DIRECT}/mfa/factors`)).body).toEqual({ items: [] });
});

test.for([
  { kind: 'bound to its device', synced: false, method: 'hwk' },
  { kind: 'synced', synced: true, method: 'swk' },
])(
  'a passkey that is $kind signs in with no email, password or challenge',
  async ({ synced, method }, { frontend }) => {
    await plugIn(frontend, {
      ...WITH_PIN,
      transport: 'internal',
      defaultBackupEligibility: synced,
      defaultBackupState: synced,
    });
    await enrol(frontend);

    const signedIn = await signInWithPasskey(frontend);
    expect(signedIn.data).toMatchObject({
      requires_mfa_challenge: false,
      identity: { email: alex.email },
    });
    expect(claimsOf(signedIn).amr).toEqual([method, 'user', 'mfa']);
    expect(await frontend.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
  },
);

test.for([
  { kind: 'CTAP2', protocol: 'ctap2' },
  { kind: 'U2F', protocol: 'u2f' },
])(
  'a $kind key with no PIN is a second factor, and no passkey',
  async ({ protocol }, { frontend }) => {
    const key = await plugIn(frontend, { ...NO_PIN, protocol });
    await enrol(frontend);
    expect(claimsOf(await signInWithPasswordAndKey(frontend)).amr).toEqual(['pwd', 'mfa', 'hwk']);

    const [{ credentialId }] = (await key('getCredentials')).credentials;
    const id = Buffer.from(credentialId, 'base64').toString('base64url');
    const unverified = await signInWithPasskey(frontend, {
      userVerification: 'discouraged',
      allowCredentials: [{ type: 'public-key', id }],
    });
    expect(unverified).toMatchObject(REFUSED);
    expect(unverified.error.details[0]).toMatch(/user verification/i);
  },
);

test('a key that gets its PIN after it was enrolled is still no passkey', async ({ frontend }) => {
  const before = await plugIn(frontend, NO_PIN);
  await enrol(frontend);
  const [credential] = (await before('getCredentials')).credentials;
  await before('removeVirtualAuthenticator');
  const after = await plugIn(frontend, WITH_PIN);
  await after('addCredential', { credential: { ...credential, rpId: 'localhost' } });

  const id = Buffer.from(credential.credentialId, 'base64').toString('base64url');
  const refused = await signInWithPasskey(frontend, {
    allowCredentials: [{ type: 'public-key', id }],
  });
  expect(refused).toMatchObject(REFUSED);
  expect(refused.error.details[0]).toContain('second factor only');
});

test('a key whose counter stays 0 works time after time', async ({ canopy, frontend }) => {
  const key = await plugIn(frontend, WITH_PIN);
  await enrol(frontend, { alter: withCounterAtZero });
  // With -1 the credential has no counter, and signs with 0.
  await setCounter(key, -1);

  for (const signIn of [signInWithPasswordAndKey, signInWithPasswordAndKey, signInWithPasskey])
    expect(claimsOf(await signIn(frontend)).amr).toContain('mfa');
  expect(
    await canopy.db.query(`SELECT sign_count::int FROM factors WHERE type = 'webauthn'`),
  ).toEqual([{ signCount: 0 }]);
});

test('a copy of a key is refused once its counter is behind', async ({ frontend }) => {
  const key = await plugIn(frontend, WITH_PIN);
  await enrol(frontend);
  await setCounter(key, 10);
  expect(await signInWithPasswordAndKey(frontend)).toMatchObject({ status: 200 });

  await setCounter(key, 5);
  expect(await signInWithPasswordAndKey(frontend)).toMatchObject(REFUSED);
});

test('a signature made on a page that the Application does not list is refused', async ({
  canopy,
  frontend,
}) => {
  await plugIn(frontend, WITH_PIN);
  await enrol(frontend);
  const { data } = await canopy.post(`${DIRECT}/login`, alex);
  const { challenge_token } = data.mfa_challenge;
  const options = await canopy.post(`${DIRECT}/mfa/challenge/webauthn/options`, {
    challenge_token,
  });

  // Another port is another origin, under the same relying party.
  const unlisted = await Frontend.open(frontend.page, canopy);
  const response = await unlisted.getCredential(options.data);
  const refused = await canopy.post(`${DIRECT}/mfa/challenge/webauthn/verify`, {
    challenge_token,
    response,
  });
  expect(refused).toMatchObject(REFUSED);
  expect(refused.error.details[0]).toContain('origin');
});

test('a portal user enrols a key, and is challenged for it after the picker', async ({
  cluster,
  canopy,
  newPage,
}) => {
  const frontend = await Frontend.open(await newPage(), canopy);
  const { server } = await cluster.start({ portalOrigins: [frontend.origin] });
  frontend.api = `http://localhost:${server.port}`;
  const { account, application } = await canopy.tenant('storefront');
  const signIn = async () => {
    await frontend.post(`${PORTAL}/login`, owner);
    const choice = { account_id: account.id, application_id: application.id };
    return (await frontend.post(`${PORTAL}/select-application`, choice)).data;
  };

  frontend.token = (await signIn()).access_token;
  await plugIn(frontend, WITH_PIN);
  await enrol(frontend, { door: PORTAL });
  await signOut(frontend, PORTAL);

  const answered = await meetChallenge(frontend, (await signIn()).mfa_challenge, PORTAL);
  expect(claimsOf(answered)).toMatchObject({ type: 'user', amr: ['pwd', 'mfa', 'hwk'] });
});
