import { once } from 'node:events';
import { Redis, type Result } from 'ioredis';
import { isCertificateFailure } from '../certificate-failure.js';
import type { Logger } from '../logger.js';
import { OperatorError, reasonOf } from '../operator-error.js';
import { routeTo, type RedisSettings } from './redis-route.js';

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

// What a sentinel answers comes quoted, after "Last error".
const REFUSAL = /(^|Last error: )(NOAUTH|WRONGPASS|NOPERM|ERR)\b/;

/**
 * A client that fails fast and reconnects for ever. Refused credentials or a bad certificate stop the
 * start. A Redis that is away does not, or a node could not restart during an outage.
 */
export async function connectRedis(
  url: string,
  logger: Logger,
  settings: RedisSettings = {},
): Promise<Redis> {
  const route = routeTo(new URL(url), settings);
  const redis = new Redis(url, {
    ...route,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    commandTimeout: 500,
    // Drops a connection that has gone silent, so that later commands fail at once.
    socketTimeout: 1500,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    // After a failover, the old master stays connected as a replica.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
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
    const { host } = new URL(url);
    if (isCertificateFailure(error)) {
      redis.disconnect();
      throw new OperatorError(
        `TLS to Redis at ${host} failed: ${reasonOf(error)}\n` +
          'A private CA goes in CANOPY_REDIS_CA_FILE, and a client certificate in CANOPY_REDIS_CERT_FILE.',
      );
    }
    if (error instanceof Error && REFUSAL.test(error.message)) {
      redis.disconnect();
      const check = route.sentinels
        ? "Check CANOPY_REDIS_SENTINEL_PASSWORD, and the password and the master's name in REDIS_URL."
        : 'Check REDIS_URL (in dev, --redis-url).';
      throw new OperatorError(
        `Redis at ${host} refused the connection: ${reasonOf(error)}\n${check}`,
      );
    }
  }
  return redis;
}
