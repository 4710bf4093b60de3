import {
  at,
  handedOut,
  INVALID_TOKEN,
  login,
  me,
  OK,
  PRE_AUTH_COOKIE,
  refresh,
  select,
} from '../../../test/harness/direct-api.js';
import { alex, expect, mia, owner, sam, test } from '../../../test/harness/index.js';
import { addPerson, storedPerson, updatePerson } from '../../../test/harness/population.js';

const DEACTIVATED = { status: 403, code: 'auth.account_deactivated' };
const UNVERIFIED = { status: 403, code: 'auth.email_not_verified' };
const CLOSED = { status: 403, code: 'auth.method_not_enabled' };

test('a deactivated person gets no token and no picker', async ({ canopy }) => {
  for (const person of [alex, sam]) {
    await updatePerson(canopy, person, 'is_active = false');
    const response = await login(canopy, person);
    expect(response).toMatchObject(DEACTIVATED);
    expect(handedOut(response)).toEqual([]);
  }
});

test("a deactivated person's tokens stop working, even before the session is revoked", async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  await updatePerson(canopy, alex, 'is_active = false');

  expect(await me(browser)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(browser)).toMatchObject(DEACTIVATED);
});

test('an unverified email is refused only where the Environment asks for a verified one', async ({
  canopy,
}) => {
  await updatePerson(canopy, sam, 'email_verified_at = NULL');
  await canopy.configure('back-office', { requireVerifiedEmail: true });
  const browser = canopy.browser();

  expect(await login(browser, at(sam, 'back-office'))).toMatchObject(UNVERIFIED);
  await login(browser, sam);
  expect(await select(browser, await canopy.tenant('back-office'))).toMatchObject(UNVERIFIED);
  expect(await select(browser, await canopy.tenant('storefront'))).toMatchObject(OK);
});

test('a policy that tightens holds up a refresh, and the cookie works again once it is met', async ({
  canopy,
}) => {
  await updatePerson(canopy, alex, 'email_verified_at = NULL');
  const browser = await canopy.signIn(alex);
  await canopy.configure('storefront', { requireVerifiedEmail: true });

  expect(await refresh(browser)).toMatchObject(UNVERIFIED);
  await updatePerson(canopy, alex, 'email_verified_at = created_at');
  expect(await refresh(browser)).toMatchObject(OK);
});

test('a password alone does not open an Application that requires MFA, by any route', async ({
  canopy,
}) => {
  expect(handedOut(await login(canopy, mia))).toEqual([]);
  expect(handedOut(await login(canopy, at(mia, 'payroll')))).toEqual([]);

  const { application } = await canopy.tenant('storefront');
  await canopy.core.memberships.grant((await storedPerson(canopy, mia)).id, application.id);
  const browser = canopy.browser();
  expect(handedOut(await login(browser, mia))).toEqual([PRE_AUTH_COOKIE]);
  const chosen = await select(browser, await canopy.tenant('payroll'));
  expect(handedOut(chosen).filter((name) => name !== PRE_AUTH_COOKIE)).toEqual([]);

  expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
});

test('every Environment but the first is closed until passwords are turned on in it', async ({
  canopy,
}) => {
  const development = at(alex, 'storefront', 'development');
  expect(await login(canopy, development)).toMatchObject(CLOSED);
  expect(await login(canopy, { ...alex, environment_slug: 'development' })).toMatchObject(CLOSED);

  await canopy.configure('storefront', { signInMethods: ['email_code', 'passkey'] }, 'development');
  expect(await login(canopy, development)).toMatchObject(CLOSED);

  await canopy.configure('storefront', { signInMethods: ['password'] }, 'development');
  expect(await login(canopy, development)).toMatchObject(OK);
});

test("another Application's open Environment does not open a closed one", async ({ canopy }) => {
  await canopy.configure('storefront', { signInMethods: [] });

  expect(await login(canopy, alex)).toMatchObject(CLOSED);
});

test('without the password, no answer tells whether an email is known, or in what state', async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');
  await canopy.configure('storefront', { requireVerifiedEmail: true });
  const emails = [alex.email, sam.email, mia.email, owner.email];
  for (const [name, state] of [
    ['deactivated', 'is_active = false'],
    ['unverified', 'email_verified_at = NULL'],
    ['passwordless', 'password_hash = NULL'],
  ]) {
    const person = await addPerson(canopy, storefront, `${name}@acme.com`);
    await updatePerson(canopy, person, state);
    emails.push(person.email);
  }
  const answerTo = async (body, email) => {
    const { status, text, headers } = await login(canopy, {
      ...body,
      email,
      password: 'a wrong guess',
    });
    return { status, text, headers: Object.keys(headers) };
  };

  for (const [body, status] of [
    [alex, 401],
    [at(alex, 'back-office'), 401],
    [at(alex, 'storefront', 'development'), 403],
  ]) {
    const unknown = await answerTo(body, 'nobody@acme.com');
    expect(unknown.status).toBe(status);
    for (const email of emails) expect(await answerTo(body, email), email).toEqual(unknown);
  }
});
