import { LOG_LEVELS, type LogLevel } from '../logger.js';
import { OperatorError } from '../operator-error.js';
import * as formats from './formats.js';
import { optional, readSettings, required, withDefault, type Variables } from './reader.js';

export const THROTTLE_MODES = ['strict', 'failures', 'off'] as const;
const REGISTRATION = formats.oneOf(['open', 'closed']);

/** What a running node knows of its configuration. `docs/settings.md` describes each value. */
export interface Settings {
  mode: 'dev' | 'serve';
  host: string;
  port: number;
  /** With no closing slash. Every URL that the server states is built on it. */
  publicUrl: string;
  secret: string;
  previousSecret?: string;
  /** Unset in dev, for the embedded database. */
  databaseUrl?: string;
  databasePoolSize: number;
  /** Unset in dev, for in-process fast state. */
  redisUrl?: string;
  redisCaFile?: string;
  redisCertFile?: string;
  redisKeyFile?: string;
  /** With these, the host in `redisUrl` is the name of their master. */
  redisSentinels?: { host: string; port: number }[];
  redisSentinelUsername?: string;
  redisSentinelPassword?: string;
  /** Unset for no metrics. */
  metricsPort?: number;
  /** Unset for loopback. */
  metricsHost?: string;
  /** Unset in dev, where the inbox takes the mail. */
  smtpUrl?: string;
  mailFrom: string;
  trustedProxies: string[];
  throttle: (typeof THROTTLE_MODES)[number];
  portalOrigins: string[];
  /** Private ranges in which a custom social provider may be. */
  outboundAllow: string[];
  registration: 'open' | 'closed';
  /** 0 keeps events for ever. */
  auditRetentionDays: number;
  logLevel: LogLevel;
  hashMemoryKib: number;
  hashPasses: number;
  hashConcurrency: number;
  hashQueue: number;
}

/** Dev makes its own secret, and derives its URL from the port that it gets. */
export type DevSettings = Omit<Settings, 'secret' | 'publicUrl'> & Partial<Settings>;

const COMMON = {
  port: withDefault('PORT', formats.integer(0, 65_535), 4000),
  previousSecret: optional('CANOPY_PREVIOUS_SECRET', formats.secret),
  databasePoolSize: withDefault('CANOPY_DATABASE_POOL_SIZE', formats.integer(1, 1000), 10),
  trustedProxies: withDefault('CANOPY_TRUST_PROXY', formats.proxyRanges, []),
  throttle: withDefault('CANOPY_THROTTLE', formats.oneOf(THROTTLE_MODES), 'strict'),
  portalOrigins: withDefault('CANOPY_PORTAL_ORIGINS', formats.origins, []),
  outboundAllow: withDefault('CANOPY_OUTBOUND_ALLOW', formats.proxyRanges, []),
  auditRetentionDays: withDefault('CANOPY_AUDIT_RETENTION_DAYS', formats.integer(0, 36_500), 365),
  logLevel: withDefault('LOG_LEVEL', formats.oneOf(LOG_LEVELS), 'info'),
  // The floors are OWASP's figures for Argon2id: the cost can be raised, never lowered.
  hashMemoryKib: withDefault('CANOPY_HASH_MEMORY_KIB', formats.integer(19_456, 1_048_576), 19_456),
  hashPasses: withDefault('CANOPY_HASH_PASSES', formats.integer(2, 16), 2),
  // Half of Node's thread pool, which token signing shares.
  hashConcurrency: withDefault('CANOPY_HASH_CONCURRENCY', formats.integer(1, 256), 2),
  hashQueue: withDefault('CANOPY_HASH_QUEUE', formats.integer(0, 10_000), 64),
};

const METRICS_PORT = optional('CANOPY_METRICS_PORT', formats.integer(0, 65_535));

