const MAX_DEPTH = 32;

/** Finds what is valid JSON but cannot be stored as it is: NUL, half a surrogate pair, deep nesting. */
export function describeUnstorable(value: unknown, path = '', depth = 0): string | null {
  if (typeof value === 'string') {
    return value.includes('\0') || !value.isWellFormed()
      ? `${path} must be valid Unicode text, with no NUL`
      : null;
  }
  if (typeof value === 'number')
    return Number.isFinite(value) ? null : `${path} is too large a number`;
  if (typeof value !== 'object' || value === null) return null;
  if (depth >= MAX_DEPTH) return `${path} is nested more than ${MAX_DEPTH} levels deep`;

  for (const [key, child] of Object.entries(value)) {
    const problem =
      describeUnstorable(key, `${path || 'body'}: each key`) ??
      describeUnstorable(child, path ? `${path}.${key}` : key, depth + 1);
    if (problem) return problem;
  }
  return null;
}
