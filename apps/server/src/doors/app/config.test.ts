import {
  AppDoor,
  BAD_REFRESH,
  BAD_TOKEN,
  coded,
  jane,
  TOKENS,
} from '../../../test/harness/app-door.js';
import { OK, readStatus } from '../../../test/harness/direct-api.js';
import { ACME, test as base, expect } from '../../../test/harness/index.js';
import { addMember, loginTo, signInAsOwner } from '../../../test/harness/management.js';
import { fromNow } from '../../../test/harness/mfa.js';
import { addAccount } from '../../../test/harness/population.js';

const CONFIG = '/v1/app_demo/config';
const CHANGES = {
  cors: { allowed_origins: [] },
  jwt: { accessTokenTtl: '15m' },
  pause: { paused: true },
};
const FORBIDDEN = coded(403, 'FORBIDDEN');
const changed = (fields) => ({ message: expect.any(String), app_id: 'app_demo', ...fields });

const test = base.extend({
  notes: ({ canopy }, use) => use(new AppDoor(canopy)),
  key: async ({ canopy }, use) => use(await canopy.keyOf('notes')),
});

test('a key reads the settings, in either header, and so does a member who is in another Application', async ({
  canopy,
  key,
}) => {
  const readers = [
    key,
    canopy.browser({ token: key.defaults.apiKey }),
    await signInAsOwner(canopy, 'storefront'),
  ];

  for (const reader of readers) {
    expect((await reader.get(CONFIG)).body).toEqual({
      id: 'app_demo',
      name: 'Notes',
      allowed_origins: expect.any(Array),
      jwt_config: { accessTokenTtl: '1h', refreshTokenTtlDays: 7 },
      paused: false,
      paused_at: null,
      paused_reason: null,
      created_at: expect.any(String),
      updated_at: expect.any(String),
    });
  }
});

test('a viewer, a key that only views and a test key change nothing, and a stranger finds nothing', async ({
  canopy,
  key,
}) => {
  await addAccount(canopy);
  const before = (await key.get(CONFIG)).body;
  const readers = [
    await addMember(canopy, 'viewer'),
    await canopy.keyOf('notes', ['config.view']),
    await canopy.keyOf('notes', undefined, 'development'),
  ];
  const others = [
    [canopy, coded(401, 'AUTH_INVALID_TOKEN')],
    [canopy.browser({ token: 'cnpy_made_up' }), coded(401, 'AUTH_INVALID_API_KEY')],
    [await addMember(canopy, 'owner', 'shop'), coded(404, 'RESOURCE_NOT_FOUND')],
  ];

  for (const reader of readers) expect(await reader.get(CONFIG)).toMatchObject(OK);
  for (const [client, refusal] of [...readers.map((reader) => [reader, FORBIDDEN]), ...others]) {
    for (const [path, body] of Object.entries(CHANGES))
      expect(await client.patch(`${CONFIG}/${path}`, body), path).toMatchObject(refusal);
  }
  expect((await key.get(CONFIG)).body).toEqual(before);
});

test('bad settings are refused by name', async ({ key }) => {
  for (const [path, body, named] of [
    ['cors', {}, 'allowed_origins'],
    ['cors', { allowed_origins: 'https://example.com' }, 'allowed_origins'],
    ['cors', { allowed_origins: ['*'] }, 'allowed_origins'],
    ['jwt', {}, 'accessTokenTtl'],
    ...['119s', '25h', 'soon', '900', 900].map((accessTokenTtl) => [
      'jwt',
      { accessTokenTtl },
      'accessTokenTtl',
    ]),
    ...[0, 1.5, 366, '7'].map((refreshTokenTtlDays) => [
      'jwt',
      { refreshTokenTtlDays },
      'refreshTokenTtlDays',
    ]),
    ['pause', { paused: 'true' }, 'paused'],
    ['pause', { paused: true, reason: 'x'.repeat(501) }, 'reason'],
    ['pause', { paused: true, reason: '\0' }, 'reason'],
  ]) {
    const response = await key.patch(`${CONFIG}/${path}`, body);
    expect(response, JSON.stringify(body)).toMatchObject(coded(400, 'VALIDATION_INVALID_SCHEMA'));
    expect(response.error.details.join()).toContain(named);
  }
});

