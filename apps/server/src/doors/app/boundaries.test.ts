import { createLocalJWKSet, jwtVerify } from 'jose';
import {
  addDiary,
  AppDoor,
  BAD_LOGIN,
  BAD_REFRESH,
  BAD_TOKEN,
  coded,
  doorOf,
  jane,
  OTHER_PASSWORD,
  PURPOSES,
  RESET,
  SIGN_IN,
  TOKENS,
} from '../../../test/harness/app-door.js';
import { me, NO_ACCESS, OK, refresh, REFRESH_COOKIE } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, sam, test } from '../../../test/harness/index.js';
import { signInAsOwner } from '../../../test/harness/management.js';
import { removeMembership } from '../../../test/harness/population.js';

const WRONG_PRINCIPAL = { status: 403, code: 'auth.wrong_principal' };
const KEYS = '/.well-known/jwks.json';
const janeAtDiary = { ...jane, password: 'A-diary-passw0rd' };

test('one email is two users in two Applications, whose passwords, tokens and keys do not cross', async ({
  canopy,
}) => {
  const [notes, diary] = [new AppDoor(canopy), await addDiary(canopy)];
  const [atNotes, atDiary] = [await notes.signUp(), await diary.signUp(janeAtDiary)];
  expect(atNotes.user.id).not.toBe(atDiary.user.id);

  for (const [home, away, person, tokens, slug] of [
    [notes, diary, jane, atNotes, 'notes'],
    [diary, notes, janeAtDiary, atDiary, 'diary'],
  ]) {
    const verifyAt = async (path) =>
      jwtVerify(tokens.access_token, createLocalJWKSet((await canopy.get(path + KEYS)).body));
    const key = await canopy.keyOf(slug);

    expect(await away.login(person)).toMatchObject(BAD_LOGIN);
    expect(await away.me(tokens)).toMatchObject(BAD_TOKEN);
    expect(await away.logout(tokens, { revoke_all: true })).toMatchObject(BAD_TOKEN);
    expect(await away.get('/mfa/factors', { token: tokens.access_token })).toMatchObject(BAD_TOKEN);
    expect(await away.gate(tokens)).toMatchObject(coded(401, 'AUTH_INVALID_TOKEN'));
    expect(await away.refresh(tokens)).toMatchObject(BAD_REFRESH);
    expect(await key.get(`${away.admin}/config`)).toMatchObject(coded(404, 'RESOURCE_NOT_FOUND'));
    for (const path of [away.prefix, ''])
      await expect(verifyAt(path)).rejects.toThrow('no applicable key');

    await verifyAt(home.prefix);
    expect(await home.login(person)).toMatchObject(TOKENS);
    const { body: next } = await home.refresh(tokens);
    // A spent token that is brought to the wrong Application is not reuse.
    await away.refresh(tokens);
    expect(await home.refresh(next)).toMatchObject(TOKENS);
  }
});

test.for(PURPOSES)(
  'a $name code of one Application does nothing in another',
  async (purpose, { canopy }) => {
    const [notes, diary] = [new AppDoor(canopy), await addDiary(canopy)];
    await notes.signUp();
    const atDiary = await diary.signUp(janeAtDiary);
    const code = await notes.code(purpose);
    while ((await diary.code(purpose)) === code);

    expect(await diary.use(purpose, code)).toMatchObject(purpose.invalid);
    expect(await notes.use(purpose, code)).toMatchObject(OK);

    expect((await diary.me(atDiary)).body.email_verified).toBe(false);
    expect(await diary.login(janeAtDiary)).toMatchObject(TOKENS);
  },
);

test('a reset link of one Application, or of the portal, does nothing in another', async ({
  canopy,
}) => {
  const [notes, diary] = [new AppDoor(canopy), await addDiary(canopy)];
  await notes.signUp();
  await diary.signUp(janeAtDiary);
  await notes.code(RESET);
  await canopy.post('/v1/auth/forgot-password', { email: 'owner@acme.com' });
  const resetAt = async (door, email) => {
    const [{ token }] = await canopy.mailTo(email);
    return door.post('/reset-password', { token, newPassword: OTHER_PASSWORD });
  };

  expect(await resetAt(diary, jane.email)).toMatchObject(RESET.invalid);
  expect(await resetAt(notes, 'owner@acme.com')).toMatchObject(RESET.invalid);
  expect(await resetAt(notes, jane.email)).toMatchObject(OK);
});

