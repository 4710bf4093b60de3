import { onTestFinished, vi } from 'vitest';
import {
  alex,
  clientOf,
  expect,
  sam,
  sessionStates,
  signedIn,
  test,
} from '../../test/harness/server.js';

/** Moves the device's clock, and not the server's. */
function shiftDevice(minutes) {
  const now = Date.now();
  vi.setSystemTime(now + minutes * 60_000);
  onTestFinished(() => void vi.useRealTimers());
}

function expireToken(clock) {
  clock.advance({ minutes: 16 });
  shiftDevice(16);
}

/** Client options that record each refresh's key. */
function watchRefreshes() {
  const watch = { keys: [], losesReplies: false };
  watch.fetch = async (request) => {
    const response = await fetch(request);
    if (!request.url.endsWith('/refresh')) return response;
    watch.keys.push(request.headers.get('idempotency-key'));
    if (watch.losesReplies) throw new TypeError('fetch failed');
    return response;
  };
  return watch;
}

test('100 calls at once with an expired token make one refresh, and the next has a new key', async ({
  canopy,
  clock,
}) => {
  const watch = watchRefreshes();
  const client = await signedIn(canopy, alex, watch);
  expireToken(clock);

  const emails = await Promise.all(
    Array.from({ length: 100 }, async () => (await client.me()).email),
  );
  expect(new Set(emails)).toEqual(new Set([alex.email]));
  expect(watch.keys).toHaveLength(1);

  expireToken(clock);
  await client.getAccessToken();
  expect(new Set(watch.keys).size).toBe(2);
});

test('a refresh whose reply is lost is asked for again two seconds later', async ({
  canopy,
  clock,
}) => {
  const watch = watchRefreshes();
  const client = await signedIn(canopy, alex, watch);
  expireToken(clock);
  watch.losesReplies = true;
  await expect(client.getAccessToken()).rejects.toMatchObject({ code: 'sdk.network' });

  watch.losesReplies = false;
  clock.advance({ seconds: 2 });
  shiftDevice(2 / 60);
  expect(await client.me()).toMatchObject({ email: alex.email });
  expect(await canopy.auditEvents('auth.refresh_repeated')).toHaveLength(1);
});

test.for([120, -120])(
  'a device whose clock is %i minutes off refreshes only on expiry',
  async (minutes, { canopy, clock }) => {
    shiftDevice(minutes);
    const watch = watchRefreshes();
    const client = await signedIn(canopy, alex, watch);
    for (let call = 0; call < 3; call++) await client.me();
    expect(watch.keys).toHaveLength(0);

    expireToken(clock);
    for (let call = 0; call < 3; call++) await client.getAccessToken();
    expect(watch.keys).toHaveLength(1);
  },
);

test.for([
  { when: 'with a valid token', act: (client) => client.signOut() },
  { when: 'with an expired token', act: (client, clock) => (expireToken(clock), client.signOut()) },
  {
    when: 'with a token that only the server knows to be expired',
    act: (client, clock) => (clock.advance({ minutes: 16 }), client.signOut()),
  },
  { when: 'twice', act: (client) => client.signOut().then(client.signOut) },
  { when: 'twice at once', act: (client) => Promise.all([client.signOut(), client.signOut()]) },
  {
    when: 'during a refresh',
    act: (client, clock) => (expireToken(clock), Promise.all([client.restore(), client.signOut()])),
  },
])('signing out $when ends the session, on the server too', async ({ act }, { canopy, clock }) => {
  const client = await signedIn(canopy);
  await act(client, clock);

  expect(await client.restore()).toEqual({ status: 'signed_out' });
  expect(await sessionStates(canopy)).toEqual(['closed']);
});

test('a sign-out right after a sign-in began has the last word', async ({ canopy }) => {
  const client = clientOf(canopy);
  const [signIn] = await Promise.allSettled([client.signIn(alex), client.signOut()]);

  expect(signIn.reason).toMatchObject({ code: 'sdk.signed_out' });
  expect(client.getState()).toEqual({ status: 'signed_out' });
  expect(await sessionStates(canopy)).toEqual(['closed']);
});

test("a sign-out that overtakes someone else's sign-in closes both sessions", async ({
  canopy,
}) => {
  const client = await signedIn(canopy, alex, { applicationSlug: 'storefront' });
  await Promise.allSettled([client.signIn(sam), client.signOut()]);

  expect(await sessionStates(canopy)).toEqual(['closed', 'closed']);
});

test('a wrong password leaves the present session alone', async ({ canopy }) => {
  const client = await signedIn(canopy);
  await expect(client.signIn({ ...alex, password: 'not the password' })).rejects.toMatchObject({
    status: 401,
  });

  expect(await client.me()).toMatchObject({ email: alex.email });
});

test('a listener may await calls of the SDK', async ({ canopy }) => {
  const client = clientOf(canopy);
  const results = [];
  client.subscribe(({ status }) => {
    const result = status === 'signed_in' ? client.me() : client.signIn(alex);
    results.push(result);
    return result;
  });
  await client.signIn(alex);
  await results[0];
  await client.signOut();
  await results[1];

  expect(await Promise.all(results)).toMatchObject([
    { email: alex.email },
    { status: 'signed_in' },
    { email: alex.email },
  ]);
  expect(await sessionStates(canopy)).toEqual(['closed', 'live']);
});

test('listeners hear each change once, in spite of one that throws, until they stop', async ({
  canopy,
  clock,
}) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const client = clientOf(canopy);
  const heard = [];
  client.subscribe(() => {
    throw new Error('A bug in the app');
  });
  const stop = client.subscribe(({ status }) => heard.push(status));

  await client.restore();
  await client.signIn(alex);
  expireToken(clock);
  await client.restore();
  stop();
  await client.signOut();

  expect(heard).toEqual(['signed_out', 'signed_in']);
  expect(logged).toHaveBeenCalledTimes(3);
});
