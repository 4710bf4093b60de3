import { decodeJwt } from 'jose';
import { AuthenticatorApp } from '../../../test/harness/authenticator-app.js';
import { alex, API, describe, expect, mia } from '../../../test/harness/index.js';
import { removeMembership, storedPerson } from '../../../test/harness/population.js';
import {
  BAD_CODE,
  jane,
  landed,
  LANDING,
  Social,
  test,
  TOKENS,
} from '../../../test/harness/social.js';
import { DEMO } from '../demo/demo.js';

const TO_LANDING = { redirect_to: LANDING };
const MFA_DUE = { status: 401, body: { error: 'MFA required', mfa_challenge: expect.any(Object) } };
const accountOf = ({ email }) => ({ ...jane, email });

async function googleAt(canopy, standIn, applicationSlug, settings = {}) {
  const social = await Social.at(canopy, standIn, applicationSlug);
  await social.register('google');
  await canopy.configure(applicationSlug, settings);
  return social;
}

/** Runs a sign-in to its end, and gives `tokens` or the name of its refusal. */
const ENDINGS = {
  'no redirect': async (social, account) => nameOf(await social.signIn('google', account)),
  'a one-time code': async (social, account) => {
    const { code, error } = landed(await social.signIn('google', account, TO_LANDING));
    return error ?? nameOf(await social.exchange(code));
  },
  'tokens in the redirect': async (social, account) => {
    const { error, ...rest } = landed(await social.signIn('google', account, TO_LANDING));
    return rest.access_token ? 'tokens' : error;
  },
};

function nameOf({ body, code }) {
  if (body.access_token) return 'tokens';
  return code === 'mfa.required' ? 'mfa_required' : code.split('.')[1];
}

describe.for(Object.keys(ENDINGS))('with %s', (ending) => {
  const end = ENDINGS[ending];
  const settings = { tokensInRedirect: ending === 'tokens in the redirect' };

  test('MFA cannot be skipped', async ({ canopy, standIn }) => {
    const payroll = await googleAt(canopy, standIn, 'payroll', settings);
    // The first time links, and the second finds the link.
    expect(await end(payroll, accountOf(mia))).toBe('mfa_required');
    expect(await end(payroll, accountOf(mia))).toBe('mfa_required');
    expect(await canopy.db.query('SELECT 1 FROM sessions')).toEqual([]);
  });

  test('someone who is past the time to enrol gets nothing', async ({ canopy, standIn }) => {
    const strict = { ...settings, mfaRequired: true, mfaGracePeriodDays: 0 };
    const shop = await googleAt(canopy, standIn, 'storefront', strict);
    expect(await end(shop, accountOf(alex))).toBe('enrollment_required');
  });

  test('a deactivated person gets nothing, linked or not', async ({ canopy, standIn }) => {
    const shop = await googleAt(canopy, standIn, 'storefront', settings);
    expect(await end(shop, accountOf(alex))).toBe('tokens');
    const { id } = await storedPerson(canopy, alex);
    const patched = await shop.admin.patch(`${API}/identities/${id}`, { is_active: false });
    expect(patched.status, patched.text).toBe(200);

    expect(await end(shop, accountOf(alex))).toBe('account_deactivated');
    expect(await end(shop, { ...accountOf(alex), id: '2' })).toBe('account_deactivated');
    expect(await canopy.auditEvents('auth.login')).toHaveLength(1);
    expect(await canopy.auditEvents('auth.provider_linked')).toHaveLength(1);
  });

  test('with sign-up off, only members get in', async ({ canopy, standIn }) => {
    const shop = await googleAt(canopy, standIn, 'storefront', settings);
    expect(await end(shop, jane)).toBe('signup_disabled');
    expect(await storedPerson(canopy, jane)).toBeUndefined();
    expect(await end(shop, { ...accountOf(mia), id: '2' })).toBe('no_application_access');
    expect(await end(shop, accountOf(alex))).toBe('tokens');
  });

  test('a removed member stays out, though sign-up is on', async ({ canopy, standIn }) => {
    const notes = await googleAt(canopy, standIn, 'notes', settings);
    expect(await end(notes, jane)).toBe('tokens');
    await removeMembership(canopy, jane, 'notes');
    expect(await end(notes, jane)).toBe('no_application_access');
  });

  test('require_verified_email holds back an unproven address', async ({ canopy, standIn }) => {
    const strict = { ...settings, requireVerifiedEmail: true };
    const notes = await googleAt(canopy, standIn, 'notes', strict);
    expect(await end(notes, { ...jane, verified: false })).toBe('email_not_verified');
    expect(await end(notes, jane)).toBe('tokens');
  });
});

