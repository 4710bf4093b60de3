import { describe, expect, portalOf, test } from '../../test/harness/server.js';
import { CanopyError, createAdminClient } from './index.js';

async function adminOf(canopy, slug = 'notes', scopes?) {
  const { apiKey } = (await canopy.keyOf(slug, scopes)).defaults;
  return createAdminClient({ baseUrl: canopy.url, apiKey });
}

const collect = async (listing, onRow?) => {
  const rows = [];
  for await (const row of listing) {
    rows.push(row);
    await onRow?.();
  }
  return rows;
};

describe.for([
  ['an API key', adminOf],
  ['a portal user, from another Application', portalOf],
])('with %s', ([, clientOf]) => {
  test('origins, lifetimes and the pause are set and read back', async ({ canopy }) => {
    const app = (await clientOf(canopy)).app('app_demo');

    await app.setOrigins(['https://notes.example.com']);
    await app.setTokenLifetimes({ accessTokenTtl: '15m' });
    expect(await app.pause('Upgrade')).toMatchObject({ paused: true });

    expect(await app.getConfig()).toMatchObject({
      id: 'app_demo',
      allowed_origins: ['https://notes.example.com'],
      jwt_config: { accessTokenTtl: '15m', refreshTokenTtlDays: 7 },
      paused_reason: 'Upgrade',
    });
    expect(await app.resume()).toMatchObject({ paused: false, paused_reason: null });
  });

  test('a provider is added, listed, changed and removed', async ({ canopy }) => {
    const { providers } = (await clientOf(canopy)).app('app_demo');

    const added = await providers.put({ provider: 'github', client_id: 'id', client_secret: 's' });
    expect(added).toMatchObject({ provider: 'github', enabled: true });
    expect(await providers.list()).toEqual([added]);
    const changed = await providers.update('github', { enabled: false });
    expect([changed, await providers.get('github')]).toEqual(
      Array(2).fill({ ...added, enabled: false }),
    );

    await providers.delete('github');
    await expect(providers.get('github')).rejects.toMatchObject({ code: 'request.not_found' });
  });
});

test('iterating gives each log row once, though more than a page of new ones comes in', async ({
  canopy,
  clock,
}) => {
  const app = (await adminOf(canopy)).app('app_demo');
  let serial = 0;
  const addEvent = () => {
    clock.advance({ seconds: 1 });
    return app.setOrigins([`https://n${serial++}.example.com`]);
  };
  while (serial < 5) await addEvent();
  const query = { event_type: 'app.config.cors' };
  const { logs, total } = await app.auditLogs.list(query);
  expect(total).toBe(5);
  expect(await collect(app.auditLogs.list({ ...query, limit: 2, offset: 1 }))).toEqual(
    logs.slice(1),
  );

  const rows = await collect(app.auditLogs.list({ ...query, limit: 2 }), async () => {
    if (serial < 15) await addEvent().then(addEvent);
  });

  expect(rows).toEqual(logs);
});

test("coded errors arrive as CanopyError, under the other doors' codes", async ({ canopy }) => {
  const app = (await adminOf(canopy)).app('app_demo');
  const error = await app.setTokenLifetimes({ accessTokenTtl: '1s' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CanopyError);
  expect(error).toMatchObject({
    status: 400,
    code: 'request.validation_failed',
    details: [expect.stringMatching(/^accessTokenTtl /)],
    remediation: expect.stringMatching(/^Correct /),
  });

  for (const [admin, status, code] of [
    [createAdminClient({ baseUrl: canopy.url, apiKey: 'wrong' }), 401, 'auth.invalid_api_key'],
    [await adminOf(canopy, 'notes', ['audit.view']), 403, 'auth.permission_denied'],
    [await adminOf(canopy, 'storefront'), 404, 'request.not_found'],
  ])
    await expect(admin.app('app_demo').pause()).rejects.toMatchObject({ status, code });
});

test("a portal user's expired token is refreshed", async ({ canopy, clock }) => {
  const app = (await portalOf(canopy)).app('app_demo');
  clock.advance({ minutes: 16 });

  expect(await app.getConfig()).toMatchObject({ id: 'app_demo' });
});
