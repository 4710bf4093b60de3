import type { DirectoryKind } from '../tenancy/directory.entity.js';
import { lengthProblem, normalisePassword } from './password-text.js';

const CHARACTER_CLASSES: [name: string, pattern: RegExp][] = [
  ['an upper-case letter', /\p{Lu}/u],
  ['a lower-case letter', /\p{Ll}/u],
  ['a digit', /\p{Nd}/u],
  ['a symbol', /[^\p{L}\p{M}\p{N}]/u],
];

/** Each rule that a new password breaks. `common` holds passwords in lower case. */
export function passwordProblems(
  typed: string,
  directory: DirectoryKind,
  common: ReadonlySet<string>,
): string[] {
  const password = normalisePassword(typed);
  const classes = directory === 'shared' ? [] : CHARACTER_CLASSES;
  return [
    lengthProblem(typed),
    ...classes.map(([name, pattern]) => (pattern.test(password) ? null : `must contain ${name}`)),
    common.has(password.toLowerCase()) ? 'is too common: choose one that is harder to guess' : null,
  ].filter((problem) => problem !== null);
}
