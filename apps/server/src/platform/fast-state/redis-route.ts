import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { createSecureContext, type ConnectionOptions } from 'node:tls';
import type { RedisOptions } from 'ioredis';
import type { Settings } from '../config/settings.js';
import { OperatorError, reasonOf } from '../operator-error.js';

export type RedisSettings = Pick<
  Settings,
  | 'redisCaFile'
  | 'redisCertFile'
  | 'redisKeyFile'
  | 'redisSentinels'
  | 'redisSentinelUsername'
  | 'redisSentinelPassword'
>;

type Route = Pick<
  RedisOptions,
  | 'tls'
  | 'name'
  | 'sentinels'
  | 'sentinelUsername'
  | 'sentinelPassword'
  | 'sentinelTLS'
  | 'enableTLSForSentinelMode'
  | 'sentinelCommandTimeout'
  | 'failoverDetector'
>;

function readPem(name: string, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    throw new OperatorError(`Cannot read ${name}: ${reasonOf(error)}`);
  }
  if (!text.includes('-----BEGIN ')) throw new OperatorError(`${name} must be a PEM file`);
  return text;
}

function tlsOf({ protocol }: URL, settings: RedisSettings): ConnectionOptions | undefined {
  const ca = readPem('CANOPY_REDIS_CA_FILE', settings.redisCaFile);
  const cert = readPem('CANOPY_REDIS_CERT_FILE', settings.redisCertFile);
  const key = readPem('CANOPY_REDIS_KEY_FILE', settings.redisKeyFile);
  if (protocol !== 'rediss:') {
    if (!(ca ?? cert ?? key)) return undefined;
    throw new OperatorError(
      'A certificate is set for Redis, but REDIS_URL would connect without TLS. Start it with rediss://',
    );
  }
  if (Boolean(cert) !== Boolean(key))
    throw new OperatorError('Set CANOPY_REDIS_CERT_FILE and CANOPY_REDIS_KEY_FILE together');
  try {
    return { secureContext: createSecureContext({ ca, cert, key }) };
  } catch (error) {
    throw new OperatorError(
      `CANOPY_REDIS_CERT_FILE and CANOPY_REDIS_KEY_FILE are not a usable pair: ${reasonOf(error)}`,
    );
  }
}

/**
 * What ioredis cannot take from a URL. By itself it sends no server name, has no URL for Sentinel,
 * and connects in the clear to `REDISS://` and to a master that a sentinel names.
 */
export function routeTo(url: URL, settings: RedisSettings): Route {
  const tls = tlsOf(url, settings);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (!settings.redisSentinels?.length)
    return { tls: tls && { ...tls, servername: isIP(host) ? undefined : host } };

  return {
    name: host,
    sentinels: settings.redisSentinels,
    sentinelUsername: settings.redisSentinelUsername,
    sentinelPassword: settings.redisSentinelPassword,
    // Or one silent sentinel would keep the others from being asked.
    sentinelCommandTimeout: 2000,
    failoverDetector: true,
    tls,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
  };
}
