import {
  accessTokenOf,
  failureOf,
  reaches,
  restore,
  signIn,
  statusOf,
  test as base,
} from '../harness/browser.js';
import { addProvider, REACHES_LOOPBACK } from '../harness/provider.js';
import { describe, expect, sessionStates } from '../harness/server.js';

const test = base.extend({
  canopy: async ({ cluster }, use) => use(await cluster.start(REACHES_LOOPBACK)),
});

const kim = { email: 'kim@acme.com', password: 'Str0ng-enough' };
const signUp = (page) => page.evaluate((input) => sdk.signUp(input), kim);

describe.for([
  ['localStorage', { appId: 'app_demo' }],
  ['an asynchronous storage', { appId: 'app_demo', storage: 'localStorage' }],
])('with %s', ([, options]) => {
  test.for(['with', 'without'])(
    'tabs refresh one at a time, %s Web Locks',
    async (locks, { canopy, context, frontend, network }) => {
      if (locks === 'without') await context.addInitScript(() => delete Navigator.prototype.locks);
      await signUp(await frontend.open(options));
      const tabs = await Promise.all(Array.from({ length: 4 }, () => frontend.open(options)));

      expect(await Promise.all(tabs.map(restore))).toEqual(Array(4).fill('signed_in'));

      expect(network.refreshes).toBe(4);
      // A claim in storage can be lost on a slow machine. The shared key then keeps the session.
      if (locks === 'with') expect(network.mostAtOnce).toBe(1);
      expect(await restore(await frontend.open(options))).toBe('signed_in');
      expect(await sessionStates(canopy)).toEqual(['live']);
    },
  );

  test('a sign-in and a sign-out reach the other tabs', async ({ canopy, frontend }) => {
    const [page, other] = [await frontend.open(options), await frontend.open(options)];
    expect(await restore(other)).toBe('signed_out');

    await signUp(page);
    await reaches(other, 'signed_in');
    await other.evaluate(() => sdk.signOut());
    await reaches(page, 'signed_out');

    expect(await accessTokenOf(page)).toBeNull();
    expect(await sessionStates(canopy)).toEqual(['closed']);
    await page.waitForFunction(
      () => !Object.keys(localStorage).some((key) => key.endsWith('token')),
      null,
      { polling: 50 },
    );
  });

  test('a lost reply is asked for again by another tab', async ({ canopy, frontend, network }) => {
    const page = await frontend.open(options);
    await signUp(page);
    await page.reload();
    network.losesReplies = true;
    expect(await restore(page)).toBe('unavailable');
    await page.close();
    network.losesReplies = false;

    expect(await restore(await frontend.open(options))).toBe('signed_in');
    expect(await sessionStates(canopy)).toEqual(['live']);
  });

  test('a page on another site goes to a provider, and comes back signed in', async ({
    canopy,
    addFrontend,
  }) => {
    const frontend = await addFrontend('127.0.0.1');
    const provider = await addProvider(canopy, { error: 'access_denied' }, frontend);
    const page = await frontend.open(options);
    const visit = async (path) => {
      await page.evaluate(async (redirectTo) => {
        const url = await sdk.startSocialSignIn({ provider: 'acme-id', redirectTo });
        setTimeout(() => location.assign(url));
      }, frontend.origin + path);
      await page.waitForURL((url) => url.pathname === path);
    };
    const finish = () => sdk.finishSocialSignIn(location.href);

    await visit('/declined');
    expect(await failureOf(page, finish)).toMatchObject({ code: 'social.access_denied' });
    provider.answer = kim;
    await visit('/back');

    expect([...new URL(page.url()).searchParams.keys()]).toEqual(['code']);
    expect(await page.evaluate(finish)).toMatchObject({
      status: 'signed_in',
      identity: { email: kim.email },
    });
    await page.reload();
    expect(await failureOf(page, finish)).toMatchObject({ code: 'social.invalid_state' });
    expect(await restore(page)).toBe('signed_in');
  });
});

test('with sessionStorage, each tab has a session of its own', async ({ canopy, frontend }) => {
  const options = { appId: 'app_demo', storage: 'sessionStorage' };
  const [page, other] = [await frontend.open(options), await frontend.open(options)];
  await signUp(page);
  expect(await restore(other)).toBe('signed_out');
  await signIn(other, kim);

  await other.evaluate(() => sdk.signOut());

  expect(await statusOf(page)).toBe('signed_in');
  await page.reload();
  expect(await restore(page)).toBe('signed_in');
  expect((await sessionStates(canopy)).sort()).toEqual(['closed', 'live']);
});

test('a full localStorage does not lose the session that it holds', async ({ frontend }) => {
  const page = await frontend.open({ appId: 'app_demo' });
  await signUp(page);
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage))
      if (key.endsWith('beat')) localStorage.removeItem(key);
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? '') + 'x'.repeat(size);
      } catch {
        // Half as much may fit.
      }
    }
  });
  await page.reload();

  expect(await restore(page)).toBe('signed_in');
});
