import * as oidc from 'openid-client';
import { alex, expect } from '../harness/index.js';
import { INVALID_GRANT } from '../harness/relying-party.js';
import { alert, button, field, heading, press, signIn, SLOW, test } from './hosted-site.js';
import { checkPage } from './page-checks.js';

const STOREFRONT = { application: 'storefront' };
const NEW_PASSWORD = 'A-new-passw0rd-of-note';

test(
  'under a path prefix, a forgotten password is reset, and signing out asks first',
  SLOW,
  async ({ openSite, page }) => {
    const site = await openSite({ ...STOREFRONT, prefix: '/id' });
    const strays = [];
    page.context().on('request', (request) => {
      if (![`${site.url}/`, site.appUrl].some((base) => request.url().startsWith(base)))
        strays.push(request.url());
    });
    const finish = await site.authorize(page, { login_hint: alex.email });
    await press(page, 'Forgot password?');
    await checkPage(page, 'forgot-password');
    await press(page, 'Email me a link');
    await heading(page, 'Check your email');
    await checkPage(page, 'reset-sent');

    const tab = await page.context().newPage();
    await tab.goto((await site.canopy.mailTo(alex.email))[0].link);
    await field(tab, 'New password').fill(NEW_PASSWORD);
    await press(tab, 'Set password');
    await tab.getByRole('link', { name: 'Go to your account' }).click();
    await heading(tab, 'Sign in');
    expect(tab.url()).toBe(await site.accountUrl('storefront'));

    await press(page, 'Back to sign in');
    await signIn(page, { ...alex, password: NEW_PASSWORD });
    const tokens = await finish();

    const goodbye = { post_logout_redirect_uri: `${site.appUrl}/goodbye`, state: 'kept' };
    const logout = oidc.buildEndSessionUrl(site.party.config, goodbye).href;
    await page.goto(logout);
    await heading(page, 'Sign out?');
    await checkPage(page, 'sign-out');
    await press(page, 'Stay signed in');
    await heading(page, 'You are still signed in');
    const renewed = await site.party.refresh(tokens);
    expect(renewed.status).toBe(200);

    await page.goto(logout);
    await press(page, 'Sign out');
    await page.waitForURL(`${site.appUrl}/goodbye?state=kept`);
    expect(await site.party.refresh(renewed.body)).toMatchObject(INVALID_GRANT);
    await page.goto(`${site.url}/oauth/logout`);
    await heading(page, 'You are signed out');
    await checkPage(page, 'signed-out');
    expect(strays).toEqual([]);
  },
);

test(
  'a request that cannot be served says so, and offers no form',
  SLOW,
  async ({ openSite, page }) => {
    const site = await openSite(STOREFRONT);
    await site.authorize(page, { redirect_uri: `${site.appUrl}/elsewhere` });
    await alert(page, 'redirect_uri');
    await checkPage(page, 'bad-request');

    for (const [path, title] of [
      ['/sign-in', 'Start from your app'],
      ['/sign-in?client_id=unknown', 'This app is not known here'],
      ['/account/unknown', 'This app is not known here'],
    ]) {
      await page.goto(site.url + path);
      await heading(page, title);
    }
    await checkPage(page, 'unknown-app');

    await site.canopy.configure('storefront', { signInMethods: [] });
    await site.authorize(page);
    await page.getByText('Signing in is turned off').waitFor();
    expect(await button(page, 'Sign in').count()).toBe(0);
  },
);

test(
  "the start page of dev leads to a sign-in with the demo's people",
  SLOW,
  async ({ openSite, page }) => {
    const site = await openSite({ mode: 'dev' });
    await site.canopy.db.query('UPDATE installation SET is_demo = true');
    try {
      await page.goto(site.url);
    } finally {
      // The mark outlasts a test, and would keep the next one's server from starting.
      await site.canopy.db.query('UPDATE installation SET is_demo = false');
    }
    await page.getByText(alex.password).waitFor();
    await checkPage(page, 'start');
    const links = await page
      .getByRole('link')
      .evaluateAll((all) => all.map((link) => link.pathname));
    expect(links).toEqual(expect.arrayContaining(['/console', '/dev/mail', '/docs']));

    await page.getByRole('link', { name: 'Sign in to Storefront' }).click();
    await signIn(page, alex);
    await heading(page, 'Security');
  },
);

test(
  'revoking a connected app on the security page signs the browser out',
  SLOW,
  async ({ openSite, page }) => {
    const site = await openSite(STOREFRONT);
    const finish = await site.authorize(page);
    await signIn(page, alex);
    const tokens = await finish();

    await page.goto(await site.accountUrl('storefront'));
    await press(page, 'Revoke Chrome on Linux');
    await press(page, 'Revoke');
    await heading(page, 'Sign in');
    expect(await site.party.refresh(tokens)).toMatchObject(INVALID_GRANT);
  },
);

test('the page check notices each kind of fault', SLOW, async ({ page, listen }) => {
  const url = await listen((_request, response) =>
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': "style-src 'none'",
      })
      .end('<style>p{}</style><input size=100><script>throw new Error("Uncaught here")</script>'),
  );
  await page.goto(url);
  const { actual } = await checkPage(page, 'faulty').catch((failure) => failure);
  for (const fault of [/light: label/, /px wide/, /Content.Security.Policy/, /Uncaught here/])
    expect(String(actual)).toMatch(fault);
});
