import { onTestFinished } from 'vitest';
import { connectPostgres } from '../src/platform/database/connect.js';
import { connectRedis } from '../src/platform/fast-state/redis-client.js';
import { createLogger } from '../src/platform/logger.js';
import { eventually } from './harness/eventually.js';
import { alex, DIRECT, expect, test } from './harness/index.js';
import { SecuredServices } from './harness/secured-services.js';

const refusal = (message) => ({ name: 'OperatorError', message: expect.stringMatching(message) });

const filesOf = ({ ca, cert, key }) => ({
  redisCaFile: ca,
  redisCertFile: cert,
  redisKeyFile: key,
});

async function connect(url, settings) {
  const redis = await connectRedis(url, createLogger('silent'), settings);
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** A start waits only so long for Redis's answer, so on a slow machine it is tried again. */
const refused = (url, settings, message) =>
  eventually(() =>
    connect(url, settings).then(
      () => 'started',
      ({ name, message: text }) => ({ name, message: text }),
    ),
  ).toEqual(refusal(message));

const readiness = (node) => eventually(async () => (await node.get('/readyz')).body.status);

test('Postgres is reached over TLS with a private CA, and only under the right name', async ({
  cluster,
}) => {
  const services = await SecuredServices.create();
  const port = await services.postgres();
  const url = (host, query) => `postgres://postgres@${host}:${port}/postgres?${query}`;
  const verified = `sslmode=verify-full&sslrootcert=${services.ca}`;

  for (const [bad, message] of [
    [url('127.0.0.1', ''), /no encryption|SSL off/],
    [url('127.0.0.1', 'sslmode=verify-full'), /certificate.*sslrootcert=FILE/s],
    [url('localhost', verified), /must name that host/],
    [url('127.0.0.1', 'sslmode=verify-full&sslrootcert=absent.pem'), /absent\.pem/],
  ]) {
    const attempt = connectPostgres(bad, { entities: [], poolSize: 1 });
    await expect(attempt).rejects.toMatchObject(refusal(message));
  }

  // The cluster cleans up after an installation in its own database.
  await cluster.start();
  const node = await cluster.start({
    databaseUrl: url('127.0.0.1', verified),
    redisUrl: undefined,
  });
  expect(await (await node.signIn(alex)).get(`${DIRECT}/me`)).toMatchObject({ status: 200 });
  expect(await node.db.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()')).toEqual([
    { ssl: true },
  ]);
});

test('Redis is reached over TLS with a private CA and a client certificate', async ({
  cluster,
}) => {
  const services = await SecuredServices.create();
  const { port } = await services.redis(['requirepass p@ss'], { tls: true });
  const url = `rediss://:p%40ss@127.0.0.1:${port}`;
  const files = filesOf(services);

  await refused(url, {}, /^TLS to Redis .*CANOPY_REDIS_CA_FILE/s);
  await refused(url.replace('127.0.0.1', 'localhost'), files, /^TLS to Redis .*localhost/);
  await refused(url.replace('rediss', 'redis'), files, /without TLS/);
  await refused(url, { redisCaFile: 'absent.pem' }, /^Cannot read CANOPY_REDIS_CA_FILE/);
  await refused(url, { redisCaFile: import.meta.filename }, /must be a PEM file/);
  await refused(url, { redisCertFile: services.cert }, /together/);
  await refused(url, { ...files, redisCertFile: services.ca }, /not a usable pair/);

  await readiness(
    await cluster.start({ redisUrl: url.replace('rediss', 'REDISS'), ...files }),
  ).toBe('ok');
});

test.for(['redis', 'rediss'])(
  'a node follows a Sentinel failover over %s, and a revoked session stays so',
  async (scheme, { cluster }) => {
    const services = await SecuredServices.create();
    const tls = scheme === 'rediss';
    const passwords = ['requirepass data', 'masterauth data'];
    const master = await services.redis(passwords, { tls });
    const replica = await services.redis([...passwords, `replicaof 127.0.0.1 ${master.port}`], {
      tls,
    });
    await replica.logged(/Finished with success/);
    const sentinel = await services.redis(
      [
        'requirepass watch',
        `sentinel monitor Main 127.0.0.1 ${master.port} 1`,
        'sentinel auth-pass Main data',
        'sentinel down-after-milliseconds Main 5000',
        'sentinel failover-timeout Main 10000',
      ],
      { tls, sentinel: true },
    );
    const gone = await services.redis([]);
    await gone.stop();

    const redisUrl = `${scheme}://:data@Main`;
    const settings = {
      ...(tls && filesOf(services)),
      redisSentinels: [gone, sentinel].map(({ port }) => ({ host: '127.0.0.1', port })),
      redisSentinelPassword: 'watch',
    };
    await refused(redisUrl, { ...settings, redisSentinelPassword: 'wrong' }, /WRONGPASS/);
    await refused(`${scheme}://:data@other`, settings, /No such master/);
    await refused(`${scheme}://:wrong@Main`, settings, /WRONGPASS/);

    const node = await cluster.start({ redisUrl, ...settings });
    await readiness(node).toBe('ok');
    const [kept, revoked] = [await node.signIn(alex), await node.signIn(alex)];
    const { items } = (await kept.get(`${DIRECT}/sessions`)).body;
    await kept.delete(`${DIRECT}/sessions/${items.find(({ current }) => !current).id}`);
    const statuses = () =>
      Promise.all([kept, revoked].map(async (one) => (await one.get(`${DIRECT}/me`)).status));

    await sentinel.logged(/\+slave /);
    await master.stop();
    expect(await statuses()).toEqual([200, 401]);
    await sentinel.logged(/\+switch-master/);
    await readiness(node).toBe('ok');
    expect(await statuses()).toEqual([200, 401]);

    const promoted = await connect(`${scheme}://:data@127.0.0.1:${replica.port}`, {
      ...settings,
      redisSentinels: undefined,
    });
    await eventually(async () => {
      await node.core.fastState.markRevoked(['after-the-failover']);
      return promoted.keys('*after-the-failover');
    }).toHaveLength(1);
  },
);
