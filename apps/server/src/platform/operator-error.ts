import { codeOf } from './errors.js';

/** A problem that whoever runs the command can fix. It is printed as it is, with no stack. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}

/** Node reports a refused connection to a name with several addresses without any message. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message || (codeOf(error) ?? error.name) : String(error);
}
