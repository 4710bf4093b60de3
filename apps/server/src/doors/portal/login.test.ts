import {
  claimsOf,
  handedOut,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  NO_ACCESS,
  OK,
} from '../../../test/harness/direct-api.js';
import { ACME, expect, owner, PORTAL, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { addAccount, updatePerson } from '../../../test/harness/population.js';
import {
  joinAccount,
  PORTAL_PRE_AUTH_COOKIE,
  PORTAL_REFRESH_COOKIE,
  portalLogin,
  portalMe,
  portalRefresh,
  portalSelect,
  switchTo,
} from '../../../test/harness/portal-api.js';

const ACME_APPLICATIONS = ['storefront', 'back-office', 'payroll', 'notes'];
const slugsOf = (applications) => applications.map(({ slug }) => slug).sort();

async function atPicker(canopy, login = owner) {
  const browser = canopy.browser();
  await portalLogin(browser, login);
  return browser;
}

test('with one Application, login gives tokens at once', async ({ canopy }) => {
  const shop = await addAccount(canopy);
  const { id, login } = await joinAccount(canopy, shop, 'solo@example.com', 'owner');
  const response = await portalLogin(canopy, { ...login, email: ' Solo@Example.com ' });

  expect(response.data).toMatchObject({
    requires_account_selection: false,
    requires_application_selection: false,
    token_type: 'Bearer',
    expires_in: 900,
    default_environment_slug: 'production',
    user: { id, email: login.email, first_name: 'Test', last_name: 'Member' },
  });
  expect(handedOut(response)).toEqual(['access_token', PORTAL_REFRESH_COOKIE]);
  expect(claimsOf(response)).toMatchObject({
    type: 'user',
    iss: PUBLIC_URL + PORTAL,
    sub: id,
    account_id: shop.account.id,
    account_slug: 'globex',
    application_id: shop.application.id,
    application_slug: 'shop',
  });
  expect(claimsOf(response)).not.toHaveProperty('permissions');
});

test('with several Applications, login gives only the picker, and a choice gives tokens', async ({
  canopy,
}) => {
  const browser = canopy.browser();
  const picker = await portalLogin(browser, owner);
  const notes = await canopy.tenant('notes');

  expect(picker.data).toMatchObject({
    requires_account_selection: false,
    requires_application_selection: true,
    expires_in: 0,
    account: { account_id: notes.account.id, account_name: 'Acme', account_slug: 'acme-prod' },
  });
  expect(slugsOf(picker.data.applications)).toEqual(ACME_APPLICATIONS.toSorted());
  expect(picker.data.account.applications).toEqual(picker.data.applications);
  expect(picker.data).not.toHaveProperty('accounts');
  expect(handedOut(picker)).toEqual([PORTAL_PRE_AUTH_COOKIE]);
  expect(picker.setCookies[PORTAL_PRE_AUTH_COOKIE]).toMatchObject({
    path: PORTAL,
    httponly: true,
    'max-age': '300',
  });
  expect(await portalMe(canopy, { token: browser.jar[PORTAL_PRE_AUTH_COOKIE] })).toMatchObject(
    INVALID_TOKEN,
  );

  expect(claimsOf(await portalSelect(browser, notes)).application_id).toBe('app_demo');
  expect(Object.keys(browser.jar)).toEqual([PORTAL_REFRESH_COOKIE]);
});

test('with several Accounts, login lists each with its Applications, and any can be chosen', async ({
  canopy,
}) => {
  const shop = await addAccount(canopy);
  await joinAccount(canopy, shop, owner.email, 'viewer');
  const browser = canopy.browser();
  const picker = await portalLogin(browser, owner);

  expect(picker.data).toMatchObject({
    requires_account_selection: true,
    requires_application_selection: false,
    expires_in: 0,
  });
  expect(
    Object.fromEntries(
      picker.data.accounts.map((account) => [account.account_slug, slugsOf(account.applications)]),
    ),
  ).toEqual({ 'acme-prod': ACME_APPLICATIONS.toSorted(), globex: ['shop'] });
  expect(handedOut(picker)).toEqual([PORTAL_PRE_AUTH_COOKIE]);

  const token = (await portalSelect(browser, shop)).data.access_token;
  expect(claimsOf({ defaults: { token } }).account_slug).toBe('globex');
  expect((await canopy.get(`${PORTAL}/accounts`, { token })).body).toEqual({
    items: picker.data.accounts,
  });
});

test('a wrong password, a deactivated user and one with no Account get nothing', async ({
  canopy,
}) => {
  const expectRefused = async (login, refusal) => {
    const response = await portalLogin(canopy, login);
    expect(response).toMatchObject(refusal);
    expect(handedOut(response)).toEqual([]);
  };

  await canopy.db.query('DELETE FROM members');
  await expectRefused(owner, NO_ACCESS);
  await updatePerson(canopy, owner, 'is_active = false');
  await expectRefused(owner, { status: 403, code: 'auth.account_deactivated' });
  await expectRefused({ ...owner, password: 'Not-the-passw0rd' }, INVALID_CREDENTIALS);
  expect(await canopy.auditEvents('auth.login_failed')).toHaveLength(3);
});

test("an Environment's rules for its identities never lock out its portal users", async ({
  canopy,
}) => {
  await canopy.configure('payroll', { signInMethods: [], sessionMaxDays: 1, mfaRequired: true });
  const browser = await canopy.signInToPortal(owner, 'payroll');

  canopy.clock.advance({ days: 2 });
  expect(await portalRefresh(browser)).toMatchObject(OK);
});

test("a choice outside the user's Accounts is refused, and leaves the picker open", async ({
  canopy,
}) => {
  const [shop, notes] = [await addAccount(canopy), await canopy.tenant('notes')];
  const browser = await atPicker(canopy);

  for (const choice of [
    shop,
    { account: notes.account, application: shop.application },
    { account: shop.account, application: notes.application },
    { account: { id: 'unknown' }, application: { id: 'app_unknown' } },
  ]) {
    const refused = await portalSelect(browser, choice);
    expect(refused).toMatchObject(NO_ACCESS);
    expect(handedOut(refused)).toEqual([]);
  }
  expect(await portalSelect(browser, notes)).toMatchObject(OK);
});

test('the picker works once, for 5 minutes, and only while the user is a member', async ({
  canopy,
  clock,
}) => {
  const notes = await canopy.tenant('notes');
  const [raced, late] = [await atPicker(canopy), await atPicker(canopy)];
  expect(await portalSelect(canopy, notes)).toMatchObject(INVALID_TOKEN);

  clock.advance({ minutes: 4, seconds: 59 });
  const answers = await Promise.all([1, 2, 3].map(() => portalSelect(raced.clone(), notes)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401]);
  clock.advance({ seconds: 1 });
  expect(await portalSelect(late, notes)).toMatchObject(INVALID_TOKEN);

  const removed = await atPicker(canopy);
  await canopy.db.query('DELETE FROM members');
  expect(await portalSelect(removed, notes)).toMatchObject(NO_ACCESS);
});

test("switching reaches any of the user's Accounts, and closes the session that it leaves", async ({
  canopy,
}) => {
  const shop = await addAccount(canopy);
  await joinAccount(canopy, shop, owner.email, 'viewer');
  const browser = await canopy.signInToPortal(owner, 'storefront');
  const left = browser.clone();

  const switched = await switchTo(browser, shop);
  expect(switched.data).toMatchObject({ expires_in: 900, default_environment_slug: 'production' });
  expect(handedOut(switched)).toEqual(['access_token', PORTAL_REFRESH_COOKIE]);
  expect(await portalRefresh(left)).toMatchObject(INVALID_TOKEN);
  expect(await switchTo(left, shop)).toMatchObject(INVALID_TOKEN);

  expect(claimsOf(await portalRefresh(browser))).toMatchObject({ account_slug: 'globex' });
  expect((await browser.get(`${PORTAL}/sessions`)).body.items).toMatchObject([
    { application_id: shop.application.id, current: true },
  ]);
});

test("switching to a stranger's Application answers as an unknown one does, and keeps the session", async ({
  canopy,
}) => {
  const browser = await canopy.signInToPortal(owner);
  const foreign = await switchTo(browser, await addAccount(canopy));
  const unknown = await switchTo(browser, { application: { id: 'app_unknown' } });

  expect(foreign).toMatchObject(NO_ACCESS);
  expect(foreign.body).toEqual(unknown.body);
  expect(await portalRefresh(browser)).toMatchObject(OK);
});

test('parallel switches never turn one session into two', async ({ canopy }) => {
  const browser = await canopy.signInToPortal(owner, 'storefront');
  const notes = await canopy.tenant('notes');
  const answers = await Promise.all([1, 2, 3, 4].map(() => switchTo(browser.clone(), notes)));

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
  expect((await browser.get(`${PORTAL}/sessions`)).body.items).toHaveLength(1);
});

test('a member who is removed can neither refresh nor switch back in', async ({ canopy }) => {
  const notes = await canopy.tenant('notes');
  const { id, login } = await joinAccount(canopy, notes, 'leaver@example.com', 'admin');
  await joinAccount(canopy, await addAccount(canopy), login.email, 'owner');
  const inAcme = await canopy.signInToPortal(login, 'notes');
  const inGlobex = await canopy.signInToPortal(login, 'shop');

  await (await canopy.signInToPortal(owner)).delete(`${ACME}/members/${id}`);
  expect(await portalMe(inAcme)).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(inAcme)).toMatchObject(INVALID_TOKEN);
  expect(await switchTo(inGlobex, notes)).toMatchObject(NO_ACCESS);
  expect((await inGlobex.get(`${PORTAL}/accounts`)).body.items).toMatchObject([
    { account_slug: 'globex' },
  ]);
});
