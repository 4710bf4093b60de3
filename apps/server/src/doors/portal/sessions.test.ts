import { INVALID_TOKEN, NOT_FOUND, OK, sidOf, withKey } from '../../../test/harness/direct-api.js';
import { alex, expect, owner, PORTAL, test } from '../../../test/harness/index.js';
import {
  joinAccount,
  PORTAL_REFRESH_COOKIE,
  portalMe,
  portalRefresh,
} from '../../../test/harness/portal-api.js';

const CLEARED = { [PORTAL_REFRESH_COOKIE]: { value: '', path: PORTAL, 'max-age': '0' } };
const logout = (browser, body) => browser.post(`${PORTAL}/logout`, body);

async function signInColleague(canopy) {
  const notes = await canopy.tenant('notes');
  const { login } = await joinAccount(canopy, notes, 'colleague@example.com', 'viewer');
  return canopy.signInToPortal(login);
}

test('me gives the profile, and nothing of the credentials', async ({ canopy }) => {
  const response = await portalMe(await canopy.signInToPortal(owner));

  expect(response.data).toMatchObject({
    email: owner.email,
    first_name: 'Olivia',
    last_name: 'Park',
    email_verified: true,
    created_at: canopy.clock.now().toISOString(),
  });
  expect(response.text).not.toMatch(/argon2|password/);
});

test('a refresh rotates the cookie, and a replay of the old one ends the session', async ({
  canopy,
}) => {
  const browser = await canopy.signInToPortal(owner);
  const stale = browser.clone();
  const key = withKey('a key for one refresh');

  const refreshed = await portalRefresh(browser, key);
  expect(refreshed.data).toMatchObject({ token_type: 'Bearer', user: { email: owner.email } });
  expect(sidOf(refreshed)).toBe(sidOf(browser));
  expect(browser.jar).not.toEqual(stale.jar);
  expect((await portalRefresh(stale.clone(), key)).setCookies).toEqual(refreshed.setCookies);

  expect(await portalRefresh(stale)).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(browser)).toMatchObject(INVALID_TOKEN);
  expect(await portalMe(browser)).toMatchObject(INVALID_TOKEN);
});

test('an access token lasts 15 minutes, and each refresh cookie 30 days', async ({
  canopy,
  clock,
}) => {
  const browser = await canopy.signInToPortal(owner);

  clock.advance({ minutes: 15 });
  expect(await portalMe(browser)).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(browser)).toMatchObject(OK);
  for (let month = 0; month < 2; month++) {
    clock.advance({ days: 30, seconds: -1 });
    expect(await portalRefresh(browser)).toMatchObject(OK);
  }
  clock.advance({ days: 30 });
  expect(await portalRefresh(browser)).toMatchObject(INVALID_TOKEN);
});

test.for([
  ['http://localhost:4000', { path: PORTAL }],
  ['https://example.com:8443/id', { path: `/id${PORTAL}`, secure: true }],
])(
  'at %s the cookie follows the public URL, and no Environment or header loosens it',
  async ([publicUrl, place], { cluster }) => {
    const node = await cluster.start({ publicUrl });
    await node.configure('notes', { cookieSameSite: 'none', refreshReuseGraceSeconds: 60 });
    const browser = await node.signInToPortal(owner, 'notes');
    const stale = browser.clone();
    const { setCookies } = await portalRefresh(browser, { headers: { 'x-canopy-session': 'a' } });

    expect(setCookies).toEqual({
      [PORTAL_REFRESH_COOKIE]: {
        ...place,
        value: expect.any(String),
        httponly: true,
        samesite: 'Lax',
        'max-age': String(30 * 24 * 3600),
      },
    });
    expect(await portalRefresh(stale)).toMatchObject(INVALID_TOKEN);
  },
);

test('logout closes this session alone, and its access token can change nothing', async ({
  canopy,
}) => {
  const [browser, other] = [await canopy.signInToPortal(owner), await canopy.signInToPortal(owner)];
  const kept = browser.clone();

  expect(await logout(browser)).toMatchObject({ data: { revoked_count: 1 }, setCookies: CLEARED });
  expect(await logout(browser, {})).toMatchObject({ data: { revoked_count: 0 } });
  expect(await portalRefresh(kept)).toMatchObject(INVALID_TOKEN);
  expect(await portalMe(kept)).toMatchObject(OK);

  expect(await logout(kept, { revoke_all: true })).toMatchObject(INVALID_TOKEN);
  expect(await kept.delete(`${PORTAL}/sessions`)).toMatchObject(INVALID_TOKEN);
  expect(await kept.delete(`${PORTAL}/sessions/${sidOf(other)}`)).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(other)).toMatchObject(OK);
});

test.for([
  ['logout with revoke_all', (browser) => logout(browser, { revoke_all: true })],
  ['DELETE /sessions', (browser) => browser.delete(`${PORTAL}/sessions`)],
])(
  "%s revokes every session of the user at once, counts the live ones, and spares others'",
  async ([, revokeAll], { canopy }) => {
    const browsers = [];
    for (const slug of ['storefront', 'notes', 'payroll'])
      browsers.push(await canopy.signInToPortal(owner, slug));
    const colleague = await signInColleague(canopy);
    await logout(browsers[2].clone());

    expect(await revokeAll(browsers[0].clone())).toMatchObject({
      data: { revoked_count: 2 },
      setCookies: CLEARED,
    });
    for (const browser of browsers) {
      expect(await portalMe(browser)).toMatchObject(INVALID_TOKEN);
      expect(await portalRefresh(browser)).toMatchObject(INVALID_TOKEN);
    }
    expect(await portalRefresh(colleague)).toMatchObject(OK);
  },
);

test("a user lists and revokes their own sessions, and nobody else's", async ({ canopy }) => {
  const [laptop, phone] = [await canopy.signInToPortal(owner), await canopy.signInToPortal(owner)];
  const strangers = [await signInColleague(canopy), await canopy.signIn(alex)];
  const list = async () => (await laptop.get(`${PORTAL}/sessions`)).body.items;
  const revoke = (id) => laptop.delete(`${PORTAL}/sessions/${id}`);

  expect(Object.fromEntries((await list()).map(({ id, current }) => [id, current]))).toEqual({
    [sidOf(laptop)]: true,
    [sidOf(phone)]: false,
  });
  for (const id of [...strangers.map(sidOf), 'unknown'])
    expect(await revoke(id)).toMatchObject(NOT_FOUND);

  expect(await revoke(sidOf(phone))).toMatchObject({ status: 204 });
  expect(await portalMe(phone)).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(phone)).toMatchObject(INVALID_TOKEN);
  expect(await list()).toMatchObject([{ id: sidOf(laptop), ip_address: '127.0.0.1' }]);
});
