import type { CodedError, ErrorEnvelope, FlatError } from '../../wire.js';
import type { Refusal } from '../fake/refusal.js';
import { timestamp } from '../fake/time.js';

export function envelope({ method, url }: Request, refusal: Refusal): ErrorEnvelope {
  const { status: statusCode, code, message, options } = refusal;
  const [now, path] = [timestamp(Date.now()), new URL(url).pathname];
  return {
    error: { statusCode, code, message, timestamp: now, path, method, details: options.details },
  };
}

/** The App API has texts of its own for a few refusals. */
function textOf({ method, url }: Request, { code, message }: Refusal): string {
  if (code === 'auth.invalid_credentials') return 'Invalid credentials';
  if (code === 'auth.email_taken') return 'User already exists';
  if (code === 'auth.invalid_token' && new URL(url).pathname.endsWith('/refresh'))
    return 'Invalid or expired refresh token';
  const isBadBody = code === 'request.validation_failed' || code === 'request.malformed';
  return isBadBody && method === 'POST' ? 'Invalid request body' : message;
}

/** For all under /auth/. */
export function flat(request: Request, refusal: Refusal): FlatError | CodedError {
  const { status, code, message, options } = refusal;
  if (status === 429)
    return {
      error: { code: 'RATE_LIMITED', message, remediation: 'Wait for the seconds in Retry-After' },
    };
  return {
    error: textOf(request, refusal),
    code,
    details: code === 'request.malformed' ? [message] : options.details,
    mfa_challenge: options.challenge,
  };
}
