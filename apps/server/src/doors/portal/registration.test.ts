import { claimsOf, INVALID_CREDENTIALS, OK } from '../../../test/harness/direct-api.js';
import { alex, expect, owner, test } from '../../../test/harness/index.js';
import { founder, portalLogin, register } from '../../../test/harness/portal-api.js';
import { NEW_PASSWORD, portal } from '../../../test/harness/recovery.js';
import { rowCounts, whileRefusingRows } from '../../../test/harness/refused-writes.js';

test('registering makes an Account, a shared Application, two Environments and an owner who must verify', async ({
  canopy,
}) => {
  const registered = await register(canopy, { email: ' Founder@Example.COM ' });
  expect(registered).toMatchObject({
    status: 201,
    data: {
      message: expect.any(String),
      account: { id: expect.any(String), name: 'Initech', slug: 'initech' },
      application: { id: expect.stringMatching(/^app_[0-9a-z]{12}$/), slug: 'reports' },
    },
  });
  expect(registered.setCookies).toEqual({});
  expect(await portalLogin(canopy, founder)).toMatchObject({
    status: 403,
    code: 'auth.email_not_verified',
  });
  expect(await portalLogin(canopy, { ...founder, password: NEW_PASSWORD })).toMatchObject(
    INVALID_CREDENTIALS,
  );

  const [{ token }] = await canopy.mailTo(founder.email);
  expect(await portal.verify(canopy, token)).toMatchObject(OK);
  const browser = await canopy.signInToPortal(founder);
  const account = '/portal/v1/accounts/initech';
  const itemsOf = async (path) => (await browser.get(account + path)).body.items;

  expect(claimsOf(browser)).toMatchObject({ environment_slug: 'production' });
  expect(await itemsOf('/members')).toMatchObject([{ email: founder.email, role: 'owner' }]);
  expect(await itemsOf('/applications')).toMatchObject([{ slug: 'reports', directory: 'shared' }]);
  const environments = await itemsOf('/applications/reports/environments');
  expect(environments.map(({ slug }) => slug).sort()).toEqual(['development', 'production']);
  expect(await canopy.auditEvents('account.created')).toMatchObject([
    { accountId: registered.data.account.id, actorLabel: founder.email },
  ]);
});

test('where registration is closed, every email gets the same 403 and nothing is made', async ({
  cluster,
}) => {
  const node = await cluster.start({ registration: 'closed' });
  const before = await rowCounts(node.db);

  for (const email of [founder.email, owner.email]) {
    expect(await register(node, { email })).toMatchObject({
      status: 403,
      code: 'auth.registration_closed',
    });
  }
  expect(await rowCounts(node.db)).toEqual(before);
});

test("a portal user's email is 409 however it is typed, but an identity's is free", async ({
  canopy,
}) => {
  const before = await rowCounts(canopy.db);

  for (const email of [owner.email, ' OWNER@Acme.com']) {
    expect(await register(canopy, { email })).toMatchObject({
      status: 409,
      code: 'auth.email_taken',
    });
  }
  expect(await rowCounts(canopy.db)).toEqual(before);
  expect(await portalLogin(canopy, owner)).toMatchObject(OK);
  expect(await register(canopy, { email: alex.email })).toMatchObject({ status: 201 });
});

test('bad input is 400 with each fault under its field, and makes nothing', async ({ canopy }) => {
  const before = await rowCounts(canopy.db);

  expect((await register(canopy, { password: 'xqz' })).error.details).toEqual([
    'password must have at least 8 characters',
    'password must contain an upper-case letter',
    'password must contain a digit',
    'password must contain a symbol',
  ]);
  for (const [field, value] of [
    ['email', 'no address'],
    ['email', 'one@example.com, two@example.com'],
    ['account_name', '   '],
    ['account_name', 'x'.repeat(101)],
    ['application_name', 'two\nlines'],
    ['first_name', undefined],
    ['last_name', 'nul\u0000'],
  ]) {
    expect(await register(canopy, { [field]: value }), `${field}: ${value}`).toMatchObject({
      status: 400,
      error: { details: [expect.stringMatching(`^${field} `)] },
    });
  }
  expect(await rowCounts(canopy.db)).toEqual(before);
});

test('Accounts of one name get slugs of their own, even when they register at once', async ({
  canopy,
}) => {
  const slugFor = async (name, index) =>
    (await register(canopy, { email: `${index}@example.com`, account_name: name })).data.account
      .slug;
  const long = 'x'.repeat(100);
  const slugs = await Promise.all(['Initech', 'initech!', 'Acme Prod', long, long].map(slugFor));

  expect(slugs.toSorted()).toEqual([
    expect.stringMatching(/^acme-prod-[0-9a-z]+$/),
    'initech',
    expect.stringMatching(/^initech-[0-9a-z]+$/),
    expect.stringMatching(/^x+$/),
    expect.stringMatching(/^(?=.{1,63}$)x+-[0-9a-z]+$/),
  ]);
});

test('of parallel registrations with one email, one wins and the rest leave nothing', async ({
  cluster,
}) => {
  const nodes = [await cluster.start({ demo: false }), await cluster.start({ demo: false })];
  const answers = await Promise.all(
    [...nodes, ...nodes].map((node, index) => register(node, { account_name: `Team ${index}` })),
  );

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  expect(await rowCounts(nodes[0].db)).toMatchObject({
    people: 1,
    accounts: 1,
    applications: 1,
    members: 1,
    outbox: 1,
  });
});

test('a registration that fails at any step leaves nothing, and can be tried again', async ({
  canopy,
}) => {
  const before = await rowCounts(canopy.db);

  for (const table of ['accounts', 'environments', 'members', 'audit_events', 'outbox']) {
    const failed = await whileRefusingRows(canopy.db, table, () => register(canopy));
    expect(failed.status, table).toBe(500);
    expect(await rowCounts(canopy.db), table).toEqual(before);
  }
  expect(await register(canopy)).toMatchObject({ data: { account: { slug: 'initech' } } });
});
