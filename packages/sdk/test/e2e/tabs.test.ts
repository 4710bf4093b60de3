import { setTimeout as sleep } from 'node:timers/promises';
import { accessTokenOf, reaches, restore, signIn, statusOf, test } from '../harness/browser.js';
import { alex, claimsOf, describe, expect, sam, sessionStates } from '../harness/server.js';

const all = (status, count) => Array(count).fill(status);

/** Holds back the next refresh's reply. It resolves, to the function that lets it go, once the server has answered. */
const holdNextReply = (network) =>
  new Promise((arrived) => {
    network.beforeReply = () => {
      network.beforeReply = () => sleep(50);
      return new Promise((release) => arrived(release));
    };
  });

/** Stops the tab's scripts and timers, as a browser does to a tab in the background. */
async function freeze(page) {
  const debug = await page.context().newCDPSession(page);
  await debug.send('Debugger.enable');
  const paused = new Promise((resolve) => debug.once('Debugger.paused', resolve));
  await debug.send('Debugger.pause');
  await paused;
  return () => debug.send('Debugger.disable');
}

describe.for([
  { locks: 'with Web Locks', prepare: () => {} },
  { locks: 'with no navigator.locks', prepare: () => delete Navigator.prototype.locks },
])('$locks', ({ prepare }) => {
  test.beforeEach(({ context }) => context.addInitScript(prepare).then(() => undefined));

  test('five tabs restored together refresh one at a time, and all are signed in', async ({
    canopy,
    frontend,
    network,
  }) => {
    await frontend.signedIn(alex);
    const tabs = await frontend.tabs(5);
    network.beforeReply = () => sleep(50);

    expect(await Promise.all(tabs.map(restore))).toEqual(all('signed_in', 5));
    expect(network).toMatchObject({ refreshes: 5, mostAtOnce: 1 });
    expect(await sessionStates(canopy)).toEqual(['live']);
  });

  test('a frozen tab that holds the lock stops nobody, and the others still take turns', async ({
    canopy,
    frontend,
    network,
  }) => {
    await frontend.signedIn(alex);
    const [frozen, ...others] = await frontend.tabs(4);
    const held = holdNextReply(network);
    await frozen.evaluate(() => void sdk.restore());
    const release = await held;
    const thaw = await freeze(frozen);
    release();

    expect(await Promise.all(others.map(restore))).toEqual(all('signed_in', 3));
    expect(network.mostAtOnce).toBe(1);

    await thaw();
    expect(await restore(frozen)).toBe('signed_in');
    expect(await sessionStates(canopy)).toEqual(['live']);
  });

  test('a tab that waits on a slow server keeps the lock', async ({ frontend, network }) => {
    await frontend.signedIn(alex);
    const [slow, waiting] = await frontend.tabs(2);
    const held = holdNextReply(network);
    const first = restore(slow);
    const release = await held;
    const second = restore(waiting);
    // Longer than a frozen tab is given. The tabs' timers must be real for a heartbeat to mean anything.
    await sleep(6500);
    release();

    expect(await Promise.all([first, second])).toEqual(all('signed_in', 2));
    expect(network.mostAtOnce).toBe(1);
  });
});

test('a lost refresh reply costs nothing, even after a reload ten minutes later', async ({
  canopy,
  clock,
  frontend,
  network,
}) => {
  const page = await frontend.signedIn(alex);
  await page.reload();
  network.losesReplies = true;
  expect(await restore(page)).toBe('unavailable');
  const url = page.url();
  await page.goto('about:blank');

  network.losesReplies = false;
  clock.advance({ minutes: 10 });
  await page.goto(url);

  expect(await restore(page)).toBe('signed_in');
  expect(await canopy.auditEvents('auth.refresh_repeated')).not.toEqual([]);
  await page.reload();
  expect(await restore(page)).toBe('signed_in');
});

test('signing out offline reaches every tab at once, and the server after a reload online', async ({
  canopy,
  context,
  frontend,
}) => {
  const page = await frontend.signedIn(alex);
  const other = await frontend.open();
  await restore(other);

  await context.setOffline(true);
  await page.evaluate(() => sdk.signOut());
  await reaches(other, 'signed_out');
  expect(await accessTokenOf(other)).toBeNull();
  await Promise.all([page.close(), other.close()]);
  await context.setOffline(false);
  expect(await sessionStates(canopy)).toEqual(['live']);

  const reopened = await frontend.open();
  expect(await restore(reopened)).toBe('signed_out');
  expect(await reopened.evaluate(() => heard)).toEqual(['signed_out']);
  expect(await sessionStates(canopy)).toEqual(['closed']);
  expect(await context.cookies()).toEqual([]);
});

test('a sign-out made offline reaches the server when the network returns', async ({
  canopy,
  context,
  frontend,
}) => {
  const page = await frontend.signedIn(alex);
  await context.setOffline(true);
  await page.evaluate(() => sdk.signOut());
  await context.setOffline(false);

  await expect.poll(() => sessionStates(canopy), { timeout: 30_000 }).toEqual(['closed']);
});

test('an app that clears its storage as it signs out is signed out on the server', async ({
  canopy,
  frontend,
}) => {
  const page = await frontend.signedIn(alex);
  await page.evaluate(() => Promise.all([sdk.signOut(), localStorage.clear()]));

  expect(await sessionStates(canopy)).toEqual(['closed']);
});

test("a sign-in in one tab reaches the others, which drop the last person's token", async ({
  frontend,
}) => {
  const options = { applicationSlug: 'storefront' };
  const [page, other] = [await frontend.open(options), await frontend.open(options)];
  expect(await restore(other)).toBe('signed_out');

  await signIn(page, alex);
  await reaches(other, 'signed_in');
  await signIn(page, sam);
  await other.waitForFunction((email) => sdk.getState().identity?.email === email, sam.email);

  expect(claimsOf(await accessTokenOf(other)).sub).toBe(claimsOf(await accessTokenOf(page)).sub);
});

test('a page back from the back/forward cache learns of a sign-out that it missed', async ({
  frontend,
}) => {
  const page = await frontend.signedIn(alex);
  // A page hears no storage event for a write of its own, as one in the cache hears none at all.
  await page.evaluate(() =>
    Canopy.createCanopyClient(JSON.parse(decodeURIComponent(location.search.slice(1)))).signOut(),
  );
  expect(await statusOf(page)).toBe('signed_in');

  await page.evaluate(() =>
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  );
  expect(await statusOf(page)).toBe('signed_out');
});

test('a browser that refuses storage still signs in, restores and signs out', async ({
  canopy,
  context,
  frontend,
}) => {
  await context.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  const page = await frontend.signedIn(alex);
  await page.reload();

  expect(await restore(page)).toBe('signed_in');
  await page.evaluate(() => sdk.signOut());
  expect(await sessionStates(canopy)).toEqual(['closed']);
});