function withPortsApart<T extends Pick<Settings, 'port' | 'metricsPort'>>(settings: T): T {
  if (settings.port === 0 || settings.port !== settings.metricsPort) return settings;
  throw new OperatorError(
    'CANOPY_METRICS_PORT must differ from PORT: the metrics are not for the public',
  );
}

const DATABASE_URL = required('DATABASE_URL', formats.postgresUrl);

export function readServeSettings(variables: Variables): Settings & { databaseUrl: string } {
  const table = {
    databaseUrl: DATABASE_URL,
    redisUrl: required('REDIS_URL', formats.redisUrl),
    redisCaFile: optional('CANOPY_REDIS_CA_FILE', formats.anyText),
    redisCertFile: optional('CANOPY_REDIS_CERT_FILE', formats.anyText),
    redisKeyFile: optional('CANOPY_REDIS_KEY_FILE', formats.anyText),
    redisSentinels: optional('CANOPY_REDIS_SENTINELS', formats.sentinels),
    redisSentinelUsername: optional('CANOPY_REDIS_SENTINEL_USERNAME', formats.anyText),
    redisSentinelPassword: optional('CANOPY_REDIS_SENTINEL_PASSWORD', formats.anyText),
    secret: required('CANOPY_SECRET', formats.secret),
    publicUrl: required('CANOPY_PUBLIC_URL', formats.publicUrl),
    smtpUrl: required('SMTP_URL', formats.smtpUrl),
    mailFrom: required('CANOPY_MAIL_FROM', formats.mailbox),
    host: withDefault('HOST', formats.host, '0.0.0.0'),
    metricsPort: METRICS_PORT,
    metricsHost: optional('CANOPY_METRICS_HOST', formats.host),
    registration: withDefault('CANOPY_REGISTRATION', REGISTRATION, 'closed'),
    ...COMMON,
  };
  return { mode: 'serve', ...withPortsApart(readSettings(table, variables)) };
}

/**
 * `variables` also holds the flags, by their names. Dev never reads `DATABASE_URL` or `REDIS_URL`:
 * a shell that points at production must not get the demo seeded there.
 */
export function readDevSettings(variables: Variables): DevSettings {
  const table = {
    portFlag: optional('--port', formats.integer(0, 65_535)),
    databaseUrl: optional('--database-url', formats.postgresUrl),
    redisUrl: optional('--redis-url', formats.redisUrl),
    secret: optional('CANOPY_SECRET', formats.secret),
    publicUrl: optional('CANOPY_PUBLIC_URL', formats.publicUrl),
    smtpUrl: optional('SMTP_URL', formats.smtpUrl),
    mailFrom: withDefault('CANOPY_MAIL_FROM', formats.mailbox, 'Canopy <canopy@localhost>'),
    registration: withDefault('CANOPY_REGISTRATION', REGISTRATION, 'open'),
    metricsPort: METRICS_PORT,
    ...COMMON,
  };
  const { portFlag, ...values } = readSettings(table, variables);
  return {
    mode: 'dev',
    host: '127.0.0.1',
    ...withPortsApart({ ...values, port: portFlag ?? values.port }),
  };
}

/** For a command that works on the production database, but serves nothing and sends no mail. */
export function readCommandSettings(variables: Variables): Settings & { databaseUrl: string } {
  const table = {
    databaseUrl: DATABASE_URL,
    secret: required('CANOPY_SECRET', formats.secret),
    ...COMMON,
  };
  const unused = {
    host: '',
    publicUrl: 'http://localhost',
    mailFrom: '',
    registration: 'closed',
  } as const;
  return { mode: 'serve', ...unused, ...readSettings(table, variables) };
}

export function readDatabaseUrl(variables: Variables): string {
  return readSettings({ url: DATABASE_URL }, variables).url;
}

/** The path under which a proxy serves Canopy: empty, or such as `/id`. */
export function pathPrefixOf({ publicUrl }: Pick<Settings, 'publicUrl'>): string {
  return new URL(publicUrl).pathname.replace(/\/$/, '');
}
