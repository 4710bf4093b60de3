import { dump } from '../../../test/harness/dump.js';
import { describe, expect, PUBLIC_URL } from '../../../test/harness/index.js';
import { statusesOf } from '../../../test/harness/mfa.js';
import { CLIENT_SECRET, s256 } from '../../../test/harness/provider-stand-in.js';
import {
  AUTH,
  BAD_CODE,
  BAD_STATE,
  CONFIGS,
  FRONTEND,
  jane,
  landed,
  LANDING,
  Social,
  test,
  TOKENS,
} from '../../../test/harness/social.js';

const TO_LANDING = { redirect_to: LANDING };
const VERIFIER = 'v'.repeat(43);
const CALLBACK = `${AUTH}/oauth/google/callback`;

test.beforeEach(async ({ social }) => {
  await social.register('google');
});

describe('redirect_to', () => {
  test('has to be at an origin of this Application', async ({ canopy, social }) => {
    await canopy.allowOrigins('storefront', ['https://shop.example.test']);
    for (const url of [
      'https://shop.example.test/',
      `${FRONTEND}.other.test/`,
      `${FRONTEND}@other.test/`,
      `${FRONTEND}:8443/`,
      'https://user@notes.example.test/',
      'http://notes.example.test/',
      'http://localhost:5173/',
      '//notes.example.test/',
      '/signed-in',
      `blob:${FRONTEND}/1`,
      'javascript:alert(1)',
    ]) {
      const answer = await social.start('google', { redirect_to: url });
      expect(answer, url).toMatchObject({ status: 400, setCookies: {} });
      expect(answer.text).toContain('redirect_to');
    }
  });

  test("keeps its query and fragment, but not an earlier sign-in's result", async ({ social }) => {
    const query = { redirect_to: `${LANDING}?tab=é&error=old&error_description=x&code=old#top` };
    const good = await social.signIn('google', jane, query);

    expect(good.headers.location).toMatch(/^https:\/\/notes\.example\.test\/signed-in\?.*#top$/);
    expect(landed(good)).toEqual({ tab: 'é', code: expect.stringMatching(/^.{20,}$/) });
    expect(landed(await social.signIn('google', null, query))).not.toHaveProperty('code');
  });

  test('gets nothing once its origin has been removed', async ({ canopy, social }) => {
    const { finish } = await social.begin('google', jane, TO_LANDING);
    await canopy.allowOrigins('notes', []);
    expect(await finish()).toMatchObject(BAD_STATE);
  });

  test('is where errors go, in words of our own', async ({ social }) => {
    const back = async (fields) =>
      landed(await (await social.begin('google', jane, TO_LANDING)).finish({ fields }));
    const failed = { error: 'provider_error', error_description: expect.stringMatching(/^The/) };

    expect(await back({ error: 'access_denied' })).toMatchObject({ error: 'access_denied' });
    expect(await back({ error: '<b>other</b>' })).toEqual(failed);
    expect(await back({ code: '' })).toEqual(failed);
    expect(await back({ code: 'wrong' })).toEqual(failed);
  });

  test('can be left out, and the callback then answers with tokens', async ({ social }) => {
    expect(await social.signIn('google', jane)).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'no-store' },
      body: { ...TOKENS.body, token_type: 'Bearer', expires_in: 3600, user: { email: jane.email } },
    });
  });
});

describe('the one-time code', () => {
  test('lasts 60 seconds', async ({ clock, social }) => {
    const [early, late] = [
      await social.codeOf('google', jane),
      await social.codeOf('google', jane),
    ];
    clock.advance({ seconds: 59 });
    expect(await social.exchange(early)).toMatchObject(TOKENS);
    clock.advance({ seconds: 1 });
    expect(await social.exchange(late)).toMatchObject(BAD_CODE);
  });

  test('opens one session, even in a race', async ({ canopy, social }) => {
    const code = await social.codeOf('google', jane);
    expect(await canopy.auditEvents('auth.login')).toEqual([]);
    const answers = await Promise.all([1, 2, 3, 4].map(() => social.exchange(code)));

    expect(statusesOf(answers)).toEqual([200, 400, 400, 400]);
    expect(await social.exchange(code)).toMatchObject(BAD_CODE);
    expect(await canopy.auditEvents('auth.login')).toHaveLength(1);
  });

  test('needs the verifier of its challenge, and a wrong one spends nothing', async ({
    social,
  }) => {
    const code = await social.codeOf('google', jane, { code_challenge: s256(VERIFIER) });
    for (const wrong of [undefined, 'w'.repeat(43), s256(VERIFIER)])
      expect(await social.exchange(code, wrong)).toMatchObject(BAD_CODE);
    expect(await social.exchange(code, VERIFIER)).toMatchObject(TOKENS);
  });

  test('that has no challenge is refused to a client that has a verifier', async ({ social }) => {
    const code = await social.codeOf('google', jane);
    expect(await social.exchange(code, VERIFIER)).toMatchObject(BAD_CODE);
    expect(await social.start('google', { code_challenge: 'short' })).toMatchObject({
      status: 400,
    });
  });

  test('belongs to its Application and its origins', async ({ canopy, social, standIn }) => {
    const shop = await Social.at(canopy, standIn, 'storefront');
    const code = await social.codeOf('google', jane);

    expect(await shop.exchange(code)).toMatchObject(BAD_CODE);
    expect(await social.exchange(code, undefined, { origin: 'https://other.test' })).toMatchObject({
      status: 403,
    });
    expect(await social.exchange(code, undefined, { origin: FRONTEND })).toMatchObject({
      ...TOKENS,
      headers: { 'access-control-allow-origin': FRONTEND },
    });
  });

  test("is not passed to another Application's provider by way of its callback", async ({
    canopy,
    social,
    standIn,
  }) => {
    const shop = await Social.at(canopy, standIn, 'storefront');
    await shop.register('custom');
    const { browser, url, fields } = await shop.begin('custom', jane);
    const query = { redirect_to: `${url}?state=${fields.state}` };
    const answer = await (await social.begin('google', jane, query, browser)).finish();
    const followed = await browser.get(answer.headers.location.replace(PUBLIC_URL, ''));

    expect(followed.code).toBe('social.provider_error');
    expect(JSON.stringify(standIn.requests)).not.toContain(landed(answer).code);
  });
});

