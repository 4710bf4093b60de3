import { randomUUID } from 'node:crypto';
import {
  at,
  claimsOf,
  handedOut,
  INVALID_TOKEN,
  login,
  me,
  NO_ACCESS,
  OK,
  PRE_AUTH_COOKIE,
  refresh,
  REFRESH_COOKIE,
  select,
} from '../../../test/harness/direct-api.js';
import { expect, owner, sam, test } from '../../../test/harness/index.js';
import {
  addAccount,
  addPerson,
  removeMembership,
  updatePerson,
} from '../../../test/harness/population.js';

async function atPicker(canopy, body = sam) {
  const browser = canopy.browser();
  expect((await login(browser, body)).data.requires_application_selection).toBe(true);
  return browser;
}

test('a member of two Applications gets the picker and a pre-auth cookie, but no token', async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');
  const backOffice = await canopy.tenant('back-office');

  const response = await login(canopy, sam);

  expect(response.status).toBe(200);
  expect(response.data).toEqual({
    requires_application_selection: true,
    requires_mfa_challenge: false,
    expires_in: 0,
    identity: { id: expect.any(String), email: sam.email, first_name: 'Sam', last_name: 'Rivera' },
    account_id: storefront.account.id,
    applications: [
      { id: storefront.application.id, name: 'Storefront', slug: 'storefront' },
      { id: backOffice.application.id, name: 'Back Office', slug: 'back-office' },
    ],
  });
  expect(response.setCookies).toEqual({
    ca_identity_preauth: expect.objectContaining({ httponly: true, 'max-age': '300' }),
  });
  expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
});

test('choosing an Application signs in to it, and spends the pre-auth cookie', async ({
  canopy,
}) => {
  const browser = await atPicker(canopy);
  const copy = browser.clone();

  const response = await select(browser, await canopy.tenant('back-office'));

  expect(response.data).toEqual({
    requires_application_selection: false,
    requires_mfa_challenge: false,
    mfa_enrollment_pending: false,
    access_token: expect.any(String),
    token_type: 'Bearer',
    expires_in: 900,
    identity: expect.objectContaining({ email: sam.email }),
  });
  expect(claimsOf(response)).toMatchObject({ application_slug: 'back-office', amr: ['pwd'] });
  expect(Object.keys(browser.jar)).toEqual([REFRESH_COOKIE]);
  expect(await select(copy, await canopy.tenant('storefront'))).toMatchObject(INVALID_TOKEN);
});

test('ten choices at once with one pre-auth cookie, across two nodes, open one session', async ({
  cluster,
  canopy,
}) => {
  const nodes = [canopy, await cluster.start()];
  const tenants = [await canopy.tenant('storefront'), await canopy.tenant('back-office')];
  const browser = await atPicker(canopy);

  const responses = await Promise.all(
    Array.from({ length: 10 }, (_, i) =>
      select(browser.clone(), tenants[i % 2], { via: nodes[i % 2] }),
    ),
  );

  expect(responses.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(401)]);
  expect(await canopy.db.query('SELECT id FROM sessions')).toHaveLength(1);
});

test('the pre-auth cookie lasts five minutes', async ({ canopy, clock }) => {
  const storefront = await canopy.tenant('storefront');
  const [inTime, late] = [await atPicker(canopy), await atPicker(canopy)];

  clock.advance({ minutes: 4, seconds: 59 });
  expect(await select(inTime, storefront)).toMatchObject(OK);
  clock.advance({ seconds: 1 });
  expect(await select(late, storefront)).toMatchObject(INVALID_TOKEN);
});

test('a choice that was not offered is 403, whether or not it exists, and costs nothing', async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');
  const foreign = await addAccount(canopy);
  await addPerson(canopy, foreign, sam.email);
  const browser = await atPicker(canopy);

  for (const choice of [
    await canopy.tenant('payroll'),
    await canopy.tenant('notes'),
    foreign,
    { ...storefront, account: foreign.account },
    { ...storefront, account: { id: randomUUID() } },
    { ...storefront, account: { id: 'not-a-uuid' } },
    { ...storefront, application: { id: 'app_unknown' } },
  ]) {
    const response = await select(browser, choice);
    expect(response).toMatchObject(NO_ACCESS);
    expect(handedOut(response)).toEqual([]);
  }
  expect(await select(browser, storefront)).toMatchObject(OK);
});

test("no other token passes for a pre-auth cookie, not even the portal's own", async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');
  const signedIn = await canopy.signIn(at(sam, 'storefront'));
  const { tenancy, signIn } = canopy.core;
  const caller = { address: '127.0.0.1', network: '127.0.0.1', requestId: 'test' };
  const { ticket } = await signIn.withPassword(await tenancy.portalEntrance(), owner, caller);

  expect(await select(signedIn, storefront)).toMatchObject(INVALID_TOKEN);
  for (const value of [
    'made-up',
    signedIn.defaults.token,
    signedIn.jar[REFRESH_COOKIE],
    ticket.token,
  ]) {
    const cookies = { [PRE_AUTH_COOKIE]: value };
    expect(await select(canopy, storefront, { cookies })).toMatchObject(INVALID_TOKEN);
  }
});

test('a pre-auth cookie is neither an access token nor a refresh token', async ({ canopy }) => {
  const token = (await atPicker(canopy)).jar[PRE_AUTH_COOKIE];

  expect(await me(canopy, { token })).toMatchObject(INVALID_TOKEN);
  expect(await refresh(canopy, { cookies: { [REFRESH_COOKIE]: token } })).toMatchObject(
    INVALID_TOKEN,
  );
});

test.for([
  [
    'is deactivated',
    (canopy) => updatePerson(canopy, sam, 'is_active = false'),
    { status: 403, code: 'auth.account_deactivated' },
  ],
  [
    'changes their password',
    (canopy) => updatePerson(canopy, sam, 'credential_epoch = 1'),
    INVALID_TOKEN,
  ],
  [
    'is erased',
    ({ db }) => db.query('DELETE FROM people WHERE email = $1', [sam.email]),
    INVALID_TOKEN,
  ],
  ['loses the membership', (canopy) => removeMembership(canopy, sam, 'storefront'), NO_ACCESS],
  [
    'finds the Environment closed',
    (canopy) => canopy.configure('storefront', { signInMethods: [] }),
    { status: 403, code: 'auth.method_not_enabled' },
  ],
])(
  'someone who %s while at the picker does not get in',
  async ([, change, refusal], { canopy }) => {
    const browser = await atPicker(canopy);
    await change(canopy);

    const response = await select(browser, await canopy.tenant('storefront'));

    expect(response).toMatchObject(refusal);
    expect(handedOut(response)).toEqual([]);
  },
);

test('the picker keeps the Environment that the login named', async ({ canopy }) => {
  for (const slug of ['storefront', 'back-office']) {
    await canopy.configure(slug, { signInMethods: ['password'] }, 'development');
  }
  const browser = await atPicker(canopy, { ...sam, environment_slug: 'development' });

  const response = await select(browser, await canopy.tenant('storefront'));

  expect(claimsOf(response)).toMatchObject({
    environment_slug: 'development',
    environment_default: false,
  });
});

test('with only one of their Applications open, there is no picker', async ({ canopy }) => {
  await canopy.configure('storefront', { signInMethods: [] });

  expect(claimsOf(await login(canopy, sam)).application_slug).toBe('back-office');
});
