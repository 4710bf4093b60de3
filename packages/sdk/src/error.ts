import type { ErrorEnvelope } from './wire.js';

/** The server's codes, and under `sdk.` those of failures that it never saw. */
export type CanopyErrorCode =
  | ErrorEnvelope['error']['code']
  /** No answer arrived: offline, timed out, or refused by CORS. */
  | 'sdk.network'
  /** The answer was not Canopy's, such as a proxy's error page. */
  | 'sdk.unexpected_response'
  /** The browser does not send Canopy's cookie, because the app is on another site. */
  | 'sdk.cookie_blocked'
  /** The call needs someone to be signed in. */
  | 'sdk.signed_out'
  /** The `storage` of an App API client threw or rejected. */
  | 'sdk.storage_failed'
  /** The person dismissed the browser's WebAuthn prompt, or the browser refused it. */
  | 'sdk.webauthn_failed';

export interface CanopyErrorOptions {
  status?: number;
  details?: string[];
  retryAfter?: number;
  remediation?: string;
  cause?: unknown;
}

/** What every call of the SDK rejects with. Branch on `code`, which is stable. */
export class CanopyError extends Error {
  override readonly name = 'CanopyError';
  /** The HTTP status, or 0 if there was no answer. */
  readonly status: number;
  /** One line for each problem with the input, starting with the name of its field. */
  readonly details: string[];
  /** Seconds to wait before trying again, if the server said. */
  readonly retryAfter: number | undefined;
  /** What to do about it, if the server said. */
  readonly remediation: string | undefined;

  constructor(
    readonly code: CanopyErrorCode,
    message: string,
    options: CanopyErrorOptions = {},
  ) {
    super(message, options);
    this.status = options.status ?? 0;
    this.details = options.details ?? [];
    this.retryAfter = options.retryAfter;
    this.remediation = options.remediation;
  }
}

export function hasCode(error: unknown, code: CanopyErrorCode): error is CanopyError {
  return error instanceof CanopyError && error.code === code;
}
