import { ACME, alex, API, DIRECT, expect, owner, PORTAL } from '../harness/index.js';
import { alert, field, heading, MARKUP, press, SLOW, test } from './hosted-site.js';
import { checkPage } from './page-checks.js';

const PASSWORD = 'A-new-passw0rd-of-note';
const newcomer = { email: 'new@example.com', password: PASSWORD };
const names = { first_name: 'Demo', last_name: 'Person' };
const identity = { account_slug: alex.account_slug, ...newcomer };

const signUp = async (canopy) => {
  await canopy.configure('storefront', { signupEnabled: true, requireVerifiedEmail: true });
  const body = { ...identity, ...names, application_slug: 'storefront' };
  return canopy.post(`${DIRECT}/register`, body);
};
const invite = (path, body) => async (canopy) =>
  (await canopy.signInToPortal(owner, 'storefront')).post(path, body);

const VERIFY = { button: 'Verify email', done: 'Your email is verified' };
const RESET = { button: 'Set password', done: 'Your password is set', label: 'New password' };
const ACCEPT = { button: 'Accept the invite', done: 'You are all set', label: 'New password' };

/** Each `login` is refused until the link has done its work. */
const LINKS = [
  { name: "an identity's verification", ...VERIFY, door: DIRECT, login: identity, send: signUp },
  {
    name: "a portal user's verification",
    // The portal verifies by GET too, which a browser may repeat, so this link is never spent.
    reopened: 'Verify your email',
    ...VERIFY,
    door: PORTAL,
    login: newcomer,
    send: (canopy) =>
      canopy.post(`${PORTAL}/register`, {
        ...newcomer,
        ...names,
        account_name: 'Globex',
        application_name: 'Shop',
      }),
  },
  {
    name: "an identity's reset",
    ...RESET,
    door: DIRECT,
    login: { ...alex, password: PASSWORD },
    send: (canopy) =>
      canopy.post(`${DIRECT}/forgot-password`, {
        account_slug: alex.account_slug,
        email: alex.email,
      }),
  },
  {
    name: "a portal user's reset",
    ...RESET,
    door: PORTAL,
    login: { ...owner, password: PASSWORD },
    send: (canopy) => canopy.post(`${PORTAL}/forgot-password`, { email: owner.email }),
  },
  {
    name: "an identity's invite",
    ...ACCEPT,
    door: DIRECT,
    login: identity,
    send: invite(`${API}/identity-invites`, { email: newcomer.email }),
  },
  {
    name: "a member's invite",
    ...ACCEPT,
    door: PORTAL,
    login: newcomer,
    send: invite(`${ACME}/member-invites`, { email: newcomer.email, role: 'viewer' }),
  },
];

for (const { name, button, done, label, door, login, send, reopened } of LINKS) {
  test(
    `${name} link outlasts a mail scanner, and works at the press of its button`,
    SLOW,
    async ({ openSite, newPage, page }) => {
      const { canopy } = await openSite({ registration: 'open' });
      const signsIn = async () => (await canopy.post(`${door}/login`, login)).status === 200;
      expect((await send(canopy)).error).toBeUndefined();
      const [{ link }] = await canopy.mailTo(login.email);

      for (const method of ['HEAD', 'GET'])
        expect((await fetch(link, { method })).status).toBe(200);
      const scanner = await newPage();
      await scanner.goto(link, { waitUntil: 'networkidle' });
      expect(await scanner.getByRole('button').textContent()).toBe(button);
      expect(await signsIn()).toBe(false);

      await page.goto(link);
      if (label) await field(page, label).fill(PASSWORD);
      else await heading(page, 'Verify your email');
      if (door === DIRECT) await checkPage(page, new URL(link).pathname.slice(1));
      await press(page, button);
      await heading(page, done);
      expect(await signsIn()).toBe(true);
      expect(await page.getByRole('link').getAttribute('href')).toMatch(
        door === PORTAL ? /^\/console$/ : /^\/account\/\w+/,
      );

      await page.reload();
      await heading(page, reopened ?? 'This link no longer works');
    },
  );
}

test(
  'an invite to a second Application asks for the existing password, and shows its name as text',
  SLOW,
  async ({ openSite, page }) => {
    const { canopy } = await openSite();
    const admin = await canopy.signInToPortal(owner, 'back-office');
    await admin.patch(`${ACME}/applications/back-office`, { name: MARKUP });
    await admin.post(`${API}/identity-invites`, { email: alex.email });
    await page.goto((await canopy.mailTo(alex.email))[0].link);

    await heading(page, `Join ${MARKUP}`);
    await field(page, 'Your current password').fill(PASSWORD);
    await press(page, ACCEPT.button);
    await alert(page, 'The password is wrong');
    await checkPage(page, 'accept-invite-existing');
    await field(page, 'Your current password').fill(alex.password);
    await press(page, ACCEPT.button);
    await heading(page, ACCEPT.done);
    await checkPage(page, 'link-done');
    expect((await canopy.post(`${DIRECT}/login`, alex)).data.applications).toHaveLength(2);
  },
);

test(
  'a refused password leaves a link good, and one that is expired or cut short says so',
  SLOW,
  async ({ openSite, page, clock }) => {
    const { canopy, url } = await openSite();
    await canopy.post(`${PORTAL}/forgot-password`, { email: owner.email });
    await page.goto((await canopy.mailTo(owner.email))[0].link);
    await field(page, RESET.label).fill('Sh0rt!');
    await press(page, RESET.button);
    await alert(page, 'Password must have at least 8 characters');

    await page.reload();
    await field(page, RESET.label).fill(PASSWORD);
    clock.advance({ hours: 2 });
    await press(page, RESET.button);
    await heading(page, 'This link no longer works');
    await checkPage(page, 'link-dead');
    expect((await canopy.post(`${PORTAL}/login`, owner)).status).toBe(200);

    await page.goto(`${url}/accept-invite`);
    await heading(page, 'This link is incomplete');
  },
);
