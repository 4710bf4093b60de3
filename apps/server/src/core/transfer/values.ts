import { asJson, type Json } from '../social/profile.js';
import type { Field } from './columns.js';
import { RowProblem } from './problems.js';

const FLAGS = new Map([
  ...['true', 't', 'yes', 'y', '1', 'wahr', 'vrai', 'verdadero'].map(
    (word) => [word, true] as const,
  ),
  ...['false', 'f', 'no', 'n', '0', 'falsch', 'faux', 'falso'].map(
    (word) => [word, false] as const,
  ),
]);

// These decide who can sign in, so there is no choosing between two columns.
const DECISIVE: Field[] = ['email', 'emailVerified', 'isActive', 'isBlocked', 'passwordHash'];

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;

/** Null unless it is ISO 8601, in UTC if it names no zone, or Unix time in seconds or milliseconds. */
export function parseImportedTime(text: string): Date | null {
  if (/^(\d{9,10}|\d{12,13})$/.test(text))
    return new Date(Number(text) * (text.length > 10 ? 1 : 1000));
  const [, date, time = '00:00', hours = '+00', minutes = '00'] = ISO_TIME.exec(text) ?? [];
  const parsed = new Date(`${date ?? ''}T${time}${hours}:${minutes}`);
  const year = parsed.getUTCFullYear();
  // JavaScript would take 30 February for a day in March.
  return year >= 1 && year <= 9999 && new Date(date ?? '').toISOString().startsWith(date ?? '')
    ? parsed
    : null;
}

/** A row's values by field. Each reader names the file's own column when it refuses. */
export class Values {
  private readonly given = new Map<Field, { column: string; value: unknown }>();

  /** Columns that said something else than an earlier one for the same field, and were passed over. */
  readonly passedOver: string[] = [];

  constructor(values: [string, unknown][], fieldFor: (column: string) => Field | undefined) {
    for (const [column, value] of values) {
      const isEmpty =
        value === null || value === undefined || (typeof value === 'string' && isBlank(value));
      // An empty column is not reported as unknown: nothing of it is lost.
      const field = isEmpty ? undefined : fieldFor(column);
      if (!field) continue;
      const earlier = this.given.get(field);
      if (!earlier) this.given.set(field, { column, value });
      else if (JSON.stringify(earlier.value) === JSON.stringify(value)) continue;
      else if (DECISIVE.includes(field))
        throw this.refuse(field, `and ${column} mean the same, and disagree`);
      else this.passedOver.push(column);
    }
  }

  refuse(field: Field, problem: string): RowProblem {
    return new RowProblem(`${this.given.get(field)?.column ?? field} ${problem}`);
  }

  text(field: Field, maxLength = 255): string | undefined {
    const raw = this.given.get(field)?.value;
    // MongoDB's export, which Auth0's password file is, wraps ids and dates.
    const value = typeof raw === 'object' ? (asJson(raw).$oid ?? asJson(raw).$date ?? raw) : raw;
    if (value === undefined) return undefined;
    if (typeof value !== 'string' && !Number.isSafeInteger(value))
      throw this.refuse(field, 'must be text');

    const text = (typeof value === 'string' ? value : JSON.stringify(value)).trim();
    if (/[\p{Cc}\p{Cs}]/u.test(text)) throw this.refuse(field, 'must be one line of text');
    if (text.length > maxLength)
      throw this.refuse(field, `must have at most ${maxLength} characters`);
    return text;
  }

  flag(field: Field): boolean | undefined {
    const value = this.given.get(field)?.value;
    if (value === undefined || typeof value === 'boolean') return value;
    const flag = FLAGS.get(this.text(field)?.toLowerCase() ?? '');
    if (flag === undefined) throw this.refuse(field, 'must be true or false');
    return flag;
  }

  time(field: Field): Date | undefined {
    const text = this.text(field);
    const time = text === undefined ? undefined : parseImportedTime(text);
    if (time === null)
      throw this.refuse(
        field,
        `is "${text ?? ''}", and must be a time such as 2030-01-31T12:00:00Z`,
      );
    return time;
  }

  /** In a CSV it is JSON text. */
  json(field: Field): unknown {
    const value = this.given.get(field)?.value;
    try {
      return typeof value === 'string' ? JSON.parse(value) : value;
    } catch {
      throw this.refuse(field, 'must be JSON');
    }
  }

  list(field: Field): Json[] {
    const value = this.json(field) ?? [];
    if (!Array.isArray(value)) throw this.refuse(field, 'must be a list');
    return value.map(asJson);
  }
}

/** Database tools write a missing value as `null` or `NULL`. The surname Null stays. */
function isBlank(text: string): boolean {
  return ['', 'null', 'NULL', '\\N'].includes(text.trim());
}
