import { eventually } from '../../../test/harness/eventually.js';
import { expect, test } from '../../../test/harness/index.js';
import { scrape } from '../../../test/harness/metrics.js';
import { REDIS_URL } from '../../../test/harness/storage.js';
import { startProxy } from '../../../test/harness/tcp-proxy.js';

test('a scrape answers while Redis and Postgres are away, and says so', async ({
  cluster,
  storage,
}) => {
  const [redis, postgres] = [await startProxy(REDIS_URL), await startProxy(storage.url)];
  const node = await cluster.start({
    metricsPort: 0,
    redisUrl: redis.url,
    databaseUrl: postgres.url,
  });
  const shows = (up) =>
    eventually(() => scrape(node)).toMatchObject({ canopy_redis_up: up, canopy_postgres_up: up });
  await shows(1);

  redis.cut();
  postgres.silence();
  await shows(0);

  redis.restore();
  postgres.restore();
  await shows(1);
});

test('a pool that is used up shows, with the queries that wait', async ({ cluster }) => {
  const node = await cluster.start({ metricsPort: 0, databasePoolSize: 1 });
  const runner = node.db.source.createQueryRunner();
  await runner.connect();
  const waiting = node.db.query('SELECT 1').catch(() => undefined);

  const figures = await scrape(node).finally(() => runner.release());
  await waiting;

  expect(figures).toMatchObject({
    'canopy_postgres_connections{state="busy"}': 1,
    'canopy_postgres_connections{state="idle"}': 0,
    canopy_postgres_connections_max: 1,
  });
  expect(figures.canopy_postgres_waiting).toBeGreaterThan(0);
});
