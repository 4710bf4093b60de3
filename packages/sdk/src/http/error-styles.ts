import { CanopyError, type CanopyErrorCode, type CanopyErrorOptions } from '../error.js';
import type { CodedError, ErrorEnvelope, FlatError } from '../wire.js';

/** The coded style has coarser codes of its own. Callers branch on one set, whichever door refused. */
export type CodeTable = Partial<Record<CodedError['error']['code'], CanopyErrorCode>>;

/** Outside management, only a 429 is in the coded style. */
const SIGN_IN_CODES: CodeTable = { RATE_LIMITED: 'request.rate_limited' };

/** Reads any of the server's three styles of error. Another server's gives nothing. */
export function refusalIn(
  json: unknown,
  options: CanopyErrorOptions,
  codes = SIGN_IN_CODES,
): CanopyError | undefined {
  const { error } = (json ?? {}) as Partial<ErrorEnvelope | CodedError | FlatError>;
  if (!error) return undefined;
  if (typeof error === 'string') {
    const { code, details } = json as FlatError;
    return /^[a-z]+\.\w+$/.test(code)
      ? new CanopyError(code, error, { ...options, details })
      : undefined;
  }

  const { statusCode, code, message, remediation, details } = error as ErrorEnvelope['error'] & {
    remediation?: string;
  };
  const known =
    statusCode === options.status ? code : remediation && codes[code as keyof CodeTable];
  return known
    ? new CanopyError(known, message, {
        ...options,
        remediation,
        details: Array.isArray(details) ? details : [],
      })
    : undefined;
}
