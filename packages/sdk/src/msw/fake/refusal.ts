import type { ErrorEnvelope, FlatError } from '../../wire.js';

/** The server's status and usual message, for each code that the mock gives. */
export const ERRORS = {
  'request.malformed': [400, 'The request could not be read'],
  'request.validation_failed': [400, 'The request is not valid'],
  'request.not_found': [404, 'Not found'],
  'request.unsupported_media_type': [
    415,
    'Send the body as JSON, with Content-Type: application/json',
  ],
  'request.rate_limited': [429, 'Too many requests. Try again later'],
  'auth.invalid_credentials': [401, 'Invalid email or password'],
  'auth.invalid_token': [401, 'The token is missing, invalid or expired'],
  'auth.already_authenticated': [
    401,
    'This route is for people who are not signed in. Leave out the Authorization header',
  ],
  'auth.signup_disabled': [403, 'Sign-up is turned off in this Environment'],
  'auth.account_deactivated': [403, 'This account is deactivated'],
  'auth.email_not_verified': [403, 'Verify your email address before you sign in'],
  'auth.no_application_access': [403, 'You have no access to this Application'],
  'auth.email_taken': [409, 'Someone with this email exists already'],
  'auth.wrong_principal': [403, 'This kind of token is not accepted on this route'],
  'auth.method_not_enabled': [403, 'This way of signing in is turned off in this Environment'],
  'code.invalid': [400, 'The code is wrong'],
  'code.already_used': [400, 'The code has been used'],
  'code.expired': [400, 'The code has expired'],
  'social.access_denied': [403, 'The sign-in was cancelled at the provider'],
  'social.provider_error': [400, 'The provider did not confirm the sign-in. Try again'],
  'social.email_not_proven': [
    409,
    'An account has this email, and the provider does not confirm that it is yours. Sign in as you did before, or verify the email with the provider',
  ],
  'mfa.required': [401, 'MFA required'],
  'mfa.factor_unavailable': [400, 'This factor cannot be used here'],
  'mfa.invalid_code': [401, 'The code is wrong'],
  'mfa.code_already_used': [401, 'This code has been used. Wait for the next code'],
  'mfa.challenge_required': [
    401,
    'This session was opened without a second factor, which is needed now. Sign in again',
  ],
  'mfa.step_up_required': [
    401,
    'This needs a fresh second factor. Step up, and send the token in X-Mfa-Step-Up-Token',
  ],
  'mfa.step_up_invalid': [
    401,
    'The step-up token is invalid or expired, or belongs to another session',
  ],
  'mfa.enrollment_required': [
    403,
    'The time to add a second factor has passed. Ask an administrator to reset your MFA',
  ],
  'mfa.too_many_attempts': [429, 'Too many wrong codes. Try again later'],
  'server.internal_error': [500, 'Something went wrong on the server'],
  'server.unavailable': [503, 'The database cannot be reached. Try again shortly'],
} as const satisfies Partial<Record<ErrorEnvelope['error']['code'], readonly [number, string]>>;

interface RefusalOptions {
  message?: string;
  status?: number;
  details?: string[];
  retryAfter?: number;
  challenge?: FlatError['mfa_challenge'];
}

/** Thrown anywhere in the fake, and answered in the error style of the route's door. */
export class Refusal extends Error {
  readonly status: number;

  constructor(
    readonly code: keyof typeof ERRORS,
    readonly options: RefusalOptions = {},
  ) {
    const [status, message] = ERRORS[code];
    super(options.message ?? message);
    this.status = options.status ?? status;
  }
}

export function notFound(thing: string): Refusal {
  return new Refusal('request.not_found', { message: `${thing} not found` });
}

export function invalidInput(...details: string[]): Refusal {
  return new Refusal('request.validation_failed', { details });
}

export function invalidToken(message: string): Refusal {
  return new Refusal('auth.invalid_token', { message });
}

/** For a mistake in the test itself, which no answer of the server stands for. */
export function misuse(problem: string): never {
  throw new TypeError(`Canopy mock: ${problem}`);
}
