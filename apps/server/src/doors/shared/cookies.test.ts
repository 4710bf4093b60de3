import {
  at,
  claimsOf,
  handedOut,
  INVALID_TOKEN,
  login,
  logout,
  OK,
  PRE_AUTH_COOKIE,
  refresh,
  REFRESH_COOKIE,
  select,
} from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, PUBLIC_URL, sam, test } from '../../../test/harness/index.js';

const named = (name) => ({ headers: { 'x-canopy-session': name } });

/** What a browser tells cookies apart by, or refuses them for. */
const attributesOf = ({ path, httponly, secure, samesite, partitioned, domain }) => ({
  path,
  httponly,
  secure,
  samesite,
  partitioned,
  domain,
});

test.for([
  ['on loopback are not Secure', PUBLIC_URL, 'lax', { samesite: 'Lax' }],
  ['under https are Secure', 'https://id.example.com', 'lax', { samesite: 'Lax', secure: true }],
  [
    'for a frontend on another site are Partitioned',
    PUBLIC_URL,
    'none',
    { samesite: 'None', secure: true, partitioned: true },
  ],
])(
  'cookies %s, and are cleared as they were set',
  async ([, publicUrl, cookieSameSite, attributes], { cluster }) => {
    const canopy = await cluster.start({ publicUrl });
    await canopy.configure('storefront', { cookieSameSite });
    const browser = canopy.browser();

    const picker = await login(browser, sam);
    const chosen = await select(browser, await canopy.tenant('storefront'));
    const refreshed = await refresh(browser);
    const loggedOut = await logout(browser, { token: refreshed.data.access_token });

    const cookies = [picker, chosen, refreshed, loggedOut].flatMap(({ setCookies }) =>
      Object.values(setCookies),
    );
    expect(cookies.map(attributesOf)).toEqual(
      Array(5).fill({ path: DIRECT, httponly: true, ...attributes }),
    );
    expect(browser.jar).toEqual({});
  },
);

test('two Applications in one browser keep apart by X-Canopy-Session', async ({ canopy }) => {
  const browser = canopy.browser();
  await login(browser, at(sam, 'storefront'), named('shop'));
  await login(browser, sam, named('office'));
  expect(Object.keys(browser.jar)).toEqual([`${REFRESH_COOKIE}.shop`, `${PRE_AUTH_COOKIE}.office`]);

  const backOffice = await canopy.tenant('back-office');
  expect(await select(browser, backOffice, named('shop'))).toMatchObject(INVALID_TOKEN);
  expect(await select(browser, backOffice, named('office'))).toMatchObject(OK);

  const shop = await refresh(browser, named('shop'));
  expect(claimsOf(shop).application_slug).toBe('storefront');
  expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);

  await logout(browser, { ...named('shop'), token: shop.data.access_token });
  expect(Object.keys(browser.jar)).toEqual([`${REFRESH_COOKIE}.office`]);
  expect(claimsOf(await refresh(browser, named('office'))).application_slug).toBe('back-office');
});

test('a session name that is not a slug is refused, and never reaches a cookie', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  const storefront = await canopy.tenant('storefront');

  for (const name of ['', 'Shop', 'a; Domain=example.com', 'a=b', 'a'.repeat(64)]) {
    for (const response of [
      await login(canopy, alex, named(name)),
      await select(canopy, storefront, named(name)),
      await refresh(browser, named(name)),
      await logout(browser, named(name)),
    ]) {
      expect(response, name).toMatchObject({ status: 400, code: 'request.validation_failed' });
      expect(handedOut(response)).toEqual([]);
    }
  }
});
