import { AuthenticatorApp } from '../harness/authenticator-app.js';
import { expect } from '../harness/index.js';
import {
  choose,
  dialog,
  fill,
  go,
  input,
  region,
  row,
  rowCount,
  save,
  submit,
  test,
} from './console-driver.js';
import { alert, enterCode, heading, MARKUP, press, signIn, SLOW } from './hosted-site.js';

const founder = { email: 'founder@example.com', password: 'A-founder-passw0rd' };
const guest = { email: 'guest@example.com', password: 'a long walk in the woods' };
const NAMES = { 'First name': MARKUP, 'Last name': MARKUP };
const FULL_NAME = `${MARKUP} ${MARKUP}`;

/** The name is there to be read, and has made no element. */
async function expectText(page) {
  await page.getByText(MARKUP).filter({ visible: true }).first().waitFor();
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'hidden' });
  expect(await page.locator('img[src=x], [onerror]').count()).toBe(0);
}

async function mailedLink(canopy, email) {
  const [{ link, html }] = await canopy.mailTo(email);
  expect(html).not.toContain('<img');
  return { link, html };
}

test(
  'from registration to a revoked MFA session in the audit log, with markup for every name',
  SLOW,
  async ({ openSite, page, newPage, clock }) => {
    const { canopy, url } = await openSite({ registration: 'open', demo: false });
    await page.goto(url);
    await page.getByRole('link', { name: 'Create an Account' }).click();
    await heading(page, 'Create your Account');
    await fill(page, {
      ...NAMES,
      Email: founder.email,
      Password: founder.password,
      'Account name': MARKUP,
      'Application name': MARKUP,
    });
    await press(page, 'Create Account');
    await heading(page, 'Check your mail');

    await page.getByRole('link', { name: 'Back to sign-in' }).click();
    await signIn(page, founder);
    await alert(page, 'Verify your email');
    await canopy.mailTo(founder.email);
    clock.advance({ minutes: 2 });
    await press(page, 'Send the link again');
    await page.getByText('A new link is on its way').waitFor();
    await page.goto((await mailedLink(canopy, founder.email)).link);
    await press(page, 'Verify email');
    await heading(page, 'Your email is verified');
    await page.getByRole('link').click();
    await signIn(page, founder);
    await heading(page, 'Overview');

    await go(page, 'Applications');
    await press(page, 'New Application');
    await submit(page, 'Create Application', { Name: MARKUP, Slug: 'shop' });
    await heading(page, 'Quickstart');
    expect(await input(page, 'Application slug').inputValue()).toBe('shop');
    const securityPage = await input(page, 'Security page').inputValue();
    await go(page, 'Sign-in settings');
    await save(page, 'Multi-factor authentication', { 'Challenge anyone who has a factor': true });
    await save(page, 'Environment', { Name: MARKUP });
    await go(page, 'Invites');
    await press(page, 'Invite someone');
    await submit(page, 'Invite', { Email: guest.email, ...NAMES });

    const theirs = await newPage();
    theirs.setDefaultTimeout(60_000);
    const invitation = await mailedLink(canopy, guest.email);
    expect(invitation.html).toContain('&lt;img src=x');
    await theirs.goto(invitation.link);
    await fill(theirs, { 'New password': guest.password });
    await expectText(theirs);
    await press(theirs, 'Accept the invite');
    await heading(theirs, 'You are all set');
    await theirs.goto(securityPage);
    await signIn(theirs, guest);
    await press(theirs, 'Add a factor');
    await press(theirs, 'Authenticator app');
    const key = (await dialog(theirs).locator('code').textContent()).replaceAll(' ', '');
    const app = new AuthenticatorApp(key, clock);
    await enterCode(theirs, app.code());
    await submit(theirs, 'I have saved them');
    await press(theirs, 'Sign out');
    await signIn(theirs, guest);
    await enterCode(theirs, app.nextCode());
    await heading(theirs, 'Security');
    await expectText(theirs);

    await go(page, 'Identities');
    await page.getByRole('link', { name: FULL_NAME }).click();
    await row(region(page, 'Second factors'), 'Authenticator app').waitFor();
    await rowCount(page, 'Sessions').toBe(1);
    await press(page, 'Revoke');
    await expectText(dialog(page));
    await submit(page, 'Revoke session');
    await page.getByText('No open sessions').waitFor();
    await expectText(page);
    await theirs.reload();
    await heading(theirs, 'Sign in');

    await go(page, 'Audit log');
    for (const [event, actor] of [
      ['Account created', founder.email],
      ['Email verified', founder.email],
      ['Application created', founder.email],
      ['Invite created', founder.email],
      ['Invite accepted', guest.email],
      ['MFA factor added', guest.email],
      ['MFA challenge passed', guest.email],
      ['Signed in', guest.email],
      ['Identity sessions revoked', founder.email],
    ])
      await row(page, event).filter({ hasText: actor }).first().waitFor();
    await press(page, 'Application created');
    await expectText(dialog(page));
    await submit(page, 'Close');

    await go(page, 'API keys');
    await press(page, 'New API key');
    await fill(dialog(page), { Name: MARKUP, Description: MARKUP });
    await press(page, 'Create key');
    await submit(page, 'Done');
    await go(page, 'OAuth clients');
    await press(page, 'New OAuth client');
    await fill(dialog(page), { Name: MARKUP, 'Redirect URIs': 'https://app.example.com/callback' });
    await press(page, 'Create client');
    await submit(page, 'Done');
    await go(page, 'Application settings');
    await press(page, 'Pause');
    await submit(page, 'Pause Application', { Reason: MARKUP });

    const pages = await page.getByRole('navigation').getByRole('link').allTextContents();
    expect(pages).toHaveLength(15);
    for (const name of pages) {
      await go(page, name);
      await expectText(page.getByRole('main'));
    }
    await choose(page, 'Your menu', 'Sign out');
    await signIn(page, founder);
    await heading(page, 'Choose an Application');
    await expectText(page);
  },
);
