import {
  at,
  claimsOf,
  deleteSession,
  handedOut,
  login,
  logout,
  refresh,
  select,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, sam, test } from '../../../test/harness/index.js';
import { addAccount, storedPerson, updatePerson } from '../../../test/harness/population.js';

const DEVICE = { from: '203.0.113.7', headers: { 'user-agent': 'Laptop/1' } };

const causedBy = ({ headers }) => ({
  ipAddress: '203.0.113.7',
  userAgent: 'Laptop/1',
  correlationId: headers['x-request-id'],
});

test('a sign-in is recorded with its tenant, person, session, address and request id', async ({
  canopy,
  clock,
}) => {
  const response = await login(canopy, alex, DEVICE);
  const claims = claimsOf(response);

  expect(await canopy.auditEvents('auth.login')).toEqual([
    {
      id: expect.any(String),
      accountId: claims.account_id,
      applicationId: claims.application_id,
      environmentId: claims.environment_id,
      actorType: 'identity',
      actorId: claims.sub,
      actorLabel: alex.email,
      action: 'auth.login',
      category: 'auth',
      severity: 'info',
      outcome: 'success',
      resourceType: 'session',
      resourceId: claims.sid,
      metadata: { door: 'direct', method: 'password', amr: ['pwd'] },
      createdAt: clock.now(),
      ...causedBy(response),
    },
  ]);
});

test('a sign-in by a method that is not enabled is recorded, for a known email and an unknown one', async ({
  canopy,
}) => {
  const { environment } = await canopy.tenant('storefront', 'development');
  const closed = at(alex, 'storefront', 'development');

  const known = await login(canopy, closed, DEVICE);
  const unknown = await login(canopy, { ...closed, email: 'nobody@acme.com' }, DEVICE);

  const refusal = {
    environmentId: environment.id,
    metadata: { door: 'direct', reason: 'auth.method_not_enabled' },
  };
  expect(await canopy.auditEvents('auth.login_failed')).toMatchObject([
    { ...refusal, ...causedBy(known), actorId: (await storedPerson(canopy, alex)).id },
    { ...refusal, ...causedBy(unknown), actorType: 'anonymous', actorLabel: 'nobody@acme.com' },
  ]);
});

test('a refused sign-in is recorded with its reason, as narrowly as its tenant is known', async ({
  canopy,
}) => {
  const { account, application } = await canopy.tenant('back-office');
  const { id } = await storedPerson(canopy, alex);

  const wrong = await login(canopy, { ...alex, password: 'a wrong guess' }, DEVICE);
  const unknown = await login(canopy, { ...alex, email: 'Nobody@acme.com' }, DEVICE);
  const noMember = await login(canopy, at(alex, 'back-office'), DEVICE);

  const refusal = (response, reason) => ({
    accountId: account.id,
    outcome: 'failure',
    severity: 'warning',
    metadata: { door: 'direct', reason },
    ...causedBy(response),
  });
  expect(await canopy.auditEvents('auth.login_failed')).toMatchObject([
    { ...refusal(wrong, 'auth.invalid_credentials'), actorId: id, applicationId: null },
    {
      ...refusal(unknown, 'auth.invalid_credentials'),
      actorType: 'anonymous',
      actorId: null,
      actorLabel: 'nobody@acme.com',
    },
    {
      ...refusal(noMember, 'auth.no_application_access'),
      actorId: id,
      applicationId: application.id,
    },
  ]);
  expect(await canopy.auditEvents('auth.login')).toEqual([]);
});

test("the picker is not yet a sign-in, and a refused choice never lands in another Account's log", async ({
  canopy,
}) => {
  const backOffice = await canopy.tenant('back-office');
  const browser = canopy.browser(DEVICE);
  await login(browser, sam);
  const refused = await select(browser, await addAccount(canopy));
  const chosen = await select(browser, backOffice);

  expect(await canopy.db.query('SELECT * FROM audit_events ORDER BY id')).toMatchObject([
    {
      action: 'auth.login_failed',
      accountId: backOffice.account.id,
      applicationId: null,
      ...causedBy(refused),
    },
    { action: 'auth.login', applicationId: backOffice.application.id, ...causedBy(chosen) },
  ]);
});

test.for([
  ['auth.logout', (browser) => logout(browser)],
  ['session.revoked', (browser) => deleteSession(browser, sidOf(browser))],
  [
    'auth.refresh_token_reused',
    async (browser) => {
      await refresh(browser.clone());
      return refresh(browser);
    },
  ],
  [
    'auth.refresh_failed',
    async (browser, canopy) => {
      await updatePerson(canopy, alex, 'is_active = false');
      return refresh(browser);
    },
  ],
])(
  '%s names its session and its request, and outlives the person',
  async ([action, cause], { canopy }) => {
    const browser = await canopy.signIn(alex, DEVICE);
    const { sub, sid, environment_id } = claimsOf(browser);

    const response = await cause(browser, canopy);
    await canopy.db.query('DELETE FROM people WHERE id = $1', [sub]);

    expect(await canopy.auditEvents(action)).toMatchObject([
      { actorId: sub, resourceId: sid, environmentId: environment_id, ...causedBy(response) },
    ]);
  },
);

test("a revoked session is recorded in its own Application's log, whichever one it was revoked from", async ({
  canopy,
}) => {
  const shop = await canopy.signIn(at(sam, 'storefront'));
  const { sid, application_id, environment_id } = claimsOf(
    await canopy.signIn(at(sam, 'back-office')),
  );

  await deleteSession(shop, sid);

  expect(await canopy.auditEvents('session.revoked')).toMatchObject([
    { resourceId: sid, applicationId: application_id, environmentId: environment_id },
  ]);
});

test('a sign-in that cannot be recorded does not happen', async ({ canopy }) => {
  await canopy.db.query('ALTER TABLE audit_events ADD CONSTRAINT refuses_all CHECK (false)');
  const response = await login(canopy, alex).finally(() =>
    canopy.db.query('ALTER TABLE audit_events DROP CONSTRAINT refuses_all'),
  );

  expect(response.status).toBe(500);
  expect(handedOut(response)).toEqual([]);
  expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
});
