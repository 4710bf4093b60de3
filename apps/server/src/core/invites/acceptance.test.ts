import {
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  me,
  NO_ACCESS,
  NOT_FOUND,
  OK,
} from '../../../test/harness/direct-api.js';
import {
  alex,
  describe,
  DIRECT,
  expect,
  owner,
  PORTAL,
  test,
} from '../../../test/harness/index.js';
import {
  accept,
  create,
  IDENTITIES,
  identityBody,
  invalid,
  invite,
  inviteInfo,
  INVITES,
  listed,
  loginTo,
  NEW_PASSWORD,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';

describe.for([DIRECT, PORTAL])('at %s', (door) => {
  test('an invite makes a new identity, with a verified email and no session', async ({
    canopy,
  }) => {
    const names = { first_name: 'Given', last_name: 'Family' };
    const sent = await invite(canopy, await signInAsOwner(canopy), names);
    expect((await inviteInfo(canopy, sent.mailed, door)).data).toEqual({
      ...names,
      email: sent.email,
      intent: 'activate',
      app_name: 'Storefront',
      inviter_email: owner.email,
      acceptable: true,
    });
    expect(await accept(canopy, sent.mailed, { password: 'password' }, door)).toMatchObject(
      invalid('password'),
    );

    const { body, setCookies } = await accept(canopy, sent.mailed, { first_name: 'Chosen' }, door);

    expect([body, setCookies]).toEqual([{ data: { message: expect.any(String) } }, {}]);
    const { data } = await loginTo(canopy, 'storefront', sent);
    expect(await me(canopy, { token: data.access_token })).toMatchObject({
      data: { first_name: 'Chosen', last_name: 'Family', email_verified: true },
    });
    expect(await loginTo(canopy, 'back-office', sent)).toMatchObject(NO_ACCESS);
    for (const token of [sent.mailed, sent.shown, 'unknown']) {
      expect(await inviteInfo(canopy, token, door)).toMatchObject(NOT_FOUND);
      expect(await accept(canopy, token, {}, door)).toMatchObject(NOT_FOUND);
    }
  });

  test('add_to_app checks the existing password, and keeps it with the name and sessions', async ({
    canopy,
  }) => {
    const browser = await canopy.signIn(alex);
    const sent = await invite(canopy, await canopy.keyOf('back-office'), { email: alex.email });
    expect(sent.intent).toBe('add_to_app');
    expect(await inviteInfo(canopy, sent.mailed, door)).toMatchObject({
      data: { intent: 'add_to_app', app_name: 'Back Office', inviter_email: null },
    });
    expect(await accept(canopy, sent.mailed, {}, door)).toMatchObject(INVALID_CREDENTIALS);
    expect(await loginTo(canopy, 'back-office', alex)).toMatchObject(NO_ACCESS);

    const fields = { password: alex.password, first_name: 'Other' };
    expect(await accept(canopy, sent.mailed, fields, door)).toMatchObject(OK);

    expect(await loginTo(canopy, 'back-office', alex)).toMatchObject(OK);
    expect(await me(browser)).toMatchObject({ data: { first_name: 'Alex' } });
    expect(await canopy.auditEvents('invite.acceptance_failed')).toHaveLength(1);
  });

  test('password_reset replaces the password, ends the sessions, and is notified', async ({
    canopy,
  }) => {
    const browser = await canopy.signIn(alex);
    const reset = { email: alex.email, intent: 'password_reset' };
    const { mailed } = await invite(canopy, await canopy.keyOf('storefront'), reset);
    expect(await inviteInfo(canopy, mailed, door)).toMatchObject({ data: reset });
    expect(await me(browser)).toMatchObject(OK);

    expect(await accept(canopy, mailed, {}, door)).toMatchObject(OK);

    expect(await me(browser)).toMatchObject(INVALID_TOKEN);
    expect(await loginTo(canopy, 'storefront', alex)).toMatchObject(INVALID_CREDENTIALS);
    expect(await loginTo(canopy, 'storefront', { email: alex.email })).toMatchObject(OK);
    expect((await canopy.mailTo(alex.email))[0].subject).toMatch(/password .* was changed/);
  });
});

test('Sam@Example.com and sam@example.com are one person', async ({ canopy }) => {
  const [backend, backOffice] = [
    await canopy.keyOf('storefront'),
    await canopy.keyOf('back-office'),
  ];
  const { mailed } = await invite(canopy, backend, { email: 'Sam@Example.com' });
  expect(await backend.post(INVITES, { email: 'sam@example.com' })).toMatchObject({ status: 409 });
  await accept(canopy, mailed);

  const second = await invite(canopy, backOffice, { email: ' SAM@example.COM ' });
  expect(second.intent).toBe('add_to_app');
  await accept(canopy, second.mailed);
  await canopy.post(`${DIRECT}/forgot-password`, { ...alex, email: 'sAm@example.com' });
  const [{ token }] = await canopy.mailTo('sam@example.com');
  await canopy.post(`${DIRECT}/reset-password`, { token, password: alex.password });

  for (const slug of ['storefront', 'back-office'])
    expect(await loginTo(canopy, slug, { ...alex, email: 'sam@example.com' })).toMatchObject(OK);
  const ids = await listed(backend, `${IDENTITIES}?q=sam@example`, 'id');
  expect(ids).toHaveLength(1);
  expect(await listed(backOffice, `${IDENTITIES}?q=sam@example`, 'id')).toEqual(ids);
});

test("a new password follows the rule of the invite's Directory, not of the door", async ({
  canopy,
}) => {
  const own = await invite(canopy, await canopy.keyOf('notes'), { email: alex.email });
  const shared = await invite(canopy, await canopy.keyOf('storefront'));
  const phrase = { password: 'only lower case words' };

  expect(own.intent).toBe('activate');
  expect(await accept(canopy, own.mailed, phrase)).toMatchObject(invalid('password'));
  expect(await accept(canopy, shared.mailed, phrase, PORTAL)).toMatchObject(OK);
});

test.for([
  ['activate', 'storefront', {}],
  ['add_to_app', 'back-office', { email: alex.email }],
  ['password_reset', 'storefront', { email: alex.email, intent: 'password_reset' }],
])(
  'of parallel acceptances of one %s invite, on two nodes, one succeeds',
  async ([intent, slug, body], { cluster, canopy }) => {
    const nodes = [canopy, await cluster.start()];
    const { email, mailed } = await invite(canopy, await canopy.keyOf(slug), body);
    const passwordOf = (n) => (intent === 'add_to_app' ? alex.password : `${NEW_PASSWORD}-${n}`);
    let winner;

    const statuses = await race(4, async (n) => {
      const response = await accept(nodes[n % 2], mailed, { password: passwordOf(n) });
      if (response.status === 200) winner = passwordOf(n);
      return response;
    });

    expect(statuses).toEqual([200, 404, 404, 404]);
    expect(await loginTo(canopy, slug, { email, password: winner })).toMatchObject(OK);
  },
);

test('guesses at the password through an invite are limited by address, and by person', async ({
  cluster,
}) => {
  const canopy = await cluster.start({ throttle: 'strict' });
  const { shown } = await invite(canopy, await canopy.keyOf('back-office'), { email: alex.email });
  const from = (host) => canopy.browser({ from: `203.0.113.${host}` });

  expect(await race(11, () => accept(from(1), shown))).toEqual([...Array(10).fill(401), 429]);
  expect(await race(10, () => accept(from(2), shown))).toEqual(Array(10).fill(401));

  expect(await accept(from(3), shown, { password: alex.password })).toMatchObject({ status: 429 });
  expect(await loginTo(from(4), 'storefront', alex)).toMatchObject({ status: 429 });
});

test('an invite does not let a deactivated person in', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const { id, email } = await create(backend, IDENTITIES, identityBody());
  const { mailed } = await invite(canopy, backend, { email });
  await backend.post(`${IDENTITIES}/${id}/deactivate`);

  expect(await accept(canopy, mailed)).toMatchObject({ code: 'auth.account_deactivated' });
  expect((await backend.get(`${IDENTITIES}/${id}/auth-state`)).data.password_set).toBe(false);
});
