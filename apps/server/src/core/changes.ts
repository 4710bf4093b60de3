import { CanopyError } from '../platform/errors.js';

/** The fields of a partial update that were given. Null counts as given: it clears the field. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>;
}

/** A change as the audit log shows it, with the names that the API uses. */
export function describeChanges(fields: object): Record<string, unknown> {
  const snakeCase = (name: string): string =>
    name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(
    Object.entries(given(fields)).map(([name, value]) => [snakeCase(name), value]),
  );
}

export interface Versioned {
  /** The version that the caller last read. Unset, the change applies to any. */
  ifVersion?: number;
}

export function checkVersion(current: { version: number }, { ifVersion }: Versioned): void {
  if (ifVersion === undefined || ifVersion === current.version) return;
  throw new CanopyError('request.stale_version', {
    message: `This has changed since you read it: its version is now ${current.version}. Read it again`,
  });
}