test("a shared Directory's Application admits its members only, each to itself", async ({
  canopy,
}) => {
  const [storefront, backOffice] = [
    await doorOf(canopy, 'storefront'),
    await doorOf(canopy, 'back-office'),
  ];

  const { body: tokens } = await storefront.login(sam);

  expect((await storefront.me(tokens)).body.email).toBe(sam.email);
  expect(await backOffice.me(tokens)).toMatchObject(BAD_TOKEN);
  expect(await backOffice.refresh(tokens)).toMatchObject(BAD_REFRESH);
  expect(await backOffice.login(alex)).toMatchObject(NO_ACCESS);
  expect(await storefront.post('/signup', jane)).toMatchObject({
    status: 403,
    code: 'auth.signup_disabled',
  });
  expect(await storefront.post('/magic-link', sam)).toMatchObject({
    status: 403,
    code: 'auth.method_not_enabled',
  });
});

test('in a shared Directory, a sign-in code opens only the Application that sent it, and only to a member', async ({
  canopy,
}) => {
  const [storefront, backOffice] = [
    await doorOf(canopy, 'storefront'),
    await doorOf(canopy, 'back-office'),
  ];
  for (const slug of ['storefront', 'back-office'])
    await canopy.configure(slug, { signInMethods: ['email_code'] });
  const code = await storefront.code(SIGN_IN, sam.email);

  expect(await backOffice.use(SIGN_IN, code, sam.email)).toMatchObject(SIGN_IN.invalid);
  expect(await storefront.use(SIGN_IN, code, sam.email)).toMatchObject(TOKENS);
  expect(await backOffice.signInByCode(alex.email)).toMatchObject(NO_ACCESS);

  await canopy.configure('back-office', { signupEnabled: true });
  await removeMembership(canopy, sam, 'back-office');
  expect(await backOffice.signInByCode(alex.email)).toMatchObject(TOKENS);
  expect(await backOffice.signInByCode(sam.email)).toMatchObject(NO_ACCESS);
});

test('a session belongs to the door that opened it', async ({ canopy }) => {
  const storefront = await doorOf(canopy, 'storefront');
  const browser = await canopy.signIn(alex);
  const { body: tokens } = await storefront.login(alex);

  expect(await storefront.me({ access_token: browser.defaults.token })).toMatchObject(
    WRONG_PRINCIPAL,
  );
  expect(await me(canopy, { token: tokens.access_token })).toMatchObject(WRONG_PRINCIPAL);
  expect(await storefront.refresh({ refresh_token: browser.jar[REFRESH_COOKIE] })).toMatchObject(
    BAD_REFRESH,
  );
  expect(
    await refresh(canopy, { cookies: { [REFRESH_COOKIE]: tokens.refresh_token } }),
  ).toMatchObject(BAD_TOKEN);

  expect(await refresh(browser)).toMatchObject(OK);
  expect(await storefront.refresh(tokens)).toMatchObject(TOKENS);
});

test("two nodes that race for an Application's first key make one", async ({ canopy, cluster }) => {
  const nodes = [canopy, await cluster.start()];
  const diary = await addDiary(canopy);

  const [tokens, ...sets] = await Promise.all([
    diary.signUp(),
    ...[1, 0, 1, 0].map((index) => diary.get(KEYS, { via: nodes[index] })),
  ]);

  expect(new Set(sets.map(({ text }) => text)).size).toBe(1);
  expect(sets[0].body.keys.map((key) => Object.keys(key).sort())).toEqual([
    ['alg', 'e', 'kid', 'kty', 'n', 'use'],
  ]);
  expect(await diary.me(tokens, { via: nodes[1] })).toMatchObject(OK);
});

test('a deleted Application takes its key and its tokens with it', async ({ canopy }) => {
  const diary = await addDiary(canopy);
  const tokens = await diary.signUp();
  const stored = () =>
    canopy.db.query('SELECT kid FROM signing_keys WHERE issuer = $1', [`app:${diary.id}`]);
  expect(await stored()).toHaveLength(1);

  await (await signInAsOwner(canopy)).delete(`${ACME}/applications/diary`);

  expect(await stored()).toEqual([]);
  for (const response of [await diary.get(KEYS), await diary.me(tokens), await diary.gate(tokens)])
    expect(response.status).toBe(404);
});
