import {
  claimsOf,
  handedOut,
  INVALID_TOKEN,
  NO_ACCESS,
  NOT_FOUND,
} from '../../../test/harness/direct-api.js';
import { DIRECT, expect, PORTAL, sam } from '../../../test/harness/index.js';
import {
  DIRECT_DOOR,
  ENROLMENT_REQUIRED,
  FOREIGN_ORIGIN,
  INVALID_RESPONSE,
  offered,
  PORTAL_DOOR,
  SIGNED_IN,
  signedIn,
  statusesOf,
  test,
  withKey,
} from '../../../test/harness/mfa.js';
import { addAccount, removeMembership, updatePerson } from '../../../test/harness/population.js';
import { SecurityKey } from '../../../test/harness/security-key.js';
import { Visitor } from '../../../test/harness/visitor.js';

const METHOD_OFF = { status: 403, code: 'auth.method_not_enabled' };
const ACCOUNT = { account_slug: sam.account_slug };

const allowPasskeys = (canopy, applicationSlug, more) =>
  canopy.configure(applicationSlug, { signInMethods: ['password', 'passkey'], ...more });

async function withPasskey(canopy, traits) {
  await allowPasskeys(canopy, 'payroll');
  return withKey(canopy, DIRECT_DOOR, traits);
}

/** A new browser that has asked for options. */
async function begin(canopy, names) {
  const visitor = new Visitor(canopy, DIRECT_DOOR);
  const { data, text } = await visitor.send('/login/passkey/options', { ...ACCOUNT, ...names });
  expect(data, text).toBeDefined();
  const verify = (response, options) =>
    visitor.send(
      '/login/passkey/verify',
      { transit_token: data.transit_token, response },
      { token: undefined, ...options },
    );
  return { visitor, options: data.options, verify };
}

async function signInWith(canopy, key, traits, names) {
  const { options, verify } = await begin(canopy, names);
  return verify(key.get(options, traits));
}

test('a passkey signs in with no email or password, and meets the rule on MFA by itself', async ({
  canopy,
  clock,
}) => {
  const { key } = await withPasskey(canopy);
  clock.advance({ days: 30 });
  const { visitor, options, verify } = await begin(canopy);
  expect(options).toMatchObject({ rpId: 'localhost', userVerification: 'required' });
  expect(options.allowCredentials ?? []).toEqual([]);

  const response = await verify(key.get(options));

  expect(response.data).toMatchObject({
    identity: { email: sam.email },
    mfa_enrollment_pending: false,
  });
  expect(claimsOf(response)).toMatchObject({
    application_slug: 'payroll',
    amr: ['hwk', 'user', 'mfa'],
  });
  expect(await visitor.refresh()).toMatchObject(SIGNED_IN);
  expect((await canopy.auditEvents('auth.login')).at(-1).metadata).toMatchObject({
    method: 'passkey',
  });
});

test('passkeys are refused where the method is off, even if it was on when the options were given', async ({
  canopy,
}) => {
  const ask = (names) => canopy.post(`${DIRECT}/login/passkey/options`, { ...ACCOUNT, ...names });
  expect(await ask()).toMatchObject(METHOD_OFF);
  const { key } = await withPasskey(canopy);
  expect(await ask({ application_slug: 'storefront' })).toMatchObject(METHOD_OFF);
  expect(await ask({ environment_slug: 'development' })).toMatchObject(METHOD_OFF);
  expect(await canopy.post(`${PORTAL}/login/passkey/options`, {})).toMatchObject(NOT_FOUND);

  const { options, verify } = await begin(canopy);
  await canopy.configure('payroll', { signInMethods: ['password'] });

  expect(await verify(key.get(options))).toMatchObject(METHOD_OFF);
});

test('no PIN, the wrong origin, relying party or user, or a counter gone back is refused, and audited', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy, { counter: 5 });
  const faults = [
    { verified: false },
    { origin: 'https://other.example.com' },
    { crossOrigin: true },
    { rpId: 'example.com' },
    { userHandle: 'c29tZW9uZQ' },
    { counter: 5 },
    { counter: 0 },
  ];

  for (const fault of faults) {
    const response = await signInWith(canopy, key, { counter: 6, ...fault });
    expect(response, JSON.stringify(fault)).toMatchObject(INVALID_RESPONSE);
    expect(handedOut(response)).toEqual([]);
  }

  expect(await canopy.auditEvents('auth.login_failed')).toHaveLength(faults.length);
  expect(await signInWith(canopy, key, { counter: 6 })).toMatchObject(SIGNED_IN);
  expect(await signInWith(canopy, key, { counter: 6 })).toMatchObject(INVALID_RESPONSE);
});

test('a key that was enrolled with no PIN is no passkey, even once it has one', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy, { verified: false });

  expect(await signInWith(canopy, key, { verified: true })).toMatchObject(INVALID_RESPONSE);
});

