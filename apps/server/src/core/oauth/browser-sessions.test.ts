import { decodeJwt } from 'jose';
import { AuthenticatorApp } from '../../../test/harness/authenticator-app.js';
import {
  alex,
  API,
  DIRECT,
  expect,
  mia,
  PUBLIC_URL,
  sam,
  test,
} from '../../../test/harness/index.js';
import {
  GOODBYE,
  INVALID_GRANT,
  PAGES_API,
  RelyingParty,
} from '../../../test/harness/relying-party.js';
import { DEMO } from '../demo/demo.js';

const ASKED = { asksForSignIn: true };

async function twoApps(canopy, application = 'back-office', environment = undefined) {
  const first = await RelyingParty.register(canopy);
  const second = await RelyingParty.register(canopy, {
    admin: first.admin,
    application,
    environment,
  });
  return { first, second };
}

async function admit(canopy, { email }, applicationSlug) {
  const { directory, application } = await canopy.tenant(applicationSlug);
  const person = await canopy.core.people.findByEmail(directory.id, email);
  await canopy.core.memberships.grant(person.id, application.id);
}

test('one sign-in opens the Applications that the person belongs to, and no other', async ({
  canopy,
}) => {
  const { first, second } = await twoApps(canopy);
  const notes = await RelyingParty.register(canopy, { admin: first.admin, application: 'notes' });
  const { browser } = await first.signIn(sam);

  expect(
    decodeJwt((await second.tokensFor(browser, { prompt: 'none' })).access_token),
  ).toMatchObject({ application_slug: 'back-office' });
  expect(await notes.authorize(browser)).toMatchObject(ASKED);
  expect(await second.authorize((await first.signIn(alex)).browser)).toMatchObject(ASKED);
  expect(await canopy.auditEvents('auth.client_authorized')).toHaveLength(3);
});

test('a browser signed in to one Account is not signed in to another, whatever its cookie is called', async ({
  canopy,
}) => {
  const app = await RelyingParty.register(canopy);
  const { provisioning, oauthClientAdmin } = canopy.core;
  const account = await provisioning.createAccount({ name: 'Globex', slug: 'globex' });
  const settings = { signupEnabled: true };
  const tenant = await provisioning.createApplication(account, {
    name: 'Shop',
    slug: 'shop',
    directory: 'shared',
    settings,
  });
  const operator = {
    account,
    tenant,
    actor: { type: 'system', id: null, label: null },
    caller: null,
  };
  const { client } = await oauthClientAdmin.create(operator, {
    name: 'Shop',
    redirectUris: app.client.redirect_uris,
  });
  const { browser } = await app.signIn(alex);

  browser.jar[`ca_hosted_session.${tenant.directory.id}`] = Object.values(browser.jar)[0];
  expect(await app.authorize(browser, { client_id: client.id })).toMatchObject(ASKED);
  expect(await app.authorize(browser, { client_id: client.id, prompt: 'none' })).toMatchObject({
    error: 'login_required',
  });
});

test('a lax Application is no way into one that requires MFA', async ({ canopy, clock }) => {
  const { first, second: payroll } = await twoApps(canopy, 'payroll');
  await admit(canopy, mia, 'storefront');
  const { browser } = await first.signIn(mia);
  expect(await payroll.authorize(browser)).toMatchObject(ASKED);

  const { data, page } = await payroll.fillIn(browser, mia);
  expect(await payroll.authorize(browser)).toMatchObject(ASKED);
  const answer = { ...data.mfa_challenge, code: new AuthenticatorApp(DEMO.totpKey, clock).code() };
  expect((await canopy.post(`${DIRECT}/mfa/challenge/totp`, answer)).status).toBe(401);
  await browser.post(`${PAGES_API}/mfa/challenge/totp`, answer, page);

  const tokens = await payroll.tokensFor(browser);
  expect(tokens.claims().amr).toEqual(['pwd', 'mfa', 'otp']);
  expect((await payroll.refresh(tokens)).status).toBe(200);
});

