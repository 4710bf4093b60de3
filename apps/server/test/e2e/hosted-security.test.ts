import { DEMO } from '../../src/core/demo/demo.js';
import { AuthenticatorApp } from '../harness/authenticator-app.js';
import { login, me } from '../harness/direct-api.js';
import { alex, expect, mia } from '../harness/index.js';
import {
  alert,
  button,
  enterCode,
  field,
  heading,
  press,
  signIn,
  SLOW,
  test,
} from './hosted-site.js';
import { checkPage } from './page-checks.js';
import { plugIn, WITH_PIN } from './virtual-authenticator.js';

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';

async function recoveryCodes(page) {
  const list = page.getByRole('list', { name: 'Recovery codes' });
  await list.waitFor();
  return list.getByRole('listitem').allTextContents();
}

async function confirm(page, name) {
  await button(page.getByRole('dialog'), name).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test(
  'a challenge takes a wrong code, goes back to the form once dead, and takes a mailed code',
  SLOW,
  async ({ openSite, page, clock }) => {
    const site = await openSite({ application: 'payroll' });
    await site.canopy.configure('payroll', {
      mfaFactorAllowlist: ['totp', 'email_otp'],
      mfaTrustedDeviceDays: 30,
    });
    const app = new AuthenticatorApp(DEMO.totpKey, clock);
    const finish = await site.authorize(page);
    await signIn(page, mia);
    await enterCode(page, app.wrongCode());
    await alert(page, 'The code is wrong');
    await checkPage(page, 'challenge');

    clock.advance({ minutes: 11 });
    await enterCode(page, app.code());
    await heading(page, 'Sign in');
    await alert(page, 'Sign in again');

    await signIn(page, mia);
    await press(page, 'Use a code by email');
    await press(page, 'Email me a code');
    await field(page, 'Code').waitFor();
    await field(page, 'Trust this device').check();
    await enterCode(page, await site.mailedCode(mia.email));
    expect((await finish()).claims().amr).toEqual(['pwd', 'mfa', 'otp']);

    await page.goto(await site.accountUrl('payroll'));
    await button(page, 'Forget Chrome on Linux').waitFor();
    await checkPage(page, 'security');
    await press(page, 'Forget Chrome on Linux');
    await confirm(page, 'Forget');
    await page.getByText('No trusted devices').waitFor();
    await press(page, 'Sign out');
    await signIn(page, mia);
    await enterCode(page, app.nextCode());
    await heading(page, 'Security');
  },
);

test(
  'in the grace an enrolment is offered, and its recovery codes answer a challenge',
  SLOW,
  async ({ openSite, page, clock }) => {
    const site = await openSite({ application: 'storefront' });
    await site.canopy.configure('storefront', { mfaRequired: true });
    const arrive = async () => {
      const finish = await site.authorize(page, { prompt: 'login' });
      await signIn(page, alex);
      return finish;
    };

    let finish = await arrive();
    await button(page, 'Authenticator app').waitFor();
    await checkPage(page, 'enrol-offer');
    await press(page, 'Skip for now');
    expect((await finish()).claims().amr).toEqual(['pwd']);

    finish = await arrive();
    await press(page, 'Authenticator app');
    await page.getByRole('img', { name: 'QR code' }).waitFor();
    await checkPage(page, 'enrol-app');
    clock.advance({ minutes: 6 });
    await enterCode(page, '000000');
    await alert(page, 'Start again');
    await press(page, 'Authenticator app');
    const key = (await page.locator('code').textContent()).replaceAll(' ', '');
    await enterCode(page, new AuthenticatorApp(key, clock).code());
    const codes = await recoveryCodes(page);
    expect(codes).toHaveLength(10);
    await checkPage(page, 'recovery-codes');
    await press(page, 'I have saved them');
    expect((await finish()).claims().email).toBe(alex.email);

    finish = await arrive();
    await press(page, 'Use a recovery code');
    await enterCode(page, codes[0], 'Recovery code');
    expect((await finish()).claims().amr).toContain('mfa');
  },
);

test(
  'a key is added after a step-up, signs in both ways, renews the codes and is removed',
  SLOW,
  async ({ openSite, page, clock }) => {
    const site = await openSite({ application: 'payroll' });
    await site.canopy.configure('payroll', { signInMethods: ['password', 'passkey'] });
    const app = new AuthenticatorApp(DEMO.totpKey, clock);
    await plugIn({ page }, WITH_PIN);
    await page.goto(await site.accountUrl('payroll'));
    await signIn(page, mia);
    await enterCode(page, app.code());

    await press(page, 'Add a factor');
    await field(page, 'Code').waitFor();
    await checkPage(page, 'step-up');
    await enterCode(page, app.nextCode());
    await press(page, 'Security key or passkey');
    await field(page, 'Name').fill('Blue key');
    await checkPage(page, 'enrol-key');
    await confirm(page, 'Add the key');
    await button(page, 'Remove Blue key').waitFor();

    await press(page, 'Sign out');
    await signIn(page, mia);
    await button(page, 'Use your key').waitFor();
    await checkPage(page, 'challenge-key');
    await press(page, 'Use your key');
    await press(page, 'Sign out');
    await heading(page, 'Sign in');
    const finish = await site.authorize(page, { prompt: 'login' });
    await press(page, 'Use a passkey');
    expect((await finish()).claims().amr).toContain('user');

    await page.goto(await site.accountUrl('payroll'));
    await press(page, 'Regenerate');
    await press(page, 'Use your key');
    await press(page, 'Replace my codes');
    const [code] = await recoveryCodes(page);
    await confirm(page, 'I have saved them');

    await press(page, 'Remove Blue key');
    await press(page, 'Use a recovery code');
    await enterCode(page, code, 'Recovery code');
    await confirm(page, 'Remove');
    await button(page, 'Remove Blue key').waitFor({ state: 'detached' });
    expect(await site.canopy.auditEvents('mfa.factor_removed')).toHaveLength(1);
  },
);

test('a person revokes a session and changes their password', SLOW, async ({ openSite, page }) => {
  const site = await openSite();
  const { canopy } = site;
  const elsewhere = await canopy.signIn(alex, { headers: { 'user-agent': FIREFOX } });
  await page.goto(await site.accountUrl('storefront'));
  await signIn(page, alex);

  await press(page, 'Revoke Firefox on Windows');
  await button(page, 'Revoke').waitFor();
  await checkPage(page, 'revoke-session');
  expect((await me(elsewhere)).status).toBe(200);
  await confirm(page, 'Revoke');
  expect(await page.getByText('Firefox').count()).toBe(0);
  expect((await elsewhere.post('/v1/identity/auth/refresh')).status).toBe(401);

  const password = 'Plus + & = % ünd 1 more';
  await press(page, 'Change password');
  await field(page, 'Current password').fill('not the password');
  await enterCode(page, password, 'New password');
  await alert(page, 'The current password is wrong');
  await checkPage(page, 'change-password');
  await field(page, 'Current password').fill(alex.password);
  await confirm(page, 'Change password');
  expect((await login(canopy, { ...alex, password })).status).toBe(200);
  await page.reload();
  await page.getByText('This browser').waitFor();
});
