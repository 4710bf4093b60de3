import {
  at,
  claimsOf,
  deleteSession,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  listSessions,
  login,
  logout,
  me,
  NOT_FOUND,
  OK,
  refresh,
  REFRESH_COOKIE,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, owner, sam, test } from '../../../test/harness/index.js';
import { addAccount, addPerson, portalTokens } from '../../../test/harness/population.js';

test('application_slug skips the picker, and environment_slug picks the Environment', async ({
  canopy,
}) => {
  await canopy.configure('back-office', { signInMethods: ['password'] }, 'development');
  const { environment } = await canopy.tenant('back-office', 'development');
  const development = {
    application_slug: 'back-office',
    environment_id: environment.id,
    environment_slug: 'development',
    environment_default: false,
  };

  expect(claimsOf(await login(canopy, at(sam, 'back-office')))).toMatchObject({
    application_slug: 'back-office',
    environment_slug: 'production',
    environment_default: true,
  });
  const browser = await canopy.signIn(at(sam, 'back-office', 'development'));
  expect(claimsOf(browser)).toMatchObject(development);
  expect(claimsOf(await refresh(browser))).toMatchObject(development);
});

test("an unknown slug is 404, and another Account's answers in the same way", async ({
  canopy,
}) => {
  const foreign = await addAccount(canopy, 'shop');
  await canopy.core.provisioning.createEnvironment(foreign, { name: 'Staging', slug: 'staging' });

  expect(await login(canopy, { ...alex, account_slug: 'unknown' })).toMatchObject(NOT_FOUND);
  for (const [unknown, others] of [
    [at(alex, 'unknown'), at(alex, 'shop')],
    [at(alex, 'storefront', 'unknown'), at(alex, 'storefront', 'staging')],
    [at(alex, undefined, 'unknown'), at(alex, undefined, 'staging')],
  ]) {
    const response = await login(canopy, unknown);
    expect(response).toMatchObject(NOT_FOUND);
    expect((await login(canopy, others)).body).toEqual(response.body);
  }
});

test('an own Directory has its own people, and is reached only by naming its Application', async ({
  canopy,
}) => {
  expect(await login(canopy, at(alex, 'notes'))).toMatchObject(INVALID_CREDENTIALS);
  const namesake = await addPerson(
    canopy,
    await canopy.tenant('notes'),
    alex.email,
    'only for the notes',
  );

  const claims = claimsOf(await login(canopy, at(namesake, 'notes')));

  expect(claims.application_id).toBe('app_demo');
  expect(claims.sub).not.toBe(claimsOf(await login(canopy, alex)).sub);
  expect(await login(canopy, namesake)).toMatchObject(INVALID_CREDENTIALS);
  expect(await login(canopy, at(alex, 'notes'))).toMatchObject(INVALID_CREDENTIALS);
});

test('one email in two Accounts is two people, with their own passwords and sessions', async ({
  canopy,
}) => {
  const globex = await addAccount(canopy, 'storefront');
  const namesake = await addPerson(canopy, globex, alex.email, 'only for globex');

  expect(await login(canopy, { ...alex, password: namesake.password })).toMatchObject(
    INVALID_CREDENTIALS,
  );
  expect(await login(canopy, { ...namesake, password: alex.password })).toMatchObject(
    INVALID_CREDENTIALS,
  );
  expect(await login(canopy, { ...sam, account_slug: 'globex' })).toMatchObject(
    INVALID_CREDENTIALS,
  );

  const here = await canopy.signIn(at(alex, 'storefront'));
  const there = await canopy.signIn(at(namesake, 'storefront'));
  expect(claimsOf(there)).toMatchObject({
    account_id: globex.account.id,
    application_id: globex.application.id,
  });
  expect(claimsOf(there).sub).not.toBe(claimsOf(here).sub);

  expect((await listSessions(there)).body.items).toMatchObject([{ id: sidOf(there) }]);
  expect(await deleteSession(there, sidOf(here))).toMatchObject(NOT_FOUND);
  expect(await logout(there, { cookies: here.jar })).toMatchObject(OK);
  expect(await refresh(here)).toMatchObject(OK);
});

test("a portal user's password and tokens open nothing at the Direct API", async ({ canopy }) => {
  const { accessToken: token, refreshToken } = await portalTokens(canopy);
  const wrongPrincipal = { status: 403, code: 'auth.wrong_principal' };

  expect(await login(canopy, { ...alex, ...owner })).toMatchObject(INVALID_CREDENTIALS);
  expect(await refresh(canopy, { cookies: { [REFRESH_COOKIE]: refreshToken } })).toMatchObject(
    INVALID_TOKEN,
  );
  for (const call of [me, listSessions, logout]) {
    expect(await call(canopy, { token })).toMatchObject(wrongPrincipal);
  }
  expect(await deleteSession(canopy, 'any', { token })).toMatchObject(wrongPrincipal);
});
