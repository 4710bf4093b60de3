import { parseWebUrl } from '../../platform/origin.js';
import { splitName } from '../people/display-name.js';
import { normaliseEmail, type Email } from '../people/email.js';
import type { Person } from '../people/person.entity.js';

const MAX_NAME_LENGTH = 100;

export type Json = Record<string, unknown>;

/** What a provider says of someone, before any of it is checked. */
export interface Claimed {
  subject: unknown;
  email?: unknown;
  emailProven?: boolean;
  name?: unknown;
  firstName?: unknown;
  lastName?: unknown;
  avatarUrl?: unknown;
}

export interface SocialProfile extends Pick<Person, 'firstName' | 'lastName' | 'avatarUrl'> {
  subject: string;
  email: Email | null;
  emailProven: boolean;
}

export function asJson(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

/** Some providers send their flags as text. */
export function isTrue(value: unknown): boolean {
  return value === true || value === 'true';
}

/** A name or picture that cannot be used is left out. Only a missing subject stops a sign-in. */
export function readProfile(claimed: Claimed): SocialProfile {
  // A larger number has lost digits in parsing, and two people could share it.
  const subject = Number.isSafeInteger(claimed.subject) ? String(claimed.subject) : claimed.subject;
  if (typeof subject !== 'string' || !/^[^\p{Cc}\p{Cs}]{1,255}$/u.test(subject))
    throw new Error('The profile has no usable subject');

  const email = typeof claimed.email === 'string' ? normaliseEmail(claimed.email) : null;
  const names = { firstName: line(claimed.firstName), lastName: line(claimed.lastName) };
  const name = line(claimed.name);
  const avatar = typeof claimed.avatarUrl === 'string' ? parseWebUrl(claimed.avatarUrl) : null;
  return {
    subject,
    email,
    emailProven: email !== null && claimed.emailProven === true,
    ...(names.firstName || !name ? names : splitName(name)),
    avatarUrl: avatar && avatar.href.length <= 2048 ? avatar.href : null,
  };
}

function line(value: unknown): string {
  if (typeof value !== 'string') return '';
  return value
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, MAX_NAME_LENGTH)
    .toWellFormed();
}
