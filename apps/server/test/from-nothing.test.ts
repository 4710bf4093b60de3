import { API, DIRECT, expect, PORTAL, test } from './harness/index.js';
import { startSmtp } from './harness/smtp.js';
import { tableNames } from './harness/storage.js';

/** Every row of every table as text, with byte columns in hex, as a dump would hold them. */
async function dump(db) {
  const tables = await tableNames(db);
  const rows = await Promise.all(
    tables.map((table) => db.query(`SELECT t::text AS line FROM ${table} t`)),
  );
  return rows
    .flat()
    .map(({ line }) => line)
    .join('\n');
}

function spellings(secret) {
  const text = Buffer.from(secret);
  return [
    secret,
    text.toString('hex'),
    text.toString('base64'),
    Buffer.from(secret.split('.').at(-1), 'base64url').toString('hex'),
  ];
}

test('a team goes from nothing to its own users signing in, and no secret is stored or logged', async ({
  cluster,
}) => {
  const smtp = await startSmtp();
  const canopy = await cluster.start({
    demo: false,
    smtpUrl: smtp.url,
    registration: 'open',
    logLevel: 'trace',
  });
  const founder = { email: 'founder@example.com', password: 'A-founder-passw0rd-of-note' };
  const [firstPassword, secondPassword] = [
    'the first long passphrase',
    'the second long passphrase',
  ];
  const secrets = [founder.password, firstPassword, secondPassword];
  const dumps = [];
  const keep = (secret) => {
    expect(secret).toEqual(expect.any(String));
    secrets.push(secret);
    return secret;
  };
  const mailedToken = async (address) => {
    const { token } = await smtp.next(address);
    dumps.push(await dump(canopy.db));
    return keep(token);
  };

  const names = {
    first_name: 'Demo',
    last_name: 'Founder',
    account_name: 'Café Müller',
    application_name: 'Shop',
  };
  const registered = await canopy.post(`${PORTAL}/register`, { ...founder, ...names });
  expect(registered).toMatchObject({
    status: 201,
    data: { account: { slug: 'cafe-muller' }, application: { slug: 'shop' } },
  });
  expect(await canopy.post(`${PORTAL}/login`, founder)).toMatchObject({
    status: 403,
    code: 'auth.email_not_verified',
  });
  expect(
    await canopy.get(`${PORTAL}/verify-email?token=${await mailedToken(founder.email)}`),
  ).toMatchObject({ status: 200 });
  const portal = await canopy.signInToPortal(founder);

  const applications = '/portal/v1/accounts/cafe-muller/applications';
  const forum = await portal.post(applications, { name: 'Forum', directory: 'shared' });
  const key = await portal.post(`${applications}/forum/environments/production/api-keys`, {
    name: 'Backend',
    access_mode: 'full_access',
  });
  const forumBackend = canopy.browser({ apiKey: keep(key.data.key) });

  const invited = await portal.post(`${API}/identity-invites`, {
    email: 'User@Example.com',
    first_name: 'Demo',
  });
  expect(invited).toMatchObject({ status: 201, data: { intent: 'activate', status: 'pending' } });
  keep(new URL(invited.data.accept_url).searchParams.get('token'));
  const activation = await mailedToken('user@example.com');
  expect(await canopy.post(`${DIRECT}/invite-info`, { token: activation })).toMatchObject({
    data: { intent: 'activate', app_name: 'Shop', inviter_email: founder.email },
  });
  expect(
    await canopy.post(`${DIRECT}/accept-invite`, { token: activation, password: firstPassword }),
  ).toMatchObject({ status: 200 });
  const login = { account_slug: 'cafe-muller', email: 'user@example.com', password: firstPassword };
  const laptop = await canopy.signIn(login);
  expect(await laptop.get(`${DIRECT}/me`)).toMatchObject({
    data: { first_name: 'Demo', email_verified: true },
  });

  const bulk = await forumBackend.post(
    `${API}/identity-invites/bulk-create`,
    { invites: [{ email: login.email }] },
    { headers: { 'idempotency-key': 'once' } },
  );
  expect(bulk).toMatchObject({
    status: 200,
    body: { results: [{ data: { intent: 'add_to_app' } }] },
  });
  keep(new URL(bulk.body.results[0].data.accept_url).searchParams.get('token'));
  const addition = { token: await mailedToken(login.email), password: firstPassword };
  expect(await canopy.post(`${DIRECT}/accept-invite`, addition)).toMatchObject({ status: 200 });

  const phone = canopy.browser();
  const picker = await phone.post(`${DIRECT}/login`, login);
  expect(picker.data).toMatchObject({
    requires_application_selection: true,
    applications: [{ slug: 'shop' }, { slug: 'forum' }],
  });
  keep(phone.jar.ca_identity_preauth);
  dumps.push(await dump(canopy.db));
  const selected = await phone.post(`${DIRECT}/select-application`, {
    account_id: picker.data.account_id,
    application_id: forum.data.id,
  });
  phone.defaults.token = selected.data.access_token;
  for (const browser of [portal, laptop, phone])
    [browser.defaults.token, ...Object.values(browser.jar)].forEach(keep);

  await canopy.post(`${DIRECT}/forgot-password`, {
    account_slug: 'cafe-muller',
    email: login.email,
  });
  const reset = { token: await mailedToken(login.email), password: secondPassword };
  expect(await canopy.post(`${DIRECT}/reset-password`, reset)).toMatchObject({ status: 200 });
  expect((await smtp.next(login.email)).subject).toMatch(/password .* was changed/);
  for (const browser of [laptop, phone]) {
    expect(await browser.get(`${DIRECT}/me`)).toMatchObject({ status: 401 });
    expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 401 });
  }
  expect(await canopy.post(`${DIRECT}/login`, login)).toMatchObject({ status: 401 });
  expect(
    await canopy.post(`${DIRECT}/login`, { ...login, password: secondPassword }),
  ).toMatchObject({ status: 200 });

  const stored = [...dumps, await dump(canopy.db)].join('\n');
  const logged = JSON.stringify(canopy.logs);
  expect(stored).toContain(login.email);
  expect(logged).toContain(`${PORTAL}/verify-email`);
  for (const needle of [...secrets, 'token=', 'PRIVATE KEY'].flatMap(spellings)) {
    expect(stored.includes(needle), `${needle} is in the database`).toBe(false);
    expect(logged.includes(needle), `${needle} is in the log`).toBe(false);
  }
});
