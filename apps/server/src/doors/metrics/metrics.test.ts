import { Client } from '../../../test/harness/client.js';
import { eventually } from '../../../test/harness/eventually.js';
import { held } from '../../../test/harness/held.js';
import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';
import { scrape } from '../../../test/harness/metrics.js';
import { challenged, DIRECT_DOOR, withTotp } from '../../../test/harness/mfa.js';
import { direct } from '../../../test/harness/recovery.js';
import { deadPort } from '../../../test/harness/tcp-proxy.js';

const requests = (method, route, status) =>
  `canopy_http_request_duration_seconds_count{method="${method}",route="${route}",status="${status}"}`;

test('metrics are off by default, and never on the public port', async ({ cluster, canopy }) => {
  expect(canopy.server.metricsPort).toBeUndefined();

  const node = await cluster.start({ metricsPort: 0 });
  const metrics = new Client(`http://127.0.0.1:${node.server.metricsPort}`);
  expect((await node.get('/metrics')).status).toBe(404);
  expect((await metrics.get('/healthz')).status).toBe(404);
  expect((await metrics.post('/metrics')).status).toBe(405);
  expect(await metrics.get('/metrics')).toMatchObject({
    headers: { 'content-type': expect.stringMatching(/^text\/plain; version=0\.0\.4/) },
    text: expect.stringContaining('\nprocess_cpu_seconds_total '),
  });
});

test('a metrics port that is taken stops the start', async ({ cluster }) => {
  await expect(cluster.start({ metricsPort: await deadPort() })).rejects.toMatchObject({
    name: 'OperatorError',
    message: expect.stringMatching(/^Cannot serve metrics .*CANOPY_METRICS_PORT/),
  });
});

test('requests are counted by template, so nothing that a caller sends becomes a label', async ({
  cluster,
}) => {
  const node = await cluster.start({ metricsPort: 0 });
  await node.signIn(alex);
  for (const word of ['private-one', 'private-two']) {
    await node.get(`/${word}?email=${word}`);
    await node.get(`/auth/${word}/.well-known/status.json`);
  }

  await eventually(() => scrape(node)).toMatchObject({
    [requests('POST', `${DIRECT}/login`, 200)]: 1,
    [requests('GET', 'unmatched', 404)]: 2,
    [requests('GET', '/auth/:app_id/.well-known/status.json', 404)]: 2,
  });
  expect(Object.keys(await scrape(node)).join()).not.toMatch(/private-|acme/);
});

test('sign-ins are counted by outcome', async ({ cluster }) => {
  const node = await cluster.start({ metricsPort: 0 });
  const outcomes = async () => {
    const figures = await scrape(node);
    return ['success', 'failure', 'mfa_challenge', 'mfa_failure'].map(
      (outcome) => figures[`canopy_sign_ins_total{outcome="${outcome}"}`],
    );
  };
  expect(await outcomes()).toEqual([0, 0, 0, 0]);

  await node.configure('storefront', { mfaChallengeEnrolled: true });
  const { visitor } = await withTotp(node, DIRECT_DOOR, 'storefront');
  await direct.login(node, { password: 'not the password' });
  await direct.login(node, { email: 'nobody@example.com' });
  await (
    await challenged(visitor, 'storefront')
  ).answer('recovery-code', { code: 'AAAA-AAAA-AAAA-AAAA' });

  expect(await outcomes()).toEqual([1, 2, 1, 1]);
});

test('the hash queue shows what runs and what waits', async ({ cluster }) => {
  const node = await cluster.start({ metricsPort: 0, hashConcurrency: 1, hashQueue: 5 });
  const { promise, release } = held();
  void node.core.hasher.limit(() => promise);
  const logins = Promise.all([direct.login(node), direct.login(node)]);

  await eventually(() => scrape(node))
    .toMatchObject({
      'canopy_password_hashes{state="running"}': 1,
      'canopy_password_hashes{state="waiting"}': 2,
      canopy_password_hashes_max: 6,
    })
    .finally(release);
  await logins;
  expect(await scrape(node)).toMatchObject({ 'canopy_password_hashes{state="waiting"}': 0 });
});

test('mail that cannot be sent shows as a backlog, with its age', async ({ cluster, clock }) => {
  const smtpUrl = `smtp://127.0.0.1:${await deadPort()}`;
  const node = await cluster.start({ metricsPort: 0, smtpUrl });
  await eventually(() => scrape(node)).toMatchObject({
    canopy_mail_backlog: 0,
    canopy_postgres_up: 1,
  });

  await direct.forgot(node);
  clock.advance({ seconds: 90 });

  await eventually(() => scrape(node)).toMatchObject({
    canopy_mail_backlog: 1,
    canopy_mail_backlog_age_seconds: 90,
  });
});
