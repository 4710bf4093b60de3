import {
  at,
  deleteSession,
  handedOut,
  listSessions,
  login,
  logout,
  me,
  OK,
  refresh,
  select,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, mia, PUBLIC_URL, sam, test as base } from '../../../test/harness/index.js';
import { addAccount, storedPerson } from '../../../test/harness/population.js';

const SHOP = 'https://shop.example.com';
const OFFICE = 'https://office.example.com';
const NOT_ALLOWED = { status: 403, code: 'auth.origin_not_allowed' };

/** None of these speaks for the storefront. */
const REFUSED = [
  OFFICE,
  'null',
  'https://unlisted.example',
  'http://shop.example.com',
  'https://shop.example.com:8443',
  'https://shop.example.com.unlisted.example',
  'http://localhost:3000',
];

const test = base.extend({
  canopy: async ({ cluster }, use) => {
    const canopy = await cluster.start();
    await canopy.allowOrigins('storefront', [SHOP]);
    await canopy.allowOrigins('back-office', [OFFICE]);
    await use(canopy);
  },
});

async function expectRefused(call) {
  for (const origin of REFUSED) {
    const response = await call({ origin });
    expect(response, origin).toMatchObject(NOT_ALLOWED);
    expect(handedOut(response)).toEqual([]);
  }
}

test("a listed origin, the server's own and none at all pass on every route", async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');

  for (const origin of [SHOP, PUBLIC_URL, undefined]) {
    const browser = canopy.browser({ origin });
    expect(await login(browser, sam)).toMatchObject(OK);
    browser.defaults.token = (await select(browser, storefront)).data.access_token;
    const spare = await canopy.signIn(at(sam, 'storefront'), { origin });

    expect(await deleteSession(browser, sidOf(spare))).toMatchObject({ status: 204 });
    for (const call of [refresh, me, listSessions, logout]) {
      expect(await call(browser)).toMatchObject(OK);
    }
  }
});

test('a login from a refused origin opens no session and joins no Application', async ({
  canopy,
}) => {
  await canopy.configure('storefront', { signupEnabled: true });

  await expectRefused((options) => login(canopy, alex, options));
  await expectRefused((options) => login(canopy, at(sam, 'storefront'), options));
  await expectRefused((options) => login(canopy, at(mia, 'storefront'), options));

  expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
  expect(await canopy.core.memberships.of((await storedPerson(canopy, mia)).id)).toHaveLength(1);
});

test('an origin that only another Account lists cannot try a password', async ({ canopy }) => {
  const origin = 'https://globex.example';
  await addAccount(canopy, 'shop');
  await canopy.allowOrigins('shop', [origin]);

  for (const body of [
    alex,
    { ...alex, password: 'a wrong guess' },
    { ...alex, email: 'nobody@acme.com' },
  ]) {
    expect(await login(canopy, body, { origin })).toMatchObject(NOT_ALLOWED);
  }
});

test('the picker offers a page only the Applications that it speaks for', async ({ canopy }) => {
  const browser = canopy.browser({ origin: OFFICE });
  await canopy.allowOrigins('payroll', ['https://payroll.example.com']);

  expect((await login(browser, sam)).data.applications).toMatchObject([{ slug: 'back-office' }]);
  expect(await select(browser, await canopy.tenant('storefront'))).toMatchObject({ status: 403 });
  expect(await login(canopy, sam, { origin: 'https://payroll.example.com' })).toMatchObject(
    NOT_ALLOWED,
  );
});

test('a refused origin does not spend the pre-auth cookie', async ({ canopy }) => {
  const storefront = await canopy.tenant('storefront');
  const browser = canopy.browser();
  await login(browser, sam);

  await expectRefused((options) => select(browser, storefront, options));

  expect(await select(browser, storefront, { origin: SHOP })).toMatchObject(OK);
});

test('a refused origin can neither read, refresh nor end a session, nor have a cookie count as reused', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  const stale = browser.clone();
  await refresh(browser);

  for (const call of [refresh, me, listSessions, logout]) {
    await expectRefused((options) => call(browser, options));
  }
  await expectRefused((options) => deleteSession(browser, sidOf(browser), options));
  await expectRefused((options) => refresh(stale, options));

  expect(await refresh(browser, { origin: SHOP })).toMatchObject(OK);
});

test("a page cannot use its own access token to log out another Application's cookie", async ({
  canopy,
}) => {
  const shop = await canopy.signIn(at(sam, 'storefront'), { origin: SHOP });
  const office = await canopy.signIn(at(sam, 'back-office'), { origin: OFFICE });

  const response = await logout(office, { cookies: shop.jar });

  expect(response).toMatchObject(NOT_ALLOWED);
  expect(handedOut(response)).toEqual([]);
  expect(await refresh(shop)).toMatchObject(OK);
});

test('an origin that is taken off the list stops working at once', async ({ canopy }) => {
  const browser = await canopy.signIn(alex, { origin: SHOP });
  await canopy.allowOrigins('storefront', []);

  expect(await refresh(browser)).toMatchObject(NOT_ALLOWED);
});

test('in dev, loopback origins pass without being listed, and no others', async ({ cluster }) => {
  const dev = await cluster.start({ mode: 'dev' });

  for (const origin of ['http://localhost:3000', 'http://127.0.0.1:5173', 'http://[::1]:3000']) {
    expect(await login(dev, alex, { origin })).toMatchObject(OK);
  }
  for (const origin of ['null', 'http://localhost.unlisted.example', SHOP]) {
    expect(await login(dev, alex, { origin })).toMatchObject(NOT_ALLOWED);
  }
});
