import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 120_000;
const REQUEST_TIMEOUT_MS = 15_000;

export const DEMO = { accountSlug: 'acme-prod', password: 'correct horse battery staple' };

// A check can block this process for minutes, so it would not see the server close a kept connection.
export const request = (url, init) =>
  fetch(url, {
    ...init,
    headers: { ...init?.headers, connection: 'close' },
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });

export const isRunning = (child) => child.exitCode === null && child.signalCode === null;

export async function isReady(origin) {
  const response = await request(`${origin}/readyz`).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok === true;
}

/** `server` is the process of a `canopy dev`. */
export async function waitUntilReady(server, origin) {
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (Date.now() < deadline) {
    assert(isRunning(server), 'canopy dev ended before it was ready');
    if (await isReady(origin)) return;
    await sleep(250);
  }
  assert.fail(`/readyz did not answer 200 within ${START_TIMEOUT_MS / 1000} s`);
}

export async function stop(server) {
  if (!isRunning(server)) return;
  server.kill('SIGTERM');
  await once(server, 'exit');
}

export async function clearThrottles(origin) {
  const { status } = await request(`${origin}/dev/throttles`, { method: 'DELETE' });
  assert(status === 204, `The server at ${origin} is not a canopy dev`);
}

export function demoLogin(origin, email) {
  return request(`${origin}/v1/identity/auth/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ account_slug: DEMO.accountSlug, email, password: DEMO.password }),
  });
}

/** Sam's login stops at the picker, so it names the Account and opens no session. */
export async function demoAccountId(origin) {
  await clearThrottles(origin);
  const { data } = await (await demoLogin(origin, 'sam@acme.com')).json();
  assert(data?.account_id, `The demo's sam@acme.com cannot sign in at ${origin}`);
  // Hands back the attempt that this took, of the five that an address has.
  await clearThrottles(origin);
  return data.account_id;
}