test('new origins replace the old on every node, and are those of the management API', async ({
  canopy,
  cluster,
  notes,
  key,
}) => {
  const via = await cluster.start();
  const [first, second] = ['https://one.example.com', 'https://two.example.com'];
  await notes.signUp();

  expect(
    (await key.patch(`${CONFIG}/cors`, { allowed_origins: ['https://One.example.com/'] })).body,
  ).toEqual(changed({ allowed_origins: [first] }));
  expect(await notes.login(jane, { origin: first, via })).toMatchObject(TOKENS);
  await key.patch(`${CONFIG}/cors`, { allowedOrigins: [second], unknown: true });

  expect((await notes.login(jane, { origin: first, via })).status).toBe(403);
  expect(await notes.login(jane, { origin: second, via })).toMatchObject(TOKENS);
  expect(
    (await (await signInAsOwner(canopy)).get(`${ACME}/applications/notes`)).data.settings
      .allowed_origins,
  ).toEqual([second]);
});

test('new lifetimes hold on every node, for App API tokens alone', async ({
  canopy,
  cluster,
  clock,
  notes,
  key,
}) => {
  const via = await cluster.start();
  await notes.signUp();

  await key.patch(`${CONFIG}/jwt`, { accessTokenTtl: '5m' });
  expect((await key.patch(`${CONFIG}/jwt`, { refreshTokenTtlDays: 2 })).body).toEqual(
    changed({ jwt_config: { accessTokenTtl: '5m', refreshTokenTtlDays: 2 } }),
  );

  const [{ body: early }, { body: late }] = [await notes.login(jane, { via }), await notes.login()];
  expect(early.expires_in).toBe(300);
  expect((await loginTo(canopy, 'notes', jane)).data.expires_in).toBe(900);
  clock.advance({ minutes: 5 });
  expect(await notes.me(early)).toMatchObject(BAD_TOKEN);
  clock.advance({ days: 2, minutes: -6 });
  expect(await notes.refresh(early)).toMatchObject(TOKENS);
  clock.advance({ minutes: 1 });
  expect(await notes.refresh(late)).toMatchObject(BAD_REFRESH);
});

test('a revocation outlasts a long token that was issued before the lifetime was cut', async ({
  canopy,
  clock,
  notes,
  key,
}) => {
  await key.patch(`${CONFIG}/jwt`, { accessTokenTtl: '1d' });
  const long = await notes.signUp();
  const until = fromNow(clock, { days: 1 });
  await key.patch(`${CONFIG}/jwt`, { accessTokenTtl: '2m' });
  await notes.logout((await notes.refresh(long)).body, { revoke_all: true });

  clock.advance({ hours: 23 });
  await canopy.core.sweeper.rounds.run();

  expect(await notes.me(long)).toMatchObject(BAD_TOKEN);
  const [entry] = (await readStatus(canopy, notes.id)).body.revoked;
  expect(entry.until.slice(0, 19)).toBe(until.slice(0, 19));
});

test('a pause closes the gate on every node, leaves sign-in and management open, and is undone', async ({
  canopy,
  cluster,
  clock,
  notes,
  key,
}) => {
  const via = await cluster.start();
  const tokens = await notes.signUp();
  const status = async () => (await readStatus(via, notes.id)).body;
  expect(await notes.gate(tokens, { via })).toMatchObject(OK);
  expect(await status()).toMatchObject({ paused: false });

  const pausedAt = clock.now().toISOString();
  await key.patch(`${CONFIG}/pause`, { paused: true });
  clock.advance({ seconds: 5 });
  const paused = { paused: true, paused_at: pausedAt, paused_reason: 'Moving <house>' };
  expect(
    (await key.patch(`${CONFIG}/pause`, { paused: true, reason: paused.paused_reason })).body,
  ).toEqual(changed(paused));

  for (const bearer of [tokens, undefined]) {
    const response = await notes.gate(bearer, { via });
    expect(response).toMatchObject({
      ...coded(503, 'APP_PAUSED'),
      headers: { 'retry-after': '60' },
    });
    expect(response.error.details).toEqual({ paused_reason: paused.paused_reason });
  }
  expect(await status()).toMatchObject({ paused: true, paused_reason: paused.paused_reason });
  expect((await key.get(CONFIG, { via })).body).toMatchObject(paused);
  expect(await notes.login()).toMatchObject(TOKENS);
  expect(await notes.refresh(tokens)).toMatchObject(TOKENS);
  expect(await notes.me(tokens)).toMatchObject(OK);
  expect(await key.get('/api/v1/identities')).toMatchObject(OK);
  expect(
    (await readStatus(via, (await canopy.tenant('storefront')).application.id)).body.paused,
  ).toBe(false);
  expect(
    [...canopy.logs, ...via.logs].filter(({ level }) => level === 'error' || level >= 50),
  ).toEqual([]);

  expect((await key.patch(`${CONFIG}/pause`, { paused: false, reason: 'Done' })).body).toEqual(
    changed({ paused: false, paused_at: null, paused_reason: null }),
  );
  expect(await notes.gate(tokens, { via })).toMatchObject(OK);
  expect(await status()).toMatchObject({ paused: false, paused_reason: null });
});