describe('tokens_in_redirect', () => {
  test.beforeEach(({ canopy }) => canopy.configure('notes', { tokensInRedirect: true }));

  test('puts the four token fields in the query', async ({ canopy, social }) => {
    const answer = await social.signIn('google', jane, TO_LANDING);
    const query = landed(answer);

    expect(query).toEqual({ ...TOKENS.body, expires_in: '3600', token_type: 'Bearer' });
    expect(answer).toMatchObject({
      text: '',
      headers: { 'cache-control': 'no-store', 'referrer-policy': 'no-referrer' },
    });
    expect(await canopy.get(`${AUTH}/me`, { token: query.access_token })).toMatchObject({
      status: 200,
    });
    expect(await canopy.post(`${AUTH}/refresh`, query)).toMatchObject(TOKENS);
  });

  test('gives a code all the same to a client that sent a challenge', async ({ social }) => {
    const query = { ...TO_LANDING, code_challenge: s256(VERIFIER) };
    expect(Object.keys(landed(await social.signIn('google', jane, query)))).toEqual(['code']);
  });

  test('leaves no secret in the log or the database', async ({ cluster, standIn }) => {
    const canopy = await cluster.start({ outbound: standIn.outbound, logLevel: 'trace' });
    const social = await Social.at(canopy, standIn, 'notes');
    const { access_token, refresh_token } = landed(await social.signIn('google', jane, TO_LANDING));
    const code = await social.codeOf('google', jane, { code_challenge: s256(VERIFIER) });
    const { started, browser } = await social.begin('google', jane);
    const { state, nonce } = landed(started);
    const secrets = [access_token, refresh_token, code, state, nonce, CLIENT_SECRET];
    const kept = JSON.stringify(canopy.logs) + (await dump(canopy));

    expect(JSON.stringify(canopy.logs)).toContain(CALLBACK);
    for (const secret of [...secrets, ...Object.values(browser.jar), ...standIn.issued]) {
      expect(kept.includes(secret), secret).toBe(false);
      expect(kept.includes(Buffer.from(secret).toString('hex')), secret).toBe(false);
    }
  });
});

test('a provider that is unknown or turned off is 404, and ends what is under way', async ({
  social,
}) => {
  const { finish } = await social.begin('google', jane, TO_LANDING);
  await social.admin.patch(`${CONFIGS}/google`, { enabled: false });

  for (const name of ['google', 'github', 'constructor'])
    expect(await social.start(name)).toMatchObject({ status: 404 });
  expect(landed(await finish()).error).toBe('provider_changed');
});

test('the redirect_uri is our own, unless only another host has that path', async ({ social }) => {
  const alias = `https://alias.example.test${CALLBACK}`;
  for (const [listed, sent] of [
    [[], PUBLIC_URL + CALLBACK],
    [[LANDING], PUBLIC_URL + CALLBACK],
    [[alias, PUBLIC_URL + CALLBACK], PUBLIC_URL + CALLBACK],
    [[LANDING, alias], alias],
  ]) {
    await social.register('google', { redirect_uris: listed });
    const { url, finish } = await social.begin('google', jane);
    expect(url).toBe(sent);
    expect(await finish()).toMatchObject(TOKENS);
  }
});

test('under an https URL with a path, the cookie is Secure and has that path', async ({
  cluster,
  standIn,
}) => {
  const publicUrl = 'https://example.test/id';
  const canopy = await cluster.start({ outbound: standIn.outbound, publicUrl });
  const social = await Social.at(canopy, standIn, 'notes');
  const { url, started, finish } = await social.begin('google', jane);

  expect(url).toBe(publicUrl + CALLBACK);
  expect(Object.values(started.setCookies)).toMatchObject([
    { secure: true, path: `/id${CALLBACK}` },
  ]);
  expect(await finish()).toMatchObject(TOKENS);
});
