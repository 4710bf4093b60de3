export const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 128;

/** Keyboards encode "é" in two ways, so they are made one. Nothing is trimmed or cut. */
export function normalisePassword(typed: string): string {
  return typed.normalize('NFKC');
}

/** What is wrong with the length, in code points, or null. */
export function lengthProblem(typed: string): string | null {
  const { length } = Array.from(normalisePassword(typed));
  if (length < MIN_PASSWORD_LENGTH) return `must have at least ${MIN_PASSWORD_LENGTH} characters`;
  if (length > MAX_PASSWORD_LENGTH) return `must have at most ${MAX_PASSWORD_LENGTH} characters`;
  return null;
}
