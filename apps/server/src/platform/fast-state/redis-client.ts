import { once } from 'node:events';
import { Redis, type Result } from 'ioredis';
import type { Logger } from '../logger.js';
import { OperatorError, reasonOf } from '../operator-error.js';

declare module 'ioredis' {
  interface RedisCommander<Context> {
    addHit(
      key: string,
      now: number,
      windowMs: number,
      max: number,
      hitId: string,
    ): Result<number, Context>;
    markLive(
      key: string,
      generation: number,
      liveUntil: number,
      ttlMs: number,
    ): Result<null, Context>;
  }
}

// The time is an argument, not Redis's own, so that every rule about time follows one clock.
const ADD_HIT = `
  local now, window, max = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - window)
  if redis.call('ZCARD', KEYS[1]) >= max then
    return tonumber(redis.call('ZRANGE', KEYS[1], 0, 0, 'WITHSCORES')[2]) + window - now
  end
  redis.call('ZADD', KEYS[1], now, ARGV[4])
  redis.call('PEXPIRE', KEYS[1], window)
  return 0`;

const MARK_LIVE = `
  local known = redis.call('HMGET', KEYS[1], 'revoked', 'generation')
  if known[1] or tonumber(known[2] or 0) > tonumber(ARGV[1]) then return end
  redis.call('HSET', KEYS[1], 'generation', ARGV[1], 'liveUntil', ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])`;

/**
 * A client that fails fast and reconnects for ever. A Redis that refuses the credentials stops the
 * start. One that is away does not, or a node could not restart during an outage.
 */
export async function connectRedis(url: string, logger: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    commandTimeout: 500,
    // Drops a connection that has gone silent, so that later commands fail at once.
    socketTimeout: 1500,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    scripts: {
      addHit: { lua: ADD_HIT, numberOfKeys: 1 },
      markLive: { lua: MARK_LIVE, numberOfKeys: 1 },
    },
  });

  let away = false;
  redis.on('error', (err) => {
    if (!away)
      logger.warn(
        { err },
        'Redis cannot be reached: this node throttles on its own until it is back. Check REDIS_URL',
      );
    away = true;
  });
  redis.on('ready', () => {
    if (away) logger.info('Redis is back');
    away = false;
  });

  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(3000) });
  } catch (error) {
    if (error instanceof Error && /^(NOAUTH|WRONGPASS|NOPERM|ERR)\b/.test(error.message)) {
      redis.disconnect();
      throw new OperatorError(
        `Redis at ${new URL(url).host} refused the connection: ${reasonOf(error)}\nCheck REDIS_URL (in dev, --redis-url).`,
      );
    }
  }
  return redis;
}
