import { CanopyError, hasCode, type CanopyErrorCode } from '../error.js';
import { pageUrl } from '../http/transport.js';

// Only Canopy's own word ends a session. Anything else, a proxy's 401 included, is an outage.
const FINAL: CanopyErrorCode[] = [
  'auth.invalid_token',
  'auth.account_deactivated',
  'auth.email_not_verified',
  'auth.no_application_access',
  'mfa.challenge_required',
  'mfa.enrollment_required',
  // There is no refresh token to send.
  'sdk.signed_out',
];

export function endsSession(error: unknown): boolean {
  return FINAL.some((code) => hasCode(error, code));
}

export function asCanopyError(error: unknown): CanopyError {
  return error instanceof CanopyError
    ? error
    : new CanopyError('sdk.unexpected_response', 'The answer could not be read', { cause: error });
}

export function signedOut(): CanopyError {
  return new CanopyError('sdk.signed_out', 'Nobody is signed in', { status: 401 });
}

/** Only there can a browser hold Canopy's cookies back. */
export function isOnAnotherHost(baseUrl: string): boolean {
  const page = pageUrl();
  return page !== undefined && new URL(page).hostname !== new URL(baseUrl).hostname;
}

/** For a request whose cookie was set a moment ago: if it was not sent, the browser has blocked it. */
export function explainMissingCookie(error: unknown): unknown {
  if (!hasCode(error, 'auth.invalid_token') || !error.details[0]?.startsWith('cookie '))
    return error;
  return new CanopyError(
    'sdk.cookie_blocked',
    "The browser blocks Canopy's cookie, because this app is on another site. " +
      "Serve Canopy from a subdomain of the app's site, or set the Environment's cookie_same_site to none and use https",
    { status: 401, cause: error },
  );
}
