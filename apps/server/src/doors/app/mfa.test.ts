import { decodeJwt } from 'jose';
import {
  addDiary,
  AppDoor,
  BAD_TOKEN,
  jane,
  OTHER_PASSWORD,
  RESET,
  SIGN_IN,
  TOKENS,
} from '../../../test/harness/app-door.js';
import { test as base, DIRECT, expect } from '../../../test/harness/index.js';
import { loginTo } from '../../../test/harness/management.js';
import { fromNow } from '../../../test/harness/mfa.js';
import { updatePerson } from '../../../test/harness/population.js';
import { statusesOf } from '../../../test/harness/recovery.js';

const CHALLENGED = { status: 401, error: 'MFA required', code: 'mfa.required' };

/** `notes` requires MFA, and Jane has an authenticator app there. */
const test = base.extend({
  enrolled: async ({ canopy }, use) => {
    const notes = new AppDoor(canopy);
    const tokens = await notes.signUpVerified();
    const enrolment = await notes.enrolTotp(tokens);
    await canopy.configure('notes', {
      mfaRequired: true,
      mfaFactorAllowlist: ['totp', 'email_otp'],
      mfaTrustedDeviceDays: 30,
    });
    await use({ ...enrolment, notes, tokens });
  },
});

const tokenOf = ({ body }) => ({ challenge_token: body.mfa_challenge.challenge_token });

test('a password earns a challenge in a 401, and its answer the tokens, as bare JSON', async ({
  enrolled: { notes, app, factor },
  clock,
}) => {
  const login = await notes.login();
  expect([login.status, login.body]).toEqual([
    401,
    {
      error: 'MFA required',
      code: 'mfa.required',
      mfa_challenge: {
        challenge_token: expect.any(String),
        available_factors: ['totp', 'email_otp', 'recovery_code'],
        expires_at: fromNow(clock, { minutes: 10 }),
      },
    },
  ]);
  const answer = (code) => notes.post('/mfa/challenge/totp', { ...tokenOf(login), code });

  expect((await answer(app.wrongCode())).body).toEqual({
    error: expect.any(String),
    code: 'mfa.invalid_code',
  });
  const { body } = await answer(app.nextCode());

  expect(Object.keys(body).sort()).toEqual([
    'access_token',
    'expires_in',
    'refresh_token',
    'token_type',
    'user',
  ]);
  expect(decodeJwt(body.access_token).amr).toContain('mfa');
  expect(await notes.refresh(body)).toMatchObject(TOKENS);
  expect((await notes.get('/mfa/factors', { token: body.access_token })).body.items).toMatchObject([
    { id: factor.id },
  ]);
  expect(await answer(app.nextCode())).toMatchObject(BAD_TOKEN);
});

test('a sign-in code earns only a challenge, which a second mail cannot answer', async ({
  enrolled: { notes, app },
}) => {
  const challenge = await notes.signInByCode();

  expect(challenge).toMatchObject(CHALLENGED);
  expect(challenge.text).not.toMatch(/access_token|refresh_token/);
  expect(challenge.body.mfa_challenge.available_factors).toEqual(['totp', 'recovery_code']);
  expect(await notes.post('/mfa/challenge/email-otp/send', tokenOf(challenge))).toMatchObject({
    status: 400,
    code: 'mfa.factor_unavailable',
  });
  expect(
    await notes.post('/mfa/challenge/totp', { ...tokenOf(challenge), code: app.nextCode() }),
  ).toMatchObject(TOKENS);
});

test('a password reset leaves the second factor in place', async ({ enrolled: { notes } }) => {
  await notes.use(RESET, await notes.code(RESET));

  expect(await notes.login({ ...jane, password: OTHER_PASSWORD })).toMatchObject(CHALLENGED);
});

test("guesses at mailed codes leave the second factor's budget alone", async ({
  enrolled: { notes, app },
}) => {
  expect((await statusesOf(11, () => notes.use(SIGN_IN, 'no code'))).at(-1)).toBe(429);

  const answer = { ...tokenOf(await notes.login()), code: app.nextCode() };
  expect(await notes.post('/mfa/challenge/totp', answer)).toMatchObject(TOKENS);
});

test('a challenge is answered only at the door and the Application that set it, by an active user', async ({
  canopy,
  enrolled: { notes, app },
}) => {
  const diary = await addDiary(canopy);
  await diary.signUp();
  const code = app.nextCode();
  const own = { ...tokenOf(await notes.login()), code };
  const direct = { ...tokenOf({ body: (await loginTo(canopy, 'notes', jane)).data }), code };

  expect(await diary.post('/mfa/challenge/totp', own)).toMatchObject(BAD_TOKEN);
  expect(await canopy.post(`${DIRECT}/mfa/challenge/totp`, own)).toMatchObject(BAD_TOKEN);
  expect(await notes.post('/mfa/challenge/totp', direct)).toMatchObject(BAD_TOKEN);
  expect(await notes.post('/mfa/challenge/totp', own)).toMatchObject(TOKENS);

  const late = { ...tokenOf(await notes.login()), code: app.nextCode() };
  await updatePerson(canopy, jane, 'is_active = false');
  expect(await notes.post('/mfa/challenge/totp', late)).toMatchObject({
    status: 403,
    code: 'auth.account_deactivated',
  });
});

test("a trusted device's cookie is kept to the Application's path, and spares the challenge", async ({
  enrolled: { notes, app },
}) => {
  const answer = { ...tokenOf(await notes.login()), code: app.nextCode(), remember_device: true };
  const { ca_trusted_device: cookie } = (await notes.post('/mfa/challenge/totp', answer))
    .setCookies;

  expect(cookie).toMatchObject({ path: notes.prefix, httponly: true });
  expect(await notes.login(jane, { cookies: { ca_trusted_device: cookie.value } })).toMatchObject(
    TOKENS,
  );
  expect(await notes.login()).toMatchObject(CHALLENGED);
});

test('a user with no factor has the grace, and after it no way in', async ({ canopy, clock }) => {
  const notes = new AppDoor(canopy);
  const tooLate = { status: 403, code: 'mfa.enrollment_required' };
  await canopy.configure('notes', { mfaRequired: true, mfaGracePeriodDays: 2 });

  const tokens = await notes.signUpVerified();
  expect(tokens).toMatchObject({
    mfa_enrollment_pending: true,
    grace_expires_at: fromNow(clock, { days: 2 }),
  });

  clock.advance({ days: 2 });
  expect(await notes.login()).toMatchObject(tooLate);
  expect(await notes.signInByCode()).toMatchObject(tooLate);
  expect(await notes.refresh(tokens)).toMatchObject(tooLate);
});

test('with no grace, a sign-up makes the user and gives no tokens', async ({ canopy }) => {
  await canopy.configure('notes', { mfaRequired: true, mfaGracePeriodDays: 0 });

  expect(Object.keys(await new AppDoor(canopy).signUp()).sort()).toEqual(['message', 'user']);
});

test('an unproven sign-up enrols no factor', async ({ canopy }) => {
  const notes = new AppDoor(canopy);
  const { access_token: token } = await notes.signUp();

  expect(await notes.post('/mfa/totp/enroll/start', undefined, { token })).toMatchObject({
    status: 403,
    code: 'auth.email_not_verified',
  });
});
