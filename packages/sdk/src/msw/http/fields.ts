import { invalidInput } from '../fake/refusal.js';

/** What the server's schema demands of one field. */
export interface Field {
  type?: 'boolean';
  min?: number;
  max?: number;
  pattern?: [test: RegExp, expected: string];
  oneOf?: string[];
}

type OptionalField = Field & { optional: true };

/** A rule for each field of a generated type. It fails to compile if the two disagree on one. */
export type Fields<Body> = {
  [Name in keyof Body]-?: undefined extends Body[Name]
    ? OptionalField
    : Field & { optional?: never };
};

export function optional(field: Field): OptionalField {
  return { ...field, optional: true };
}

export const SLUG: Field = {
  max: 63,
  pattern: [/^[a-z0-9]+(-+[a-z0-9]+)*$/, 'lower-case letters and digits, with dashes between them'],
};
export const EMAIL: Field = { max: 508 };
export const PASSWORD: Field = { max: 1024 };
export const PERSON_NAME: Field = { max: 100, pattern: [/^\P{Cc}*$/u, 'one line of text'] };
export const LABEL: Field = {
  max: 100,
  pattern: [/^(?=.*\S)\P{Cc}+$/u, 'one line of text, and not blank'],
};
export const TOKEN: Field = { min: 1, max: 512 };
export const ID: Field = { min: 1, max: 64 };
export const CODE: Field = { max: 64 };

export const ENTRANCE = {
  account_slug: SLUG,
  application_slug: optional(SLUG),
  environment_slug: optional(SLUG),
};
export const SESSION_HEADER = { 'x-canopy-session': optional(SLUG) };

export const IDEMPOTENCY_HEADER = { 'idempotency-key': optional({ min: 16, max: 255 }) };

function problemsOf(value: unknown, field: Field): string[] {
  const { type = 'string', min = 0, max = Infinity, pattern, oneOf } = field;
  const problems = typeof value === type ? [] : [`must be of type ${type}`];
  if (typeof value === 'string' && type === 'string') {
    const { length } = Array.from(value);
    if (length > max) problems.push(`must not have more than ${max} characters`);
    if (length < min) problems.push(`must not have fewer than ${min} characters`);
    if (pattern && !pattern[0].test(value)) problems.push(`must be ${pattern[1]}`);
  }
  if (oneOf && !oneOf.includes(value as string))
    problems.push(`must be one of ${oneOf.join(', ')}`);
  return problems;
}

/** Gives the known fields, or throws a 400 that names each bad one. An optional field may be null. */
export function checkFields(
  input: unknown,
  fields: Record<string, Field & { optional?: boolean }>,
): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    throw invalidInput('body must be of type object');

  const known: Record<string, unknown> = {};
  const missing: string[] = [];
  const problems: string[] = [];
  for (const [name, field] of Object.entries(fields)) {
    const value = (input as Record<string, unknown>)[name];
    if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value))
      throw invalidInput(`${name} must be valid Unicode text, with no NUL`);
    if (field.optional && (value === undefined || value === null)) continue;
    if (value === undefined) missing.push(`${name} is required`);
    else problems.push(...problemsOf(value, field).map((problem) => `${name} ${problem}`));
    known[name] = value;
  }
  if (missing.length + problems.length > 0) throw invalidInput(...missing, ...problems);
  return known;
}
