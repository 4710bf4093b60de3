import { freePort } from '../../../../tooling/scripts/free-port.mjs';
import { ACME, alex, API, DIRECT, expect, owner, PORTAL } from '../harness/index.js';
import { test } from './fixtures.js';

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
const RESET = { button: 'Set password', done: 'Your password is set', field: 'New password' };
const ACCEPT = { button: 'Accept the invite', done: 'You are all set', field: 'New password' };

/** Each `login` is refused until the link has done its work. */
const LINKS = [
  { name: "an identity's verification", ...VERIFY, door: DIRECT, login: identity, send: signUp },
  {
    name: "a portal user's verification",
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

for (const { name, button, done, field, door, login, send } of LINKS) {
  test(`${name} link outlasts a mail scanner, and works at the press of its button`, async ({
    cluster,
    newPage,
  }) => {
    // The links must lead to this very server.
    const port = await freePort();
    const publicUrl = `http://localhost:${port}`;
    const canopy = await cluster.start({ port, publicUrl, registration: 'open' });
    const signsIn = async () => (await canopy.post(`${door}/login`, login)).status === 200;
    expect((await send(canopy)).error).toBeUndefined();
    const [{ link }] = await canopy.mailTo(login.email);

    expect(await fetch(link, { method: 'HEAD' })).toMatchObject({ status: 200 });
    const scanner = await newPage();
    await scanner.goto(link, { waitUntil: 'networkidle' });
    expect(await scanner.getByRole('button').textContent()).toBe(button);
    expect(await signsIn()).toBe(false);

    const person = await newPage();
    await person.goto(link);
    if (field) await person.getByLabel(field).fill(PASSWORD);
    await person.getByRole('button', { name: button }).click();
    await expect.poll(() => person.title(), { timeout: 30_000 }).toBe(done);
    expect(await signsIn()).toBe(true);
  });
}
