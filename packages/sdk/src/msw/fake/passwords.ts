import type { Person, World } from './model.js';
import { invalidInput, Refusal } from './refusal.js';
import { revokeSessionsOf } from './sessions.js';
import { SHARED } from './tenancy.js';

// Enough to test a form's message with. The server's list has tens of thousands.
const COMMON = ['password', 'password1', 'password123', '12345678', '123456789', 'qwertyuiop'];

const CHARACTER_CLASSES: [name: string, pattern: RegExp][] = [
  ['an upper-case letter', /\p{Lu}/u],
  ['a lower-case letter', /\p{Ll}/u],
  ['a digit', /\p{Nd}/u],
  ['a symbol', /[^\p{L}\p{M}\p{N}]/u],
];

function lengthProblems(password: string): string[] {
  const { length } = Array.from(password);
  if (length < 8) return ['must have at least 8 characters'];
  return length > 128 ? ['must have at most 128 characters'] : [];
}

export function hasPassword(person: Person | undefined, typed: string): person is Person {
  return person?.password?.normalize('NFKC') === typed.normalize('NFKC');
}

/** Gives the person, or refuses in the same way whether or not they exist. */
export function checkPassword(
  person: Person | undefined,
  typed: string,
  field = 'password',
): Person {
  if (hasPassword(person, typed)) return person;
  const [problem] = lengthProblems(typed.normalize('NFKC'));
  throw problem ? invalidInput(`${field} ${problem}`) : new Refusal('auth.invalid_credentials');
}

export function checkNewPassword(directory: string, typed: string, field = 'password'): void {
  const password = typed.normalize('NFKC');
  const problems = [
    ...lengthProblems(password),
    ...(directory === SHARED ? [] : CHARACTER_CLASSES)
      .filter(([, pattern]) => !pattern.test(password))
      .map(([name]) => `must contain ${name}`),
  ];
  if (COMMON.includes(password.toLowerCase()))
    problems.push('is too common: choose one that is harder to guess');
  if (problems.length > 0) throw invalidInput(...problems.map((problem) => `${field} ${problem}`));
}

/** Revokes their sessions, and voids their links and the sign-ins that are under way. */
export function replacePassword(
  world: World,
  person: Person,
  password: string | null,
  keepSessionId?: string,
): void {
  person.password = password;
  revokeSessionsOf(world, person, keepSessionId);
}
