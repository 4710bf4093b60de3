import { randomUUID } from 'node:crypto';
import {
  claimsOf,
  handedOut,
  INVALID_TOKEN,
  logout,
  me,
  OK,
  refresh,
  REFRESH_COOKIE,
  refreshTokenOf,
  sidOf,
  withKey,
} from '../../../test/harness/direct-api.js';
import { alex, describe, DIRECT, expect, test } from '../../../test/harness/index.js';

const KEY = withKey('a-key-of-16-char');
const OTHER_KEY = withKey('another-key-of-a-thief');

/** `previous` holds the cookie that `current` has just traded in. */
async function rotatedOnce(canopy, options) {
  const current = await canopy.signIn(alex);
  const previous = current.clone();
  const successor = refreshTokenOf(await refresh(current, options));
  return { current, previous, successor };
}

async function expectRevoked(browser) {
  expect(await me(browser)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
}

describe('rotation', () => {
  test('a refresh gives a new cookie and a new access token for the same session', async ({
    canopy,
    clock,
  }) => {
    const browser = await canopy.signIn(alex);
    const first = { cookie: browser.jar[REFRESH_COOKIE], claims: claimsOf(browser) };
    clock.advance({ hours: 1 });

    const response = await canopy.post(`${DIRECT}/refresh`, {}, { cookies: browser.jar });

    expect(response.body).toEqual({
      data: { access_token: expect.any(String), token_type: 'Bearer', expires_in: 900 },
    });
    expect(refreshTokenOf(response)).not.toBe(first.cookie);
    expect(claimsOf(response)).toEqual({
      ...first.claims,
      jti: expect.not.stringContaining(first.claims.jti),
      iat: first.claims.iat + 3600,
      exp: first.claims.exp + 3600,
    });
    expect(await me(canopy, { token: response.data.access_token })).toMatchObject(OK);
  });

  test('a token from 50 rotations ago revokes that session alone, and the audit log says why', async ({
    canopy,
  }) => {
    const [browser, otherDevice] = [await canopy.signIn(alex), await canopy.signIn(alex)];
    const thief = browser.clone({ from: '203.0.113.66' });
    for (let i = 0; i < 50; i++)
      browser.defaults.token = (await refresh(browser)).data.access_token;

    expect(await refresh(thief)).toMatchObject(INVALID_TOKEN);

    await expectRevoked(browser);
    await expectRevoked(thief);
    expect(await refresh(otherDevice)).toMatchObject(OK);
    expect(await canopy.db.query('SELECT id FROM sessions')).toHaveLength(2);
    expect(await canopy.auditEvents('auth.refresh_token_reused')).toMatchObject([
      {
        severity: 'critical',
        resourceId: sidOf(browser),
        ipAddress: '203.0.113.66',
        metadata: {
          reason: 'refresh_token_reuse',
          presented_generation: 0,
          current_generation: 50,
        },
      },
    ]);
  });

  test('a missing or made-up refresh token is 401 and ends nothing', async ({ canopy }) => {
    const { current, previous, successor } = await rotatedOnce(canopy);
    const [sid, , oldMac] = previous.jar[REFRESH_COOKIE].split('.');
    const mac = successor.split('.')[2];
    const othersMac = (await canopy.signIn(alex)).jar[REFRESH_COOKIE].split('.')[2];

    expect(await refresh(current, { cookies: {} })).toMatchObject(INVALID_TOKEN);
    for (const token of [
      `${sid}.0.${'A'.repeat(43)}`,
      `${sid}.0.${mac}`,
      `${sid}.0.${othersMac}`,
      `${sid}.1.${oldMac}`,
      `${sid}.2.${mac}`,
      `${sid}.99999999999.${mac}`,
      `${randomUUID()}.1.${mac}`,
      `${'-'.repeat(36)}.1.${mac}`,
      successor.slice(0, -1),
      current.defaults.token,
      '%E0%A4%A',
    ]) {
      const response = await refresh(canopy, { cookies: { [REFRESH_COOKIE]: token } });
      expect(response, token).toMatchObject(INVALID_TOKEN);
      expect(handedOut(response)).toEqual([]);
    }

    expect(await me(current)).toMatchObject(OK);
    expect(await refresh(current)).toMatchObject(OK);
  });
});

describe('a retry with an Idempotency-Key', () => {
  test('gets the same successor for 24 hours, which is audited, and then counts as reuse', async ({
    canopy,
    clock,
  }) => {
    const { current, previous, successor } = await rotatedOnce(canopy, KEY);

    clock.advance({ hours: 23, minutes: 59, seconds: 59 });
    const retried = await refresh(previous.clone(), KEY);
    expect(refreshTokenOf(retried)).toBe(successor);
    expect(retried.setCookies[REFRESH_COOKIE]['max-age']).toBe(String(179 * 86_400 + 1));
    current.defaults.token = retried.data.access_token;
    expect(await me(current)).toMatchObject(OK);
    expect(await canopy.auditEvents('auth.refresh_repeated')).toMatchObject([
      { resourceId: sidOf(current), metadata: { because: 'idempotency_key' } },
    ]);

    clock.advance({ seconds: 1 });
    expect(await refresh(previous, KEY)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });

  test('counts as reuse once the successor has been used, even with the same key', async ({
    canopy,
  }) => {
    const { current, previous } = await rotatedOnce(canopy, KEY);
    expect(await refresh(current, KEY)).toMatchObject(OK);

    expect(await refresh(previous, KEY)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });

  test.for([
    ['another key', KEY, OTHER_KEY],
    ['no key', KEY, undefined],
    ['a key that the first request lacked', undefined, KEY],
  ])('counts as reuse with %s', async ([, first, second], { canopy }) => {
    const { current, previous } = await rotatedOnce(canopy, first);

    expect(await refresh(previous, second)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });

  test('does not bring back a session that was logged out of', async ({ canopy }) => {
    const { current, previous } = await rotatedOnce(canopy, KEY);
    await logout(current);

    expect(await refresh(previous, KEY)).toMatchObject(INVALID_TOKEN);
  });

  test('needs 16 to 255 characters, and a key of another length spends nothing', async ({
    canopy,
  }) => {
    const browser = await canopy.signIn(alex);
    const statuses = [];
    for (const length of [15, 256, 16, 255]) {
      statuses.push((await refresh(browser, withKey('k'.repeat(length)))).status);
    }

    expect(statuses).toEqual([400, 400, 200, 200]);
  });
});

describe('a grace', () => {
  test('gives the previous token the same successor until it runs out, and is not extended by that', async ({
    canopy,
    clock,
  }) => {
    await canopy.configure('storefront', { refreshReuseGraceSeconds: 10 });
    const { current, previous, successor } = await rotatedOnce(canopy);

    clock.advance({ seconds: 9 });
    expect(refreshTokenOf(await refresh(previous.clone()))).toBe(successor);
    expect(await canopy.auditEvents('auth.refresh_repeated')).toMatchObject([
      { metadata: { because: 'grace' } },
    ]);

    clock.advance({ seconds: 1 });
    expect(await refresh(previous)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });

  test('does not cover a token from two rotations ago', async ({ canopy }) => {
    await canopy.configure('storefront', { refreshReuseGraceSeconds: 60 });
    const { current, previous } = await rotatedOnce(canopy);
    await refresh(current);

    expect(await refresh(previous)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });

  test('is not borrowed from another Environment, or from a clock that is behind', async ({
    canopy,
    clock,
  }) => {
    await canopy.configure('storefront', { refreshReuseGraceSeconds: 60 }, 'development');
    const { current, previous } = await rotatedOnce(canopy);
    clock.advance({ seconds: -2 });

    expect(await refresh(previous)).toMatchObject(INVALID_TOKEN);
    await expectRevoked(current);
  });
});

describe('20 parallel refreshes of one cookie, across two nodes', () => {
  async function race(cluster, canopy, optionsOf) {
    const nodes = [canopy, await cluster.start()];
    const browser = await canopy.signIn(alex);
    const tabs = Array.from({ length: 20 }, (_, i) => browser.clone({ via: nodes[i % 2] }));
    return { tabs, responses: await Promise.all(tabs.map((tab) => refresh(tab, optionsOf()))) };
  }

  test.for([
    ['with no key', () => undefined],
    ['each with a key of its own', () => withKey(randomUUID())],
  ])('%s: one wins, and the rest count as reuse', async ([, optionsOf], { cluster, canopy }) => {
    const { tabs, responses } = await race(cluster, canopy, optionsOf);

    expect(responses.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(401)]);
    const won = responses.findIndex(({ status }) => status === 200);
    await expectRevoked(tabs[won].clone({ token: responses[won].data.access_token }));
    expect(await canopy.db.query('SELECT generation FROM sessions')).toEqual([{ generation: 1 }]);
  });

  test.for([
    ['with one key', 0, () => KEY],
    ['within a grace', 10, () => undefined],
  ])(
    '%s: all get the same successor',
    async ([, refreshReuseGraceSeconds, optionsOf], { cluster, canopy }) => {
      await canopy.configure('storefront', { refreshReuseGraceSeconds });

      const { tabs, responses } = await race(cluster, canopy, optionsOf);

      expect(responses.map(({ status }) => status)).toEqual(Array(20).fill(200));
      expect(new Set(responses.map(refreshTokenOf)).size).toBe(1);
      expect(await canopy.db.query('SELECT generation FROM sessions')).toEqual([{ generation: 1 }]);
      expect(await refresh(tabs[0])).toMatchObject(OK);
    },
  );
});
