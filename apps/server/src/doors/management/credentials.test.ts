import {
  at,
  claimsOf,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  me,
  OK,
  refresh,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, sam, test } from '../../../test/harness/index.js';
import {
  CONFLICT,
  create,
  DENIED,
  DONE,
  IDENTITIES,
  identityBody,
  invalid,
  listed,
  loginTo,
  NEW_PASSWORD,
} from '../../../test/harness/management.js';

/** Sam, signed in to both of their Applications, and a key of the first. */
async function arrange(canopy, scopes) {
  const here = await canopy.signIn(at(sam, 'storefront'));
  const elsewhere = await canopy.signIn(at(sam, 'back-office'));
  const backend = await canopy.keyOf('storefront', scopes);
  return { here, elsewhere, backend, path: `${IDENTITIES}/${claimsOf(here).sub}` };
}

test.for([
  ['its route', (backend, path, on) => backend.post(`${path}/${on ? 'activate' : 'deactivate'}`)],
  ['is_active', (backend, path, on) => backend.patch(path, { is_active: on })],
])('deactivation by %s ends every session for good', async ([, setActive], { canopy }) => {
  const { here, elsewhere, backend, path } = await arrange(canopy);

  expect(await setActive(backend, path, false)).toMatchObject(OK);

  expect(await login(canopy, sam)).toMatchObject({ code: 'auth.account_deactivated' });
  expect(await backend.post(`${path}/password/reset`)).toMatchObject(CONFLICT);
  expect(await setActive(backend, path, true)).toMatchObject(OK);
  expect(await login(canopy, sam)).toMatchObject(OK);
  for (const browser of [here, elsewhere]) {
    expect(await me(browser)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
  }
});

test('a password set by an admin replaces the old, ends every session, and is notified', async ({
  canopy,
}) => {
  const { here, elsewhere, backend, path } = await arrange(canopy);
  const set = (password) => backend.post(`${path}/password`, { password });
  expect(await set('password')).toMatchObject(invalid('password'));
  expect(await me(here)).toMatchObject(OK);

  expect(await set(NEW_PASSWORD)).toMatchObject(DONE);

  for (const browser of [here, elsewhere]) expect(await me(browser)).toMatchObject(INVALID_TOKEN);
  expect(await login(canopy, sam)).toMatchObject(INVALID_CREDENTIALS);
  expect(await login(canopy, { ...sam, password: NEW_PASSWORD })).toMatchObject(OK);
  const [mail] = await canopy.mailTo(sam.email);
  expect(mail.subject).toMatch(/password .* was changed/);
  expect(mail.text).not.toContain(NEW_PASSWORD);
});

test('a reset link goes to the person alone, and changes nothing until it is used', async ({
  canopy,
}) => {
  const { here, backend, path } = await arrange(canopy);

  expect(await backend.post(`${path}/password/reset`)).toMatchObject({ status: 204, text: '' });

  expect(await me(here)).toMatchObject(OK);
  const [{ token }] = await canopy.mailTo(sam.email);
  const reset = { token, password: NEW_PASSWORD };
  expect(await canopy.post(`${DIRECT}/reset-password`, reset)).toMatchObject(OK);
  expect(await login(canopy, { ...sam, password: NEW_PASSWORD })).toMatchObject(OK);
});

test.for([
  ['only in its own Application', [], OK],
  ['everywhere with directory.manage', ['directory.manage'], INVALID_TOKEN],
])('a key revokes sessions %s', async ([, more, there], { canopy }) => {
  const scopes = ['identity.view', 'identity.manage', ...more];
  const { here, elsewhere, backend, path } = await arrange(canopy, scopes);
  const bystander = await canopy.signIn(alex);
  expect(await listed(backend, `${path}/sessions`, 'id')).toEqual([sidOf(here)]);

  expect(await backend.post(`${path}/sessions/revoke`)).toMatchObject(DONE);

  expect(await me(here)).toMatchObject(INVALID_TOKEN);
  expect(await me(elsewhere)).toMatchObject(there);
  expect(await me(bystander)).toMatchObject(OK);
  expect(await listed(backend, `${path}/sessions`, 'id')).toEqual([]);
});

test('auth-state shows what keeps someone out, and an admin can put it right', async ({
  canopy,
  clock,
}) => {
  const backend = await canopy.keyOf('storefront');
  await canopy.configure('storefront', { requireVerifiedEmail: true });
  const person = await create(backend, IDENTITIES, identityBody());
  const path = `${IDENTITIES}/${person.id}`;
  expect((await backend.get(`${path}/auth-state`)).data).toMatchObject({
    is_active: true,
    email_verified: false,
    email_verified_at: null,
    password_set: false,
    locked: false,
    locked_until: null,
    failed_login_attempts: 0,
  });

  await backend.post(`${path}/password`, { password: NEW_PASSWORD });
  expect(await loginTo(canopy, 'storefront', person)).toMatchObject({
    code: 'auth.email_not_verified',
  });
  expect(await backend.post(`${path}/verify-email`)).toMatchObject(DONE);

  expect(await loginTo(canopy, 'storefront', person)).toMatchObject(OK);
  expect((await backend.get(`${path}/auth-state`)).data).toMatchObject({
    email_verified: true,
    email_verified_at: clock.now().toISOString(),
    password_set: true,
  });
});

test('an admin sees a lock after 20 wrong passwords, and lifts it', async ({ cluster, clock }) => {
  const canopy = await cluster.start({ throttle: 'strict' });
  const { backend, path } = await arrange(canopy);
  const state = async () => (await backend.get(`${path}/auth-state`)).data;
  for (let guess = 1; guess <= 20; guess++)
    await login(canopy, { ...sam, password: 'a wrong password' }, { from: `203.0.113.${guess}` });
  const fromNewAddress = () => login(canopy, sam, { from: '198.51.100.1' });
  expect(await fromNewAddress()).toMatchObject({ status: 429 });
  expect(await state()).toMatchObject({
    locked: true,
    locked_until: new Date(clock.now().getTime() + 3_600_000).toISOString(),
    failed_login_attempts: 20,
  });

  expect(await backend.post(`${path}/unlock`)).toMatchObject(DONE);

  expect(await state()).toMatchObject({ locked: false, failed_login_attempts: 0 });
  expect(await fromNewAddress()).toMatchObject(OK);
});

test.for([
  ['a shared Directory, with identity.manage', 'may not', 'storefront', ['identity.manage']],
  [
    'a shared Directory, with directory.manage too',
    'may',
    'storefront',
    ['identity.manage', 'directory.manage'],
  ],
  ['an own Directory, with identity.manage', 'may', 'notes', ['identity.manage']],
  ['the default Environment, with full access', 'may', 'storefront', undefined],
  ['another Environment, with full access', 'may not', 'storefront', undefined, 'development'],
  [
    'another Environment, with the scopes by name',
    'may',
    'storefront',
    ['identity.manage', 'directory.manage'],
    'development',
  ],
])('a key in %s, %s change the person', async ([, verdict, ...key], { canopy }) => {
  const backend = await canopy.keyOf(...key);
  const path = `${IDENTITIES}/${(await create(backend, IDENTITIES, identityBody())).id}`;

  for (const [method, action, body] of [
    ['PATCH', '', { first_name: 'Changed' }],
    ['PATCH', '', { is_active: true }],
    ['POST', '/password', { password: NEW_PASSWORD }],
    ['POST', '/password/reset'],
    ['POST', '/verify-email'],
    ['POST', '/unlock'],
    ['POST', '/deactivate'],
    ['POST', '/activate'],
  ]) {
    expect
      .soft(await backend.request(method, path + action, body), `${method} ${action}`)
      .toMatchObject(verdict === 'may' ? { status: expect.toBeOneOf([200, 204]) } : DENIED);
  }
  expect(await backend.delete(path)).toMatchObject(DONE);
});
