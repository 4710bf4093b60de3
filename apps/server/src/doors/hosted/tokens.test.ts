import { dump } from '../../../test/harness/dump.js';
import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';
import {
  GOODBYE,
  INVALID_GRANT,
  RelyingParty,
  signedIn,
} from '../../../test/harness/relying-party.js';

test('a code needs its client, secret, verifier and redirect URI, and a refusal spends nothing', async ({
  canopy,
}) => {
  const { app, browser } = await signedIn(canopy);
  const other = await RelyingParty.register(canopy, { admin: app.admin });
  const answer = await app.authorize(browser);

  expect(await other.redeem(answer)).toMatchObject(INVALID_GRANT);
  for (const fields of [
    { code_verifier: 'x'.repeat(43) },
    { code_verifier: '' },
    { redirect_uri: GOODBYE },
    { code: '\0' },
  ])
    expect(await app.redeem(answer, fields), JSON.stringify(fields)).toMatchObject(INVALID_GRANT);
  const [{ secretHash }] = await canopy.db.query(
    'SELECT secret_hash FROM oauth_clients WHERE id = $1',
    [app.client.id],
  );
  for (const secret of ['', other.client.client_secret, secretHash.toString('hex')])
    expect(await app.redeem(answer, { client_secret: secret })).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    });

  const stored = String(await dump(canopy));
  for (const secret of [answer.code, app.client.client_secret])
    expect(stored).not.toContain(secret);
  expect(await app.redeem(answer)).toMatchObject({
    status: 200,
    headers: { 'cache-control': 'no-store' },
  });
});

test('a code lasts a minute', async ({ canopy, clock }) => {
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser);
  clock.advance({ seconds: 60 });

  expect(await app.redeem(answer)).toMatchObject(INVALID_GRANT);
});

test('a reused code is refused, and revokes the tokens that it gave', async ({ canopy }) => {
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser);
  const { body: tokens } = await app.redeem(answer);

  expect(await app.redeem(answer)).toMatchObject(INVALID_GRANT);
  expect((await app.userinfo(tokens)).status).toBe(401);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect(await canopy.auditEvents('auth.code_reused')).toHaveLength(1);
});

test('any node serves any step, and of racing redemptions one wins', async ({
  canopy,
  cluster,
}) => {
  const second = await cluster.start();
  const { app, browser } = await signedIn(canopy);
  const answer = await app.authorize(browser.clone({ via: second }));
  const nodes = [canopy, second, canopy, second, canopy, second];
  const responses = await Promise.all(nodes.map((via) => app.redeem(answer, {}, { via })));

  expect(responses.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400, 400, 400]);
  expect((await app.userinfo(responses.find(({ status }) => status === 200).body)).status).toBe(
    401,
  );
});

test('a reused refresh token ends the chain', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { tokens } = await app.signIn(alex);
  const { body: next } = await app.refresh(tokens);

  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
  expect(await app.refresh(next)).toMatchObject(INVALID_GRANT);
  expect((await app.userinfo(next)).status).toBe(401);
});

test('a token works only for its own client, door and purpose', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { admin } = app;
  const neighbour = await RelyingParty.register(canopy, { admin });
  const open = await RelyingParty.register(canopy, { admin, client_type: 'public' });
  const stranger = await RelyingParty.register(canopy, { admin, application: 'back-office' });
  const { tokens, browser } = await app.signIn(alex);
  const direct = await canopy.signIn(alex);
  const isActive = async (party, token) => (await party.post('introspect', { token })).body.active;

  expect(await neighbour.refresh(tokens)).toMatchObject(INVALID_GRANT);
  for (const token of [tokens.refresh_token, tokens.access_token])
    expect((await neighbour.post('revoke', { token })).status).toBe(200);
  expect(await isActive(neighbour, tokens.access_token)).toBe(true);
  expect(await isActive(neighbour, tokens.refresh_token)).toBe(false);
  expect(await isActive(open, tokens.access_token)).toBe(false);
  expect(await isActive(stranger, tokens.access_token)).toBe(false);
  expect(await isActive(app, tokens.id_token)).toBe(false);

  for (const cookie of [...Object.values(browser.jar), ...Object.values(direct.jar)])
    expect(await app.refresh({ refresh_token: cookie })).toMatchObject(INVALID_GRANT);
  const cookies = { ca_identity_refresh_token: tokens.refresh_token };
  expect((await canopy.post(`${DIRECT}/refresh`, undefined, { cookies })).status).toBe(401);
  for (const token of [
    tokens.id_token,
    tokens.refresh_token,
    direct.defaults.token,
    admin.defaults.token,
  ])
    expect((await app.userinfo({ access_token: token })).status).toBe(401);
  expect((await canopy.get(`${DIRECT}/me`, { token: tokens.id_token })).status).toBe(401);

  expect((await canopy.get(`${DIRECT}/me`, { token: tokens.access_token })).status).toBe(200);
  expect((await app.refresh(tokens)).status).toBe(200);
});

test('revocation and introspection need the secret, for a JWT too', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { tokens } = await app.signIn(alex);
  const token = tokens.access_token;

  for (const endpoint of ['revoke', 'introspect'])
    for (const secret of ['', 'wrong'])
      expect(await app.post(endpoint, { token, client_secret: secret })).toMatchObject({
        status: 401,
        body: { error: 'invalid_client' },
      });
  expect((await app.userinfo(tokens)).status).toBe(200);

  expect((await app.post('revoke', { token })).status).toBe(200);
  expect(await app.refresh(tokens)).toMatchObject(INVALID_GRANT);
});

test('malformed requests get the errors of RFC 6749, which any page can read', async ({
  canopy,
}) => {
  const app = await RelyingParty.register(canopy);
  const origin = 'https://app.example.com';
  const cases = [
    [await app.post('token', { grant_type: 'password' }, { origin }), 'unsupported_grant_type'],
    [await app.post('token', { grant_type: 'refresh_token' }, { origin }), 'invalid_request'],
    [await app.post('revoke', {}, { origin }), 'invalid_request'],
    [await canopy.post('/oauth/token', { grant_type: 'x' }, { origin }), 'invalid_request'],
    [await app.post('token', { code: 'x'.repeat(70_000) }, { origin }), 'invalid_request'],
  ];

  for (const [response, error] of cases)
    expect(response).toMatchObject({
      status: 400,
      body: { error },
      headers: { 'access-control-allow-origin': '*' },
    });
});
