import { CanopyError, type CanopyErrorCode, type CanopyErrorOptions } from '../error.js';
import type { CodedError, ErrorEnvelope, FlatError } from '../wire.js';

/** The coded style has coarser codes of its own. Callers branch on one set, whichever door refused. */
const CODES: Record<CodedError['error']['code'], CanopyErrorCode> = {
  VALIDATION_INVALID_SCHEMA: 'request.validation_failed',
  AUTH_INVALID_API_KEY: 'auth.invalid_api_key',
  AUTH_INVALID_TOKEN: 'auth.invalid_token',
  FORBIDDEN: 'auth.permission_denied',
  RESOURCE_NOT_FOUND: 'request.not_found',
  RESOURCE_CONFLICT: 'request.conflict',
  RATE_LIMITED: 'request.rate_limited',
  APP_PAUSED: 'application.paused',
  SERVICE_UNAVAILABLE: 'server.unavailable',
  INTERNAL_ERROR: 'server.internal_error',
};

/** Reads any of the server's three styles of error. Another server's gives nothing. */
export function refusalIn(json: unknown, options: CanopyErrorOptions): CanopyError | undefined {
  const { error } = (json ?? {}) as Partial<ErrorEnvelope | CodedError | FlatError>;
  if (!error) return undefined;
  if (typeof error === 'string') {
    const { code, details } = json as FlatError;
    return /^[a-z]+\.\w+$/.test(code)
      ? new CanopyError(code, error, { ...options, details })
      : undefined;
  }

  const { message } = error;
  const details = Array.isArray(error.details) ? error.details : [];
  if ('statusCode' in error && error.statusCode === options.status)
    return new CanopyError(error.code, message, { ...options, details });
  const { code, remediation } = error as CodedError['error'];
  return remediation && code in CODES
    ? new CanopyError(CODES[code], message, { ...options, details, remediation })
    : undefined;
}
