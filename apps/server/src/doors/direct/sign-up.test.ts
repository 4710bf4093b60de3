import {
  handedOut,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  me,
  NOT_FOUND,
  OK,
  refresh,
} from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { storedPerson } from '../../../test/harness/population.js';
import { founder, portalLogin, register } from '../../../test/harness/portal-api.js';
import { direct, NEW_PASSWORD, newcomer, portal, signUp } from '../../../test/harness/recovery.js';
import { rowCounts } from '../../../test/harness/refused-writes.js';

test('a sign-up gets no tokens, only a mail, and verifying keeps its password and session', async ({
  canopy,
}) => {
  const response = await signUp(canopy, { email: ' Newcomer@Example.com' });
  expect(response).toMatchObject({ status: 202, data: { message: expect.any(String) } });
  expect(handedOut(response)).toEqual([]);
  const browser = await canopy.signIn(newcomer);
  expect((await me(browser)).data).toMatchObject({ last_name: 'Newcomer', email_verified: false });

  const [mail] = await canopy.mailTo(newcomer.email);
  expect(mail.subject).toBe('Verify your email for Notes');
  await direct.verify(canopy, mail.token);
  expect((await me(browser)).data).toMatchObject({ email_verified: true });
  expect(await login(canopy, newcomer)).toMatchObject(OK);
});

test('a sign-up is refused where it is off, from a foreign origin, or by someone signed in', async ({
  canopy,
}) => {
  const origin = 'https://shop.example.com';
  await canopy.allowOrigins('storefront', [origin]);
  const signedIn = await canopy.signIn(alex);
  const { people, outbox } = await rowCounts(canopy.db);

  for (const email of [newcomer.email, alex.email]) {
    expect(await signUp(canopy, { email, application_slug: 'storefront' })).toMatchObject({
      status: 403,
      code: 'auth.signup_disabled',
    });
  }
  expect(await signUp(canopy, { environment_slug: 'development' })).toMatchObject({ status: 403 });
  expect(await signUp(canopy, {}, { origin })).toMatchObject({ code: 'auth.origin_not_allowed' });
  expect(await signUp(signedIn)).toMatchObject({ status: 401, code: 'auth.already_authenticated' });
  expect(await signUp(canopy, { account_slug: 'unknown' })).toMatchObject(NOT_FOUND);
  expect(await signUp(canopy, { application_slug: undefined })).toMatchObject({ status: 400 });
  await canopy.configure('notes', { signInMethods: ['email_code'] });
  expect(await signUp(canopy)).toMatchObject({ status: 403, code: 'auth.method_not_enabled' });
  expect(await rowCounts(canopy.db)).toMatchObject({ people, outbox });
});

test('signing up with a known email changes nothing, and its mail verifies nothing', async ({
  canopy,
}) => {
  const first = await signUp(canopy);
  await canopy.mailTo();
  const before = await storedPerson(canopy, newcomer);

  const second = await signUp(canopy, { password: NEW_PASSWORD, first_name: 'Other' });
  expect([second.status, second.body]).toEqual([202, first.body]);
  const [mail] = await canopy.mailTo(newcomer.email);
  expect(mail.subject).toMatch(/already have an account/);
  expect(mail.link).toContain('/reset-password?');
  expect(await direct.verify(canopy, mail.token)).toMatchObject(INVALID_TOKEN);
  expect(await storedPerson(canopy, newcomer)).toEqual(before);
  expect(await direct.reset(canopy, mail.token)).toMatchObject(OK);
});

test('signing up with a known email joins that person to no Application', async ({ canopy }) => {
  await canopy.configure('back-office', { signupEnabled: true });
  await signUp(canopy, { email: alex.email, application_slug: 'back-office' });

  expect((await login(canopy, alex)).data).toMatchObject({ requires_application_selection: false });
});

test('parallel sign-ups with one email make one person and one verification link', async ({
  canopy,
}) => {
  const { people } = await rowCounts(canopy.db);
  const answers = await Promise.all([1, 2, 3, 4].map(() => signUp(canopy)));

  expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202]);
  expect(await rowCounts(canopy.db)).toMatchObject({ people: people + 1 });
  const mails = await canopy.mailTo(newcomer.email);
  expect(mails.filter(({ link }) => link.includes('/verify-email'))).toHaveLength(1);
});

test("an address's owner who resets takes it from an unproven sign-up, which keeps nothing", async ({
  canopy,
}) => {
  await signUp(canopy);
  const squatter = await canopy.signIn(newcomer, { from: '192.0.2.1' });
  const [verification] = await canopy.mailTo(newcomer.email);

  const { token } = await direct.resetMail(canopy, newcomer);
  expect(await direct.reset(canopy, token)).toMatchObject(OK);

  expect([await me(squatter), await refresh(squatter)]).toMatchObject([
    INVALID_TOKEN,
    INVALID_TOKEN,
  ]);
  expect(await login(canopy, newcomer)).toMatchObject(INVALID_CREDENTIALS);
  expect(await direct.verify(canopy, verification.token)).toMatchObject(INVALID_TOKEN);
  expect(await rowCounts(canopy.db)).toMatchObject({ known_addresses: 0 });
  const rightful = await canopy.signIn({ ...newcomer, password: NEW_PASSWORD });
  expect((await me(rightful)).data).toMatchObject({ email_verified: true });
});

test('a reset takes an address from an unproven portal registration too', async ({ canopy }) => {
  await register(canopy);
  await portal.reset(canopy, (await portal.resetMail(canopy, { email: founder.email })).token);

  expect(await portalLogin(canopy, founder)).toMatchObject(INVALID_CREDENTIALS);
  expect(await portalLogin(canopy, { ...founder, password: NEW_PASSWORD })).toMatchObject(OK);
});
