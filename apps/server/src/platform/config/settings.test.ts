import { expect, test } from 'vitest';
import { OperatorError } from '../operator-error.js';
import { readDevSettings, readServeSettings } from './settings.js';

const REQUIRED = {
  DATABASE_URL: 'postgres://canopy:password@db.example/canopy',
  REDIS_URL: 'rediss://cache.example',
  CANOPY_SECRET: 's'.repeat(32),
  CANOPY_PUBLIC_URL: 'https://id.example.com',
  SMTP_URL: 'smtps://mail.example',
  CANOPY_MAIL_FROM: 'Acme <no-reply@example.com>',
};

function complaint(variables) {
  try {
    readServeSettings(variables);
  } catch (error) {
    expect(error).toBeInstanceOf(OperatorError);
    return error.message;
  }
  return '';
}

const namedIn = (message) => [...message.matchAll(/^ {2}- (\S+)/gm)].map(([, name]) => name).sort();

test('serve names every missing setting at once, and takes a blank one as missing', () => {
  const message = complaint({ CANOPY_SECRET: ' '.repeat(40), REDIS_URL: '' });

  expect(namedIn(message)).toEqual(Object.keys(REQUIRED).sort());
  expect(message).toContain('CANOPY_SECRET is not set. Set it to at least 32 random characters');
});

test('serve names every bad setting at once, and repeats no value', () => {
  const names = [
    ...Object.keys(REQUIRED),
    ...['PORT', 'HOST', 'LOG_LEVEL', 'CANOPY_PREVIOUS_SECRET', 'CANOPY_TRUST_PROXY'],
    ...['CANOPY_THROTTLE', 'CANOPY_PORTAL_ORIGINS', 'CANOPY_REGISTRATION'],
  ];
  const message = complaint(Object.fromEntries(names.map((name) => [name, 'x://me:hunter2'])));

  expect(namedIn(message)).toEqual(names.sort());
  expect(message).not.toContain('hunter2');
});

test.for([
  ['PORT', '65536'],
  ['PORT', '-1'],
  ['PORT', '4e3'],
  ['CANOPY_SECRET', 's'.repeat(31)],
  ['CANOPY_PUBLIC_URL', 'http://id.example.com'],
  ['CANOPY_PUBLIC_URL', 'https://example.com/id;Domain=example.com'],
  ['CANOPY_MAIL_FROM', 'a@example.com\nBcc: <b@example.com>'],
  ['CANOPY_TRUST_PROXY', 'true'],
  ['CANOPY_TRUST_PROXY', '2'],
  ['CANOPY_TRUST_PROXY', 'loopback, 10.0.0.0/33'],
  ['CANOPY_OUTBOUND_ALLOW', 'idp.internal'],
  ['CANOPY_PORTAL_ORIGINS', '*'],
  ['CANOPY_PORTAL_ORIGINS', 'https://admin.example.com/console'],
  ['CANOPY_HASH_MEMORY_KIB', '19455'],
  ['CANOPY_HASH_PASSES', '1'],
  ['CANOPY_DATABASE_POOL_SIZE', '0'],
  ['CANOPY_METRICS_PORT', 'on'],
  ['CANOPY_REDIS_SENTINELS', 'redis://one:26379'],
  ['CANOPY_REDIS_SENTINELS', 'one:26379,two:0'],
  ['CANOPY_REDIS_SENTINELS', 'fd00::1'],
])('%s may not be %j', ([name, value]) => {
  expect(namedIn(complaint({ ...REQUIRED, [name]: value }))).toEqual([name]);
});

test('by default serve trusts no proxy, throttles strictly and keeps registration closed', () => {
  expect(readServeSettings(REQUIRED)).toMatchObject({
    mode: 'serve',
    host: '0.0.0.0',
    port: 4000,
    trustedProxies: [],
    throttle: 'strict',
    registration: 'closed',
    portalOrigins: [],
    outboundAllow: [],
  });
});

test('values are taken as people type them', () => {
  const settings = readServeSettings({
    ...REQUIRED,
    PORT: ' 8080\n',
    CANOPY_THROTTLE: 'Failures',
    CANOPY_PUBLIC_URL: 'https://Example.com:8443/id/',
    CANOPY_TRUST_PROXY: 'loopback, 10.0.0.0/8 192.0.2.1,fd00::1,',
    CANOPY_OUTBOUND_ALLOW: '10.1.0.0/16, fd00::/8',
    CANOPY_PORTAL_ORIGINS: 'https://Admin.example.com/, http://localhost:5173',
  });

  expect(settings).toMatchObject({
    port: 8080,
    throttle: 'failures',
    publicUrl: 'https://example.com:8443/id',
    trustedProxies: ['127.0.0.0/8', '::1/128', '10.0.0.0/8', '192.0.2.1/32', 'fd00::1/128'],
    outboundAllow: ['10.1.0.0/16', 'fd00::/8'],
    portalOrigins: ['https://admin.example.com', 'http://localhost:5173'],
  });
});

test("dev stays on loopback and off production's services, whatever the shell holds", () => {
  expect(readDevSettings({ ...REQUIRED, HOST: '0.0.0.0' })).toMatchObject({
    host: '127.0.0.1',
    databaseUrl: undefined,
    redisUrl: undefined,
    registration: 'open',
  });
});

test('--port wins over PORT, even when it is 0', () => {
  expect(readDevSettings({ PORT: '5000' }).port).toBe(5000);
  expect(readDevSettings({ PORT: '5000', '--port': '0' }).port).toBe(0);
});

test('sentinels are hosts, with 26379 as their usual port', () => {
  const variables = { ...REQUIRED, CANOPY_REDIS_SENTINELS: 'one, 10.0.0.2:5000,[fd00::1]:5001' };

  expect(readServeSettings(variables).redisSentinels).toEqual([
    { host: 'one', port: 26_379 },
    { host: '10.0.0.2', port: 5000 },
    { host: 'fd00::1', port: 5001 },
  ]);
});

test('the metrics may not share the public port', () => {
  expect(complaint({ ...REQUIRED, CANOPY_METRICS_PORT: '4000' })).toContain(
    'must differ from PORT',
  );
  expect(() => readDevSettings({ '--port': '9464', CANOPY_METRICS_PORT: '9464' })).toThrow(
    'differ',
  );
});
