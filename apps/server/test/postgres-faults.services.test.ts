import { randomUUID } from 'node:crypto';
import { alex, DIRECT, expect, test } from './harness/index.js';
import { startLoad } from './harness/load.js';
import { startProxy } from './harness/tcp-proxy.js';

const UNAVAILABLE = { status: 503, code: 'server.unavailable', headers: { 'retry-after': '2' } };

async function startBehindProxy(cluster, settings) {
  const postgres = await startProxy(cluster.storage.url);
  return { postgres, node: await cluster.start({ databaseUrl: postgres.url, ...settings }) };
}

test('while Postgres is away the answer is 503, no cookie or quota is lost, and all recovers', async ({
  cluster,
  clock,
}) => {
  const { postgres, node } = await startBehindProxy(cluster, { throttle: 'strict' });
  const browser = await node.signIn(alex);
  const requests = [
    () => node.get('/readyz'),
    () => node.post(`${DIRECT}/login`, alex),
    () => browser.get(`${DIRECT}/me`),
    () => browser.get(`${DIRECT}/sessions`),
    () => browser.post(`${DIRECT}/refresh`),
    () => node.get('/auth/app_demo/.well-known/status.json'),
  ];

  postgres.cut();
  // More rounds than login has quota, and past the time for which a cached "live" holds.
  for (let round = 0; round < 6; round++) {
    clock.advance({ seconds: 2 });
    for (const send of requests) expect(await send(), String(send)).toMatchObject(UNAVAILABLE);
  }
  expect(await node.get('/healthz')).toMatchObject({ status: 200 });

  postgres.restore();
  for (const send of requests) expect(await send(), String(send)).toMatchObject({ status: 200 });
});

test('a page on an allowed origin can read the 503', async ({ cluster }) => {
  const origin = 'https://shop.example.com';
  const { postgres, node } = await startBehindProxy(cluster);
  await node.allowOrigins('storefront', [origin]);
  const browser = await node.signIn(alex, { origin });

  postgres.cut();

  const answer = await browser.post(`${DIRECT}/refresh`);
  expect(answer).toMatchObject(UNAVAILABLE);
  expect(answer.headers['access-control-allow-origin']).toBe(origin);
});

test('connections that break under load give only 503, and a retry with its key signs nobody out', async ({
  cluster,
}) => {
  const { postgres, node } = await startBehindProxy(cluster);
  const browsers = await Promise.all([1, 2, 3, 4].map(() => node.signIn(alex)));
  const keys = new Map();
  const refresh = async (browser) => {
    if (!keys.has(browser)) keys.set(browser, randomUUID());
    const headers = { 'idempotency-key': keys.get(browser) };
    const answer = await browser.post(`${DIRECT}/refresh`, undefined, { headers });
    if (answer.status === 200) keys.delete(browser);
    return answer;
  };
  const load = startLoad(browsers, async (browser) => [
    await refresh(browser),
    await browser.get(`${DIRECT}/me`),
    await node.post(`${DIRECT}/login`, alex),
  ]);

  for (const change of ['cut', 'restore', 'cut', 'restore']) {
    await load.progress();
    postgres[change]();
  }

  expect(await load.stop()).toEqual([200, 503]);
  for (const browser of browsers) expect(await refresh(browser)).toMatchObject({ status: 200 });
});

test('a Postgres that goes silent gives 503 too: no request hangs', async ({ cluster }) => {
  const { postgres, node } = await startBehindProxy(cluster);
  const browser = await node.signIn(alex);

  postgres.silence();
  const answers = Promise.all([node.get('/readyz'), browser.get(`${DIRECT}/me`)]);
  const hung = new Promise((resolve) => setTimeout(resolve, 45_000, 'no answer').unref());
  const outcome = await Promise.race([answers, hung]);
  postgres.restore();

  expect(outcome).toMatchObject([UNAVAILABLE, UNAVAILABLE]);
  expect(await browser.get(`${DIRECT}/me`)).toMatchObject({ status: 200 });
});
