import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ALEX, LOGIN, refusal, StubServer } from '../../test/harness/stub-server.js';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const setClock = (ms) => vi.setSystemTime(Date.now() + ms);
const offline = () => Promise.reject(new TypeError('fetch failed'));

let server, client;

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
  server = new StubServer();
  client = server.client();
  await client.signIn(LOGIN);
});
afterEach(() => void vi.useRealTimers());

test.for([
  { trouble: 'a network error', answer: offline },
  { trouble: 'a 429', answer: () => refusal(429, 'request.rate_limited') },
  { trouble: 'a 500', answer: () => refusal(500, 'server.internal_error') },
  { trouble: 'an HTML 502', answer: () => new Response('<h1>Oops</h1>', { status: 502 }) },
  { trouble: "a proxy's 401", answer: () => new Response('Who are you?', { status: 401 }) },
  { trouble: 'a 200 with no token', answer: () => Response.json({ ok: true }) },
])('$trouble at refresh is never a sign-out, and a valid token is kept', async ({ answer }) => {
  const token = await client.getAccessToken();
  server.instead.refresh = answer;
  await pass(14 * MINUTE + 45 * SECOND);

  expect(await client.getAccessToken()).toBe(token);
  expect(client.getState()).toMatchObject({ status: 'unavailable', identity: ALEX });

  await pass(MINUTE);
  await expect(client.getAccessToken()).rejects.toMatchObject({ name: 'CanopyError' });

  server.instead = {};
  await pass(MINUTE);
  expect(await client.getAccessToken()).not.toBe(token);
  expect(client.getState()).toEqual({ status: 'signed_in', identity: ALEX });
});

test('retries spread out to a minute, with one key, and the session returns by itself', async () => {
  const tries = [];
  server.instead.refresh = ({ headers }) => {
    tries.push({ at: Date.now(), key: headers.get('idempotency-key') });
    return offline();
  };
  client.subscribe(() => {});
  await pass(HOUR);
  for (let call = 0; call < 10; call++) await client.getAccessToken().catch(() => {});
  expect(tries).toHaveLength(1);

  await pass(10 * MINUTE);
  expect(tries.length).toBeGreaterThan(10);
  expect(new Set(tries.map(({ key }) => key)).size).toBe(1);
  tries.slice(1).forEach(({ at }, index) => {
    const [gap, most] = [at - tries[index].at, Math.min(SECOND * 2 ** index, MINUTE)];
    expect(gap).toBeGreaterThanOrEqual(most / 2 - 1);
    expect(gap).toBeLessThanOrEqual(most + 1);
  });

  server.instead = {};
  await pass(MINUTE);
  await vi.waitFor(() => expect(client.getState().status).toBe('signed_in'));
});

test('Retry-After is honoured, by restore too', async () => {
  server.instead.refresh = () => refusal(429, 'request.rate_limited', { 'retry-after': '120' });
  await pass(HOUR);
  expect(await client.restore()).toMatchObject({ error: { retryAfter: 120 } });
  server.instead = {};

  await pass(119 * SECOND);
  expect(await client.restore()).toMatchObject({ status: 'unavailable' });
  expect(server.count('refresh')).toBe(1);
  await pass(SECOND);
  expect(await client.restore()).toMatchObject({ status: 'signed_in' });
});

test('after eight hours of sleep, in which no timer ran, the next call gets a new token', async () => {
  const token = await client.getAccessToken();
  setClock(8 * HOUR);

  expect(await client.getAccessToken()).not.toBe(token);
  expect(server.count('refresh')).toBe(1);
});

test('a clock that is set back does not keep an expired token in use', async () => {
  const token = await client.getAccessToken();
  setClock(-2 * HOUR);
  await pass(15 * MINUTE);

  expect(await client.getAccessToken()).not.toBe(token);
});

test('an idle client sends nothing', async () => {
  client.subscribe(() => {});
  await pass(24 * HOUR);

  expect(server.calls).toEqual(['login']);
});

test('a sign-out during an outage holds at once, and reaches the server afterwards', async () => {
  server.instead = { refresh: offline, logout: offline };
  await client.signOut();
  expect(await client.restore()).toEqual({ status: 'signed_out' });
  expect(server.hasSession).toBe(true);

  server.instead = {};
  await pass(MINUTE);
  await vi.waitFor(() => expect(server.hasSession).toBe(false));
  expect(await client.getAccessToken()).toBeNull();
});
