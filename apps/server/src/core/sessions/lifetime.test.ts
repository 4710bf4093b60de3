import {
  at,
  INVALID_TOKEN,
  login,
  OK,
  refresh,
  REFRESH_COOKIE,
  withKey,
} from '../../../test/harness/direct-api.js';
import { alex, expect, sam, test } from '../../../test/harness/index.js';

const cookieDays = ({ setCookies }) => setCookies[REFRESH_COOKIE]['max-age'] / 86_400;

test('each refresh token lasts 180 days from its issue', async ({ canopy, clock }) => {
  const [used, idle] = [await canopy.signIn(alex), await canopy.signIn(alex)];

  clock.advance({ days: 180, seconds: -1 });
  expect(cookieDays(await refresh(used))).toBe(180);
  clock.advance({ seconds: 1 });
  expect(await refresh(idle)).toMatchObject(INVALID_TOKEN);

  clock.advance({ days: 179 });
  expect(await refresh(used)).toMatchObject(OK);
  clock.advance({ days: 180 });
  expect(await refresh(used)).toMatchObject(INVALID_TOKEN);
  expect(await canopy.auditEvents('auth.refresh_token_reused')).toEqual([]);
});

test('session_max_days is a cap that neither a refresh nor a retry extends', async ({
  canopy,
  clock,
}) => {
  await canopy.configure('storefront', { sessionMaxDays: 7 });
  const key = withKey('a-key-of-16-char');
  const browser = canopy.browser();
  expect(cookieDays(await login(browser, alex))).toBe(7);

  clock.advance({ days: 5 });
  expect(cookieDays(await refresh(browser))).toBe(2);
  clock.advance({ days: 2, seconds: -1 });
  const previous = browser.clone();
  expect(await refresh(browser, key)).toMatchObject(OK);

  clock.advance({ seconds: 1 });
  expect(await refresh(previous, key)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
});

test('a cap above 180 days does not lengthen a refresh token', async ({ canopy }) => {
  await canopy.configure('storefront', { sessionMaxDays: 365 });

  expect(cookieDays(await login(canopy, alex))).toBe(180);
});

test('a new cap applies to the sessions that are open already, in its Environment only', async ({
  canopy,
  clock,
}) => {
  const capped = await canopy.signIn(at(sam, 'storefront'));
  const uncapped = await canopy.signIn(at(sam, 'back-office'));
  clock.advance({ days: 10 });

  await canopy.configure('storefront', { sessionMaxDays: 7 });

  expect(await refresh(capped)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(uncapped)).toMatchObject(OK);
});
