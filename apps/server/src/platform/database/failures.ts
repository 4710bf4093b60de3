import { EntityNotFoundError, QueryFailedError, QueryRunnerAlreadyReleasedError } from 'typeorm';
import { codeOf } from '../errors.js';

const NETWORK =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/;
// Connection exceptions, exhausted resources, shutdowns, a deadlock, and a demoted primary.
const SQL_STATE = /^(08...|53...|57...|40P01|25006)$/;
// pg gives these no code.
const MESSAGE = /Connection terminated|timeout exceeded when trying to connect|not queryable/;

/** True when trying again later can succeed, so that the answer is 503 and not 500. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (error instanceof QueryRunnerAlreadyReleasedError) return true;
  const code = codeOf(error) ?? '';
  return (
    NETWORK.test(code) ||
    SQL_STATE.test(code) ||
    (error instanceof Error && MESSAGE.test(error.message))
  );
}

/** True when a statement refers to a row that another request has just deleted. */
export function isMissingReference(error: unknown): boolean {
  return codeOf(error) === '23503' || error instanceof EntityNotFoundError;
}

/** True when a statement broke the named unique index, or other constraint. */
export function violates(error: unknown, constraint: string): boolean {
  return (
    error instanceof QueryFailedError && 'constraint' in error && error.constraint === constraint
  );
}
