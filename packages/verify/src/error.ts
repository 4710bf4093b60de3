const ERRORS = {
  TOKEN_MISSING: [401, 'Send an access token in the header Authorization: Bearer'],
  TOKEN_INVALID: [401, 'Send an access token that this Canopy server issued'],
  TOKEN_EXPIRED: [401, 'Refresh the token. If it is new, check the clocks'],
  TOKEN_NOT_YET_VALID: [401, 'Check the clocks of this machine and of the Canopy server'],
  WRONG_TENANT: [401, "Sign in to this API's Application and Environment"],
  SESSION_REVOKED: [401, 'Sign in again'],
  MFA_REQUIRED: [401, 'Sign in with a second factor'],
  APP_PAUSED: [503, 'Try again once the Application has been resumed'],
  KEYS_UNAVAILABLE: [503, 'Try again. Check that this machine can reach the Canopy server'],
  STATUS_UNAVAILABLE: [503, 'Try again. Check that this machine can reach the Canopy server'],
} as const;

export type VerifyErrorCode = keyof typeof ERRORS;

export interface VerifyErrorOptions {
  details?: Record<string, unknown>;
  retryAfter?: number;
  cause?: unknown;
}

/** Why a token was not accepted. Branch on `code`, which is stable. */
export class VerifyError extends Error {
  override readonly name = 'VerifyError';
  /** 401 if the token is at fault. 503 if it may well be good, so the client must not sign out. */
  readonly status: 401 | 503;
  /** What the caller can do about it. */
  readonly remediation: string;
  readonly details: Record<string, unknown> | undefined;
  /** Seconds to wait, with a 503. */
  readonly retryAfter: number | undefined;

  constructor(
    readonly code: VerifyErrorCode,
    message: string,
    options: VerifyErrorOptions = {},
  ) {
    super(message, options);
    [this.status, this.remediation] = ERRORS[code];
    this.details = options.details;
    this.retryAfter = options.retryAfter;
  }
}
