import { login } from '../harness/direct-api.js';
import { alex, expect, owner } from '../harness/index.js';
import {
  addMember,
  create,
  INVITES,
  KEYS,
  MEMBER_INVITES,
  PRODUCTION,
  signInAsOwner,
} from '../harness/management.js';
import { choose, dialog, enterConsole, fill, go, input, submit, test } from './console-driver.js';
import { heading, press, signIn, SLOW } from './hosted-site.js';
import { checkPage } from './page-checks.js';

/** Goes on after a failure, so that one run reports on every page. */
async function check(page, title) {
  const name = `console-${title.toLowerCase().replaceAll(' ', '-')}`;
  await checkPage(page, name).catch((error) =>
    expect.soft(error.actual ?? error, name).toEqual([]),
  );
}

/** Puts a row in every table. */
async function furnish(canopy) {
  const admin = await signInAsOwner(canopy);
  await create(admin, INVITES, { email: 'kim@example.com', first_name: 'Kim', last_name: 'Lee' });
  await create(admin, MEMBER_INVITES, { email: 'new.admin@example.com', role: 'admin' });
  await create(admin, KEYS, {
    name: 'Backend',
    access_mode: 'scoped',
    scopes: ['identity.view', 'identity.manage'],
  });
  const client = {
    name: 'Web app',
    client_type: 'confidential',
    redirect_uris: ['https://app.example.com/callback'],
  };
  await create(admin, `${PRODUCTION}/oauth-clients`, client);
  await canopy.signIn(alex);
  await login(canopy, { ...alex, password: 'not the password' });
  await canopy.mailTo('kim@example.com');
}

test('the pages before sign-in pass the checks', SLOW, async ({ openSite, page }) => {
  const { url } = await openSite({ registration: 'open' });
  for (const [path, title] of [
    ['register', 'Create your Account'],
    ['forgot-password', 'Reset your password'],
    ['sign-in', 'Sign in to the console'],
  ]) {
    await page.goto(`${url}/console/${path}`);
    await heading(page, title);
    await check(page, path);
  }
  await signIn(page, owner);
  await heading(page, 'Choose an Application');
  await check(page, 'picker');
});

test.for([
  'Identities, Social providers, Application settings, Quickstart, Invites',
  'API keys, OAuth clients, Sign-in settings, Applications, Directory',
  'Members, Audit log, Mail, Account settings',
])('%s pass the checks', SLOW, async (titles, { site, page }) => {
  await furnish(site.canopy);
  for (const title of titles.split(', ')) {
    await go(page, title);
    await check(page, title);
  }
});

test(
  "the overview, an identity and one's own security pass the checks",
  SLOW,
  async ({ site, page }) => {
    await page.getByText('No sign-ins in the last 30 days').waitFor();
    await check(page, 'overview empty');
    await furnish(site.canopy);
    await page.reload();
    await page
      .getByRole('application')
      .filter({ hasText: 'Sign-ins and failures by day' })
      .waitFor();
    for (const label of ['Sign-ins', 'Failed sign-ins', 'Pending invites'])
      await page
        .getByRole('group', { name: label, exact: true })
        .getByText('1', { exact: true })
        .waitFor();
    await check(page, 'overview');

    await go(page, 'Identities');
    await page.getByRole('link', { name: 'Alex Singh' }).click();
    await heading(page, 'Sessions');
    await check(page, 'identity');
    await choose(page, 'Your menu', 'Your security');
    await heading(page, 'Your security');
    await check(page, 'security');
    await page.getByRole('button', { name: 'Switch Application' }).click();
    await page.getByRole('menu').waitFor();
    await check(page, 'switcher');
  },
);

test.for([
  {
    kind: 'people and Applications',
    dialogs: {
      Identities: 'New identity',
      Invites: 'Invite someone',
      Members: 'Invite a member',
      Applications: 'New Application',
    },
  },
  {
    kind: 'clients, deletion and events',
    dialogs: {
      'OAuth clients': 'New OAuth client',
      'Social providers': 'Set up Apple',
      'Application settings': 'Delete',
      'Audit log': 'Sign-in failed',
    },
  },
])('the dialogs for $kind pass the checks', SLOW, async ({ dialogs }, { site, page }) => {
  await furnish(site.canopy);
  for (const [title, opener] of Object.entries(dialogs)) {
    await go(page, title);
    await press(page, opener);
    await dialog(page).waitFor();
    await check(page, `dialog ${opener}`);
    await submit(page, 'Close');
  }
});

test('a key is made by keyboard alone, and its secret is copied', SLOW, async ({ site, page }) => {
  const focused = (locator) => locator.and(page.locator(':focus')).waitFor();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${site.url}/console/api-keys`);
  await page.getByText('No API keys yet').waitFor();
  for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await focused(input(dialog(page), 'Name'));
  await check(page, 'dialog key');
  await page.keyboard.type('Typed');
  await page.keyboard.press('Enter');

  const secret = input(dialog(page), 'API key');
  await focused(secret);
  await check(page, 'dialog secret');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Copied API key' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await secret.inputValue());
  await page.keyboard.press('Escape');
  await dialog(page).waitFor({ state: 'detached' });
  await focused(page.getByRole('button', { name: 'New API key' }));

  await page.getByRole('button', { name: 'Actions for Typed' }).press('Enter');
  await focused(page.getByRole('menuitem', { name: 'Edit' }));
  await page.keyboard.press('Enter');
  await focused(input(dialog(page), 'Name'));
  await page.keyboard.press('Escape');
  await focused(page.getByRole('button', { name: 'Actions for Typed' }));
});

test(
  'a phone reaches the pages by the menu, and the theme is remembered',
  SLOW,
  async ({ site, page }) => {
    await page.setViewportSize({ width: 375, height: 740 });
    await page.getByRole('navigation').waitFor({ state: 'hidden' });
    await press(page, 'Menu');
    await go(page, 'Members');
    await page.getByRole('navigation').waitFor({ state: 'hidden' });

    await press(page, 'Use the dark theme');
    await page.goto(`${site.url}/console/no/such/page`);
    await heading(page, 'Page not found');
    expect(await page.locator('html').getAttribute('data-mantine-color-scheme')).toBe('dark');
  },
);

test('a viewer is offered nothing that would be refused', SLOW, async ({ openSite, page }) => {
  const site = await openSite();
  await furnish(site.canopy);
  await enterConsole(page, site, (await addMember(site.canopy, 'viewer')).login);
  const main = page.getByRole('main');
  const offered = new Set();
  const look = async () => {
    await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'hidden' });
    // A row's name is a button that only shows its details.
    const controls = main.locator(
      'button:not([role=tab], td:first-child *), [name]:enabled:not([type=radio])',
    );
    const names = await controls.evaluateAll((all) =>
      all.map((control) => control.ariaLabel ?? (control.name || control.textContent)),
    );
    for (const name of names) offered.add(name.split(' ')[0]);
  };

  for (const title of await page.getByRole('navigation').getByRole('link').allTextContents()) {
    await go(page, title);
    await look();
  }
  await go(page, 'Identities');
  await fill(page, { 'Search Identities': 'alex' });
  await page.getByRole('link', { name: 'Alex Singh' }).click();
  await heading(page, 'Sessions');
  await look();

  expect([...offered].sort()).toEqual(['Copy', 'Open']);
  expect(await site.canopy.auditEvents('access.denied')).toEqual([]);
});