test('a sign-in does not carry into an Environment that would not take it', async ({
  canopy,
  clock,
}) => {
  const { first, second } = await twoApps(canopy);
  const { browser } = await first.signIn(sam);

  await canopy.configure('back-office', { signInMethods: ['passkey'] });
  expect(await second.authorize(browser)).toMatchObject(ASKED);
  await canopy.configure('back-office', { signInMethods: ['password'], sessionMaxDays: 1 });
  expect((await second.authorize(browser)).code).toBeDefined();
  clock.advance({ days: 1 });
  expect(await second.authorize(browser)).toMatchObject(ASKED);

  expect((await first.authorize(browser)).code).toBeDefined();
  clock.advance({ days: 29 });
  expect(await first.authorize(browser)).toMatchObject(ASKED);
});

test('a test Environment shares no sign-in with production', async ({ canopy }) => {
  await canopy.configure('storefront', { signInMethods: ['password'] }, 'development');
  const { first, second } = await twoApps(canopy, 'storefront', 'development');
  const { browser, tokens } = await second.signIn(alex);
  expect(decodeJwt(tokens.access_token).environment_default).toBe(false);

  browser.jar[`ca_hosted_session.${(await canopy.tenant('storefront')).directory.id}`] =
    Object.values(browser.jar)[0];
  expect(await first.authorize(browser)).toMatchObject(ASKED);
});

test('a client can ask for a fresh sign-in, or for one person', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { browser } = await app.signIn(alex);
  const { tokens: ofSam } = await app.signIn(sam);
  await canopy.db.query(`UPDATE sessions SET created_at = created_at - interval '1 hour'`);

  for (const parameters of [
    { prompt: 'login' },
    { prompt: 'select_account' },
    { max_age: '0' },
    { max_age: '600' },
  ])
    expect(await app.authorize(browser, parameters), JSON.stringify(parameters)).toMatchObject(
      ASKED,
    );
  expect((await app.authorize(browser, { max_age: '7200' })).code).toBeDefined();
  expect(
    await app.authorize(browser, { prompt: 'none', id_token_hint: ofSam.id_token }),
  ).toMatchObject({ error: 'login_required' });
});

test("no Application's origin may use the hosted pages' API or cookie", async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const origin = 'https://app.example.com';
  await canopy.allowOrigins('storefront', [origin]);
  const { browser, page } = await app.signIn(alex);

  for (const path of ['refresh', 'login', 'confirm-logout'])
    expect((await browser.post(`${PAGES_API}/${path}`, alex, { ...page, origin })).code).toBe(
      'auth.origin_not_allowed',
    );
  const cookies = { ca_identity_refresh_token: Object.values(browser.jar)[0] };
  expect((await browser.post(`${DIRECT}/refresh`, undefined, { cookies })).status).toBe(401);
  expect(
    (await browser.post(`${PAGES_API}/refresh`, undefined, { ...page, origin: PUBLIC_URL })).status,
  ).toBe(200);
});

test.for(['the person', 'an admin'])(
  'a hosted session is listed once, and when %s revokes it, it ends everywhere',
  async (who, { canopy }) => {
    const { first, second } = await twoApps(canopy);
    const { browser, tokens } = await first.signIn(sam, canopy.browser({ from: '203.0.113.7' }));
    const elsewhere = await first.signIn(sam);
    const sibling = await second.tokensFor(browser);
    const pending = await first.authorize(browser);
    const { sub, sid } = decodeJwt(tokens.access_token);
    const { body: refreshed } = await first.refresh(tokens);

    const own = canopy.browser({ token: elsewhere.tokens.access_token });
    const [client, path] =
      who === 'an admin'
        ? [first.admin, `${API}/identities/${sub}/sessions`]
        : [own, `${DIRECT}/sessions`];
    const { items } = (await client.get(path)).body;
    expect(items).toHaveLength(who === 'an admin' ? 2 : 3);
    expect(items.find(({ id }) => id === sid)).toMatchObject({
      client_id: first.client.id,
      ip_address: '203.0.113.7',
    });
    expect((await client.delete(`${path}/${sid}`)).status).toBe(204);

    expect((await first.userinfo(refreshed)).status).toBe(401);
    expect(await first.refresh(refreshed)).toMatchObject(INVALID_GRANT);
    expect(await second.refresh(sibling)).toMatchObject(INVALID_GRANT);
    expect(await first.redeem(pending)).toMatchObject(INVALID_GRANT);
    expect(await first.authorize(browser)).toMatchObject(ASKED);
    expect((await first.refresh(elsewhere.tokens)).status).toBe(200);
  },
);