test('the challenge of an exchange spends the code, and its answer signs in', async ({
  canopy,
  clock,
  standIn,
}) => {
  const payroll = await googleAt(canopy, standIn, 'payroll');
  const code = await payroll.codeOf('google', accountOf(mia));
  const challenged = await payroll.exchange(code);
  expect(challenged).toMatchObject(MFA_DUE);
  expect(await payroll.exchange(code)).toMatchObject(BAD_CODE);

  const answer = await canopy.post(`${payroll.auth}/mfa/challenge/totp`, {
    challenge_token: challenged.body.mfa_challenge.challenge_token,
    code: new AuthenticatorApp(DEMO.totpKey, clock).code(),
  });
  expect(answer).toMatchObject(TOKENS);
  const token = answer.body.access_token;
  expect(decodeJwt(token).amr).toEqual(expect.arrayContaining(['fed', 'mfa']));
  expect((await canopy.get(`${payroll.auth}/me`, { token })).body.provider).toBe('google');
});

test('a code is worth nothing to someone deactivated after it was issued', async ({
  canopy,
  social,
}) => {
  await social.register('google');
  const code = await social.codeOf('google', jane);
  const { id } = await storedPerson(canopy, jane);
  await social.admin.patch(`${API}/identities/${id}`, { is_active: false });
  expect(await social.exchange(code)).toMatchObject(BAD_CODE);
});

test('an Environment with no sign-in method is closed at each step', async ({ canopy, social }) => {
  await social.register('google');
  const code = await social.codeOf('google', jane);
  const { finish } = await social.begin('google', jane);
  await canopy.configure('notes', { signInMethods: [] });

  for (const answer of [await social.start('google'), await finish(), await social.exchange(code)])
    expect(answer).toMatchObject({ status: 403, code: 'auth.method_not_enabled' });
});

test('sign-in goes on while the Application is paused', async ({ social }) => {
  await social.register('google');
  const paused = await social.admin.patch('/v1/app_demo/config/pause', { paused: true });
  expect(paused.status).toBe(200);
  expect(await social.exchange(await social.codeOf('google', jane))).toMatchObject(TOKENS);
});

test('audit-logs lists oauth_login and oauth_login_failed', async ({ social }) => {
  await social.register('google');
  const { body } = await social.exchange(await social.codeOf('google', jane));
  await social.signIn('google', null);
  await social.signIn('google', { ...jane, id: '2', verified: false });
  const logs = async (type) =>
    (await social.admin.get(`/v1/app_demo/audit-logs?event_type=${type}`)).body.logs;
  const failure = (reason) => ({
    event_type: 'oauth_login_failed',
    success: false,
    error_message: expect.any(String),
    event_data: { provider: 'google', reason },
  });

  expect(await logs('oauth_login')).toMatchObject([
    {
      event_type: 'oauth_login',
      success: true,
      actor_id: body.user.id,
      event_data: { provider: 'google', email: jane.email },
    },
  ]);
  expect(await logs('oauth_login_failed')).toMatchObject([
    failure('social.email_not_proven'),
    failure('social.access_denied'),
  ]);
  expect([...(await logs('login')), ...(await logs('login_failed'))]).toEqual([]);
});

test('an address gets 30 bad callbacks in 15 minutes', async ({ cluster, standIn }) => {
  const canopy = await cluster.start({ outbound: standIn.outbound, throttle: 'strict' });
  const callback = () => canopy.get('/auth/app_demo/oauth/google/callback?state=x');
  for (let count = 0; count < 30; count++) expect((await callback()).status).toBe(400);
  expect(await callback()).toMatchObject({ status: 429, code: 'RATE_LIMITED' });
});
