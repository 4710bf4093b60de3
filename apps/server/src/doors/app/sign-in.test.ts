import { createLocalJWKSet, jwtVerify } from 'jose';
import {
  AppDoor,
  BAD_LOGIN,
  jane,
  OTHER_PASSWORD,
  RESET,
  SIGN_IN,
  TOKENS,
  VERIFICATION,
} from '../../../test/harness/app-door.js';
import { expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { race } from '../../../test/harness/management.js';

const text = expect.any(String);
const user = (fields) => ({
  id: expect.stringMatching(/^[\da-f-]{36}$/),
  email: jane.email,
  email_verified: false,
  display_name: null,
  avatar_url: null,
  ...fields,
});
const tokens = (fields) => ({
  access_token: text,
  refresh_token: text,
  expires_in: 3600,
  token_type: 'Bearer',
  user: user(fields),
});
const answerOf = ({ status, body }) => [status, body];

test('a user signs up, verifies, signs in, refreshes, reads the profile and logs out', async ({
  canopy,
  clock,
}) => {
  const notes = new AppDoor(canopy);
  const named = { display_name: 'Jane Doe' };
  const verified = { ...named, email_verified: true };
  const createdAt = clock.now().toISOString();

  const signedUp = await notes.post('/signup', { ...jane, ...named });
  expect(answerOf(signedUp)).toEqual([201, { ...tokens(named), message: text }]);
  expect(answerOf(await notes.use(VERIFICATION, await notes.lastCode()))).toEqual([
    200,
    { message: 'Email verified successfully' },
  ]);

  clock.advance({ minutes: 1 });
  const login = await notes.login();
  expect(answerOf(login)).toEqual([200, tokens(verified)]);
  expect(login.setCookies).toEqual({});
  expect(login.headers['cache-control']).toBe('no-store');

  const refreshed = await notes.refresh(login.body);
  expect(answerOf(refreshed)).toEqual([200, tokens(verified)]);
  expect(answerOf(await notes.me(refreshed.body))).toEqual([
    200,
    {
      ...user(verified),
      id: signedUp.body.user.id,
      provider: 'email',
      created_at: createdAt,
      last_sign_in_at: clock.now().toISOString(),
    },
  ]);
  expect(answerOf(await notes.logout(refreshed.body))).toEqual([
    200,
    { message: 'Logged out successfully' },
  ]);
});

test("an access token verifies with its Application's keys, and names the user", async ({
  canopy,
}) => {
  const notes = new AppDoor(canopy);
  const {
    access_token,
    user: { id },
  } = await notes.signUp();
  const keys = await notes.get('/.well-known/jwks.json');

  const { payload } = await jwtVerify(access_token, createLocalJWKSet(keys.body), {
    issuer: `${PUBLIC_URL}/auth/app_demo`,
    algorithms: ['RS256'],
  });

  expect(keys.headers['cache-control']).toBe('public, max-age=300');
  expect(payload).toMatchObject({
    sub: id,
    email: jane.email,
    email_verified: false,
    app_id: 'app_demo',
    application_id: 'app_demo',
    account_slug: 'acme-prod',
    environment_default: true,
    type: 'identity',
    amr: ['pwd'],
    sid: text,
    exp: payload.iat + 3600,
  });
});

test('a sign-in code makes a new user, verified and with no password', async ({ canopy }) => {
  const notes = new AppDoor(canopy);

  expect(answerOf(await notes.post('/magic-link', { email: jane.email }))).toEqual([
    200,
    { message: 'If an account exists with that email, a sign-in code has been sent' },
  ]);
  const first = await notes.use(SIGN_IN, await notes.lastCode());

  expect(answerOf(first)).toEqual([200, tokens({ email_verified: true })]);
  expect((await notes.me(first.body)).body.provider).toBe('email');
  expect((await notes.signInByCode()).body.user.id).toBe(first.body.user.id);
  expect(await notes.login()).toMatchObject(BAD_LOGIN);
  expect(await notes.use(RESET, await notes.code(RESET))).toMatchObject({ status: 200 });
  expect(await notes.login({ ...jane, password: OTHER_PASSWORD })).toMatchObject(TOKENS);
});

test('an email is taken once, however it is typed and however many race for it', async ({
  canopy,
}) => {
  const notes = new AppDoor(canopy);

  expect(await race(4, () => notes.post('/signup', jane))).toEqual([201, 409, 409, 409]);
  expect(
    answerOf(
      await notes.post('/signup', { email: ' User@Example.COM ', password: OTHER_PASSWORD }),
    ),
  ).toEqual([409, { error: 'User already exists', code: 'auth.email_taken' }]);
  expect(await notes.login({ ...jane, email: 'USER@example.com' })).toMatchObject(TOKENS);
  expect(await canopy.mailTo(jane.email)).toHaveLength(1);
});

test('a weak password is refused with each rule that it breaks', async ({ canopy }) => {
  for (const [password, rules] of [
    ['Sh0rt!x', ['8']],
    ['n0-upper-case', ['upper-case']],
    ['N0-LOWER-CASE', ['lower-case']],
    ['No-digit-here', ['digit']],
    ['N0symbolHere', ['symbol']],
    ['qzx', ['8', 'upper-case', 'digit', 'symbol']],
  ]) {
    expect(
      await new AppDoor(canopy).post('/signup', { ...jane, password }),
      password,
    ).toMatchObject({
      status: 400,
      body: { error: text, details: rules.map((rule) => expect.stringContaining(rule)) },
    });
  }
});

test('a wrong password of any length gets the answer of an unknown email', async ({ canopy }) => {
  const notes = new AppDoor(canopy);
  await notes.signUp();

  for (const email of [jane.email, 'nobody@example.com']) {
    for (const password of ['x', OTHER_PASSWORD, 'x'.repeat(500)]) {
      expect(answerOf(await notes.login({ email, password }))).toEqual([
        401,
        { error: 'Invalid credentials', code: 'auth.invalid_credentials' },
      ]);
    }
  }
});

test('unknown fields, a null name and a bearer on a public route are ignored', async ({
  canopy,
}) => {
  const notes = new AppDoor(canopy);
  const extra = { display_name: null, email_verified: true, role: 'admin' };

  const { body } = await notes.post('/signup', { ...jane, ...extra }, { token: 'stale' });

  expect(body.user).toEqual(user());
  for (const token of ['stale', body.access_token])
    expect(await notes.login({ ...jane, ...extra }, { token })).toMatchObject(TOKENS);
});

test('a display name comes back as it was typed', async ({ canopy }) => {
  const names = ['Cher', 'Ana  María de la Cruz', '山田 太郎', '<b>&"', 'x'.repeat(200)];

  for (const [index, name] of names.entries()) {
    const person = { ...jane, email: `user${index}@example.com`, display_name: name };
    expect((await new AppDoor(canopy).signUp(person)).user.display_name).toBe(name);
  }
});

test('where a verified email is required, sign-up gives no tokens until the code is used', async ({
  canopy,
}) => {
  const notes = new AppDoor(canopy);
  await canopy.configure('notes', { requireVerifiedEmail: true });

  expect(await notes.signUp()).toEqual({ user: user(), message: text });
  expect(await notes.login()).toMatchObject({ status: 403, code: 'auth.email_not_verified' });
  await notes.use(VERIFICATION, await notes.lastCode());
  expect(await notes.login()).toMatchObject(TOKENS);
});

test('with sign-up off nobody new gets in, even with a code that was sent before', async ({
  canopy,
}) => {
  const notes = new AppDoor(canopy);
  const email = 'new@example.com';
  const closed = { status: 403, code: 'auth.signup_disabled' };
  await notes.signUp();
  const code = await notes.code(SIGN_IN, email);
  await canopy.configure('notes', { signupEnabled: false });

  expect(await notes.post('/signup', { ...jane, email })).toMatchObject(closed);
  expect(await notes.post('/signup', jane)).toMatchObject(closed);
  expect(await notes.use(SIGN_IN, code, email)).toMatchObject(closed);
  expect(await notes.signInByCode()).toMatchObject(TOKENS);
});

test('a method that is turned off is refused, and the other goes on', async ({ canopy }) => {
  const notes = new AppDoor(canopy);
  const off = { status: 403, code: 'auth.method_not_enabled' };
  await notes.signUpVerified();
  const code = await notes.code(SIGN_IN);

  await canopy.configure('notes', { signInMethods: ['password'] });
  expect(await notes.post('/magic-link', jane)).toMatchObject(off);
  expect(await notes.use(SIGN_IN, code)).toMatchObject(off);
  expect(await notes.login()).toMatchObject(TOKENS);

  await canopy.configure('notes', { signInMethods: ['email_code'] });
  expect(await notes.login()).toMatchObject(off);
  expect(await notes.post('/signup', { ...jane, email: 'new@example.com' })).toMatchObject(off);
  expect(await notes.use(SIGN_IN, code)).toMatchObject(TOKENS);
});
