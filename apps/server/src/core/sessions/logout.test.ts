import {
  at,
  claimsOf,
  deleteSession,
  INVALID_TOKEN,
  logout,
  me,
  OK,
  readStatus,
  refresh,
  REFRESH_COOKIE,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, sam, test } from '../../../test/harness/index.js';

test('logout clears the cookie and ends refreshing, and the access token lives out its 15 minutes', async ({
  canopy,
  clock,
}) => {
  const browser = await canopy.signIn(alex);
  const copy = browser.clone();

  const response = await logout(browser);

  expect(response.body).toEqual({ data: { message: 'Logged out' } });
  expect(response.setCookies[REFRESH_COOKIE]).toMatchObject({ value: '', 'max-age': '0' });
  expect(await refresh(copy)).toMatchObject(INVALID_TOKEN);
  expect((await readStatus(canopy, claimsOf(browser).application_id)).body.revoked).toEqual([]);

  clock.advance({ minutes: 14, seconds: 59 });
  expect(await me(browser)).toMatchObject(OK);
  clock.advance({ seconds: 1 });
  expect(await me(browser)).toMatchObject(INVALID_TOKEN);
});

test('after logout the access token can end no session, but can itself be revoked', async ({
  canopy,
}) => {
  const [closed, live] = [await canopy.signIn(alex), await canopy.signIn(alex)];
  await logout(closed);

  expect(await deleteSession(closed, sidOf(live))).toMatchObject(INVALID_TOKEN);
  expect(await deleteSession(live, sidOf(closed))).toMatchObject({ status: 204 });
  expect(await me(closed)).toMatchObject(INVALID_TOKEN);
});

test('reuse after a logout still revokes, as the thief may hold an access token', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  const stale = browser.clone();
  await refresh(browser);
  await logout(browser);

  expect(await refresh(stale)).toMatchObject(INVALID_TOKEN);
  expect(await me(browser)).toMatchObject(INVALID_TOKEN);
});

test('logout needs an access token: the cookie alone ends nothing', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);

  expect(await logout(browser, { token: undefined })).toMatchObject(INVALID_TOKEN);
  expect(await refresh(browser)).toMatchObject(OK);
});

test("with a cookie that is missing, mangled or another person's, the bearer's session ends", async ({
  canopy,
}) => {
  const others = await canopy.signIn(at(sam, 'storefront'));

  for (const cookies of [{}, { [REFRESH_COOKIE]: 'mangled' }, others.jar]) {
    const browser = await canopy.signIn(alex);
    expect(await logout(browser.clone(), { cookies })).toMatchObject(OK);
    expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
  }
  expect(await refresh(others)).toMatchObject(OK);
});

test("with the person's own cookie, the cookie says which session ends", async ({ canopy }) => {
  const [bearer, cookie] = [await canopy.signIn(alex), await canopy.signIn(alex)];

  await logout(bearer.clone(), { cookies: cookie.jar });

  expect(await refresh(cookie)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(bearer)).toMatchObject(OK);
});

test('logging out several times is harmless, and is audited once', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);

  const responses = await Promise.all([1, 2, 3].map(() => logout(browser.clone())));

  expect([...responses, await logout(browser)]).toMatchObject([OK, OK, OK, OK]);
  expect(await canopy.auditEvents('auth.logout')).toHaveLength(1);
});
