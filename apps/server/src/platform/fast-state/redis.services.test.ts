import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { TestClock } from '../../../test/harness/clock.js';
import { testFastStateContract, windowAt } from '../../../test/harness/fast-state-contract.js';
import { REDIS_URL } from '../../../test/harness/storage.js';
import { createLogger } from '../logger.js';
import { connectRedis } from './redis-client.js';
import { RedisFastState } from './redis.js';

const RUN = randomUUID();
const logger = createLogger('silent');
const observer = new Redis(REDIS_URL);
const keysOf = (installationId) => observer.keys(`canopy:${installationId}*`);

async function open(installationId = `${RUN}-${randomUUID()}`) {
  const redis = await connectRedis(REDIS_URL, logger);
  onTestFinished(() => redis.disconnect());
  return new RedisFastState(redis, { installationId, clock: new TestClock(), logger });
}

afterAll(async () => {
  for (const key of await keysOf(RUN)) await observer.del(key);
  observer.disconnect();
});

testFastStateContract(open);

test('nodes of one installation share their state, and another installation sees none', async () => {
  const [node, sibling, stranger] = [await open(`${RUN}-a`), await open(`${RUN}-a`), await open()];
  await node.addHit(windowAt(0), 'hit');
  await node.markRevoked(['session']);
  await stranger.clearAllHits();

  expect(await sibling.usage(windowAt(0))).toMatchObject({ count: 1 });
  expect(await sibling.lineage('session')).toMatchObject({ revoked: true });
  expect(await stranger.usage(windowAt(0))).toMatchObject({ count: 0 });
  expect(await stranger.lineage('session')).toBeNull();
});

test('every key expires by itself', async () => {
  const state = await open(`${RUN}-expiry`);
  await state.addHit(windowAt(0), 'hit');
  await state.markLive('live', 1, 1000);
  await state.markRevoked(['revoked']);

  const keys = await keysOf(`${RUN}-expiry`);
  expect(keys).toHaveLength(3);
  for (const key of keys) expect(await observer.pttl(key), key).toBeGreaterThan(0);
});
