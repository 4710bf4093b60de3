import Format from 'typebox/format';
import { invalidInput } from '../../platform/errors.js';

/** An RFC 3339 time, or a date, which stands for its first instant in UTC, or with `endOfDay` its last. */
export function parseTime(field: string, typed: string, { endOfDay = false } = {}): Date {
  // In a query string, an offset's unescaped plus arrives as a space.
  const text = Format.IsDate(typed)
    ? `${typed}T${endOfDay ? '23:59:59.999' : '00:00:00'}Z`
    : typed.replace(/ (?=\d\d:\d\d$)/, '+');
  const time = new Date(text);
  // An offset can carry a time past the years that RFC 3339 can write in UTC.
  const year = time.getUTCFullYear();
  if (!Format.IsDateTime(text) || !(year >= 0 && year <= 9999)) {
    throw invalidInput(`${field} must be a time such as 2030-01-31T12:00:00Z, or a date`);
  }
  return time;
}

/** The ends of a filter by time. A date as `to` takes in the whole of that day. */
export function parsePeriod(from?: string, to?: string): { from?: Date; to?: Date } {
  return {
    from: from === undefined ? undefined : parseTime('from', from),
    to: to === undefined ? undefined : parseTime('to', to, { endOfDay: true }),
  };
}

export function presentTime(time: Date | null): string | null {
  return time?.toISOString() ?? null;
}