test("another Directory's key, a portal user's and a removed one answer as an unknown key does", async ({
  canopy,
}) => {
  const { visitor, key, factor, recovery_codes } = await withPasskey(canopy);
  const { key: ofOwner } = await withKey(canopy, PORTAL_DOOR);
  await addAccount(canopy);
  for (const slug of ['notes', 'shop']) await allowPasskeys(canopy, slug, { signupEnabled: true });
  const unknown = await signInWith(canopy, new SecurityKey());
  expect(unknown).toMatchObject(INVALID_RESPONSE);

  expect((await signInWith(canopy, key, {}, { application_slug: 'notes' })).text).toBe(
    unknown.text,
  );
  expect(
    (await signInWith(canopy, key, {}, { account_slug: 'globex', application_slug: 'shop' })).text,
  ).toBe(unknown.text);
  expect((await signInWith(canopy, ofOwner)).text).toBe(unknown.text);
  await visitor.delete(
    `/factors/${factor.id}`,
    await visitor.stepUp(recovery_codes[0], 'recovery_code'),
  );
  expect((await signInWith(canopy, key)).text).toBe(unknown.text);
});

test('a ceremony takes one answer, within five minutes, and its signature is good for no other', async ({
  canopy,
  clock,
}) => {
  const { key } = await withPasskey(canopy, { counter: 0 });
  const [raced, next, late] = [await begin(canopy), await begin(canopy), await begin(canopy)];
  const response = key.get(raced.options);
  clock.advance({ minutes: 4, seconds: 59 });

  expect(statusesOf(await Promise.all([1, 2, 3].map(() => raced.verify(response))))).toEqual([
    200, 401, 401,
  ]);
  expect(await next.verify(response)).toMatchObject(INVALID_RESPONSE);
  expect(await next.verify(key.get(next.options))).toMatchObject(INVALID_TOKEN);
  clock.advance({ seconds: 1 });
  expect(await late.verify(key.get(late.options))).toMatchObject(INVALID_TOKEN);
});

test('the picker offers the Applications that take passkeys, and no challenge follows', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy, { synced: true });
  await allowPasskeys(canopy, 'storefront');
  const { visitor, options, verify } = await begin(canopy);

  const { data } = await verify(key.get(options));

  expect(data.applications.map(({ slug }) => slug).sort()).toEqual(['payroll', 'storefront']);
  expect(await visitor.select('back-office')).toMatchObject(NO_ACCESS);
  expect(claimsOf(await visitor.select('payroll')).amr).toEqual(['swk', 'user', 'mfa']);
});

test("a signature made on one Application's site opens only that Application", async ({
  canopy,
}) => {
  const origin = 'https://shop.example.com';
  const { key } = await withPasskey(canopy);
  await allowPasskeys(canopy, 'storefront');
  await canopy.allowOrigins('storefront', [origin]);
  const payroll = { application_slug: 'payroll' };

  expect(claimsOf(await signInWith(canopy, key, { origin })).application_slug).toBe('storefront');
  expect(await signInWith(canopy, key, { origin }, payroll)).toMatchObject(INVALID_RESPONSE);
  expect(
    await canopy.post(`${DIRECT}/login/passkey/options`, { ...ACCOUNT, ...payroll }, { origin }),
  ).toMatchObject(FOREIGN_ORIGIN);
  const { options, verify } = await begin(canopy, payroll);
  expect(await verify(key.get(options), { origin })).toMatchObject(FOREIGN_ORIGIN);
});

test('with different relying parties the Application must be named, and a key serves only its own', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy);
  await allowPasskeys(canopy, 'storefront', { webauthnRpId: 'example.com' });

  expect(await canopy.post(`${DIRECT}/login/passkey/options`, ACCOUNT)).toMatchObject({
    status: 400,
    error: { details: [expect.stringMatching(/^application_slug/)] },
  });
  expect(await signInWith(canopy, key, {}, { application_slug: 'storefront' })).toMatchObject(
    INVALID_RESPONSE,
  );
  expect(await signInWith(canopy, key, {}, { application_slug: 'payroll' })).toMatchObject(
    SIGNED_IN,
  );
});

test('a passkey does not let in someone who is deactivated, or is no member', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy);

  await removeMembership(canopy, sam, 'payroll');
  expect(await signInWith(canopy, key, {}, { application_slug: 'payroll' })).toMatchObject(
    NO_ACCESS,
  );
  await allowPasskeys(canopy, 'storefront');
  await updatePerson(canopy, sam, 'is_active = false');
  expect(await signInWith(canopy, key)).toMatchObject({
    status: 403,
    code: 'auth.account_deactivated',
  });
});

test('where WebAuthn is not an allowed factor, a passkey is followed by a challenge', async ({
  canopy,
}) => {
  const { key } = await withPasskey(canopy);
  await canopy.configure('payroll', { mfaFactorAllowlist: ['totp'] });

  expect(offered(await signInWith(canopy, key))).toEqual(['recovery_code']);
});

test('a passkey enrolled after the deadline does not lift the block', async ({ canopy, clock }) => {
  await allowPasskeys(canopy, 'payroll');
  await signedIn(canopy, DIRECT_DOOR);
  clock.advance({ days: 8 });
  const { key } = await (await signedIn(canopy, DIRECT_DOOR, 'storefront')).enrolKey();

  expect(await signInWith(canopy, key)).toMatchObject(ENROLMENT_REQUIRED);
});