test('no session survives a revocation that races with its code', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  for (let round = 0; round < 5; round++) {
    const { browser, tokens } = await app.signIn(alex);
    const { sub, sid } = decodeJwt(tokens.access_token);
    const pending = await app.authorize(browser);
    await Promise.all([
      app.redeem(pending),
      canopy.delete(`${DIRECT}/sessions/${sid}`, { token: tokens.access_token }),
    ]);

    expect(
      await canopy.db.query(`SELECT id FROM sessions WHERE person_id = $1 AND state = 'live'`, [
        sub,
      ]),
    ).toEqual([]);
  }
});

test.for([
  ['deactivation', (admin, id) => admin.post(`${API}/identities/${id}/deactivate`)],
  [
    'a new password',
    (admin, id) =>
      admin.post(`${API}/identities/${id}/password`, { password: 'another long password' }),
  ],
  ['loss of membership', (admin, id) => admin.delete(`${API}/identities/${id}`)],
])('%s ends the tokens, the code and the sign-in', async ([, act], { canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { browser, tokens } = await app.signIn(alex);
  const pending = await app.authorize(browser);
  await act(app.admin, tokens.claims().sub);

  expect(await app.redeem(pending)).toMatchObject(INVALID_GRANT);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect((await app.userinfo(tokens)).status).toBe(401);
  expect(await app.authorize(browser)).toMatchObject(ASKED);
});

test("a replayed cookie revokes the browser's session and its clients'", async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { browser, page, tokens } = await app.signIn(alex);
  const thief = browser.clone();
  await browser.post(`${PAGES_API}/refresh`, undefined, page);

  expect(await app.authorize(thief)).toMatchObject(ASKED);
  expect((await thief.post(`${PAGES_API}/refresh`, undefined, page)).status).toBe(401);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
});

test("a logout without the person's own ID token asks first", async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { browser, tokens } = await app.signIn(alex);
  const { tokens: ofSam } = await app.signIn(sam);
  const fields = { client_id: app.client.id, post_logout_redirect_uri: GOODBYE };

  for (const query of [{}, fields, { id_token_hint: ofSam.id_token }])
    expect(
      (await browser.get(`/oauth/logout?${new URLSearchParams(query)}`)).headers.location,
    ).toContain('/sign-out?');
  expect((await app.authorize(browser)).code).toBeDefined();

  expect((await browser.post(`${PAGES_API}/confirm-logout`, fields)).data).toEqual({
    redirect_to: GOODBYE,
  });
  expect(await app.authorize(browser)).toMatchObject(ASKED);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect((await app.refresh(ofSam)).status).toBe(200);
});

test('a logout goes only to a registered URI, and takes only an ID token as its hint', async ({
  canopy,
  clock,
}) => {
  const { first, second } = await twoApps(canopy);
  const { browser, tokens } = await first.signIn(alex);
  const hint = { id_token_hint: tokens.id_token };
  const refused = [
    { ...hint, post_logout_redirect_uri: 'https://evil.example/' },
    { ...hint, client_id: second.client.id },
    { post_logout_redirect_uri: GOODBYE },
    { id_token_hint: tokens.access_token },
    { id_token_hint: `${tokens.id_token.slice(0, -8)}AAAAAAAA` },
    { id_token_hint: 'junk' },
  ];
  for (const query of refused)
    expect(
      (await browser.get(`/oauth/logout?${new URLSearchParams(query)}`)).status,
      Object.keys(query).join(),
    ).toBe(400);

  clock.advance({ days: 2 });
  const posted = await first.post('logout', hint);
  expect(posted.headers.location).not.toContain(first.client.client_secret);
  expect((await browser.get(first.pathOf(posted.headers.location))).headers.location).toBe(
    `${PUBLIC_URL}/signed-out`,
  );
  expect(await first.authorize(browser)).toMatchObject(ASKED);
});
