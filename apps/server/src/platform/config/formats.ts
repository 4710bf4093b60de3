import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { normaliseBaseUrl, normaliseOrigin, parseUrl } from '../origin.js';
import type { Format } from './reader.js';

export function integer(min: number, max: number): Format<number> {
  return {
    expected: `a whole number from ${min} to ${max}`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : null,
  };
}

export function oneOf<const T extends string>(choices: readonly T[]): Format<T> {
  return {
    expected: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text.toLowerCase()) ?? null,
  };
}

function urlOf(protocols: string[], example: string): Format<string> {
  return {
    expected: `a URL such as ${example}`,
    parse: (text) => (protocols.includes(parseUrl(text)?.protocol ?? '') ? text : null),
  };
}

function listOf<T>(expected: string, parseItem: (text: string) => T[] | null): Format<T[]> {
  return {
    expected,
    parse(text) {
      const items = text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(parseItem);
      return items.every((item) => item !== null) ? items.flat() : null;
    },
  };
}

export const postgresUrl = urlOf(
  ['postgres:', 'postgresql:'],
  'postgres://user:password@host:5432/canopy',
);
export const redisUrl = urlOf(['redis:', 'rediss:'], 'redis://host:6379');
export const smtpUrl = urlOf(['smtp:', 'smtps:'], 'smtps://user:password@host:465');

export const anyText: Format<string> = { expected: 'text', parse: (text) => text };

export const sentinels = listOf(
  'a comma-separated list of hosts, each with an optional port, such as 10.0.0.1:26379,10.0.0.2',
  (text) => {
    const [, name, ipv6, port = '26379'] =
      /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::(\d+))?$/i.exec(text) ?? [];
    const [address, number] = [name ?? ipv6, integer(1, 65_535).parse(port)];
    return address && number ? [{ host: address, port: number }] : null;
  },
);

export const host: Format<string> = {
  expected: 'an address to listen on, such as 0.0.0.0 or 127.0.0.1',
  parse: (text) => (isIP(text) || /^[a-z0-9.-]+$/i.test(text) ? text : null),
};

export const publicUrl: Format<string> = {
  expected:
    'the https URL at which people reach this server, with no query (http only on loopback)',
  // The path becomes a cookie's Path, which ends at a semicolon.
  parse: (text) => (text.includes(';') ? null : normaliseBaseUrl(text)),
};

export const secret: Format<string> = {
  expected: 'at least 32 random characters, for example from `openssl rand -hex 32`',
  parse: (text) => (text.length >= 32 ? text : null),
};

export const mailbox: Format<string> = {
  expected: 'a sender such as "Acme <no-reply@example.com>"',
  parse: (text) =>
    /^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/.test(text) ? text : null,
};

export const origins = listOf(
  'a comma-separated list of origins such as https://admin.example.com',
  (text) => {
    const origin = normaliseOrigin(text);
    return origin === null ? null : [origin];
  },
);

export const proxyRanges = listOf(
  '`loopback`, or a comma-separated list of addresses and ranges such as 10.0.0.0/8',
  (text) => {
    if (text === 'loopback') return ['127.0.0.0/8', '::1/128'];
    const family = isIP(text.split('/')[0] ?? '');
    if (family === 0) return null;
    const range = text.includes('/') ? text : `${text}/${family === 4 ? 32 : 128}`;
    return ipaddr.isValidCIDR(range) ? [range] : null;
  },
);
