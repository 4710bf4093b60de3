import { DAY, HOUR, MINUTE } from '../../platform/clock.js';
import { invalidInput } from '../../platform/errors.js';

const UNITS: Record<string, number | undefined> = { s: 1, m: MINUTE, h: HOUR, d: DAY };

/** The seconds in a lifetime such as `15m`. Null unless an App API access token may have it. */
export function ttlSeconds(text: string): number | null {
  const [, amount, unit = ''] = /^(\d{1,6})([smhd])$/.exec(text) ?? [];
  const seconds = Number(amount) * (UNITS[unit] ?? 0);
  return seconds >= 2 * MINUTE && seconds <= DAY ? seconds : null;
}

export function parseTtl(typed: string): string {
  const text = typed.replace(/\s/g, '').toLowerCase();
  if (ttlSeconds(text) === null)
    throw invalidInput('accessTokenTtl must be a time such as 15m or 1h, from 2m to 1d');
  return text;
}
