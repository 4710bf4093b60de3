import type { JWTPayload } from 'jose';
import { VerifyError } from './error.js';

/** The claims of an identity's access token. They are frozen, because a cached token shares them. */
export interface Claims {
  readonly type: 'identity';
  /** The identity's id. It never changes, so key your own records by it. */
  readonly sub: string;
  /** The session's id. */
  readonly sid: string;
  readonly iss: string;
  readonly aud?: string | readonly string[];
  readonly iat: number;
  readonly nbf?: number;
  readonly exp: number;
  readonly jti?: string;
  /** The factors used, as RFC 8176 names them. It has `mfa` if there were two. */
  readonly amr: readonly string[];
  readonly account_id: string;
  readonly account_slug: string;
  readonly application_id: string;
  readonly application_slug: string;
  readonly environment_id: string;
  readonly environment_slug: string;
  readonly environment_default: boolean;
  /** This and the next two are only in an App API token. */
  readonly app_id?: string;
  readonly email?: string | null;
  readonly email_verified?: boolean;
}

/** The claims of an App API token. */
export interface AppClaims extends Claims {
  /** The same as `application_id`. */
  readonly app_id: string;
  /** Null if a social provider gave none. Anyone can sign up with any address, so check `email_verified`. */
  readonly email: string | null;
  readonly email_verified: boolean;
}

const IDS = ['sub', 'sid', 'account_id', 'application_id', 'environment_id'];

/** Keeps out whatever else the issuer's keys sign, such as an ID token. */
export function asClaims(payload: JWTPayload): Claims {
  const hasTimes = Number.isFinite(payload.iat) && Number.isFinite(payload.exp);
  const hasIds = IDS.every((name) => typeof payload[name] === 'string');
  if (payload.type !== 'identity' || !hasTimes || !hasIds || !Array.isArray(payload.amr)) {
    throw new VerifyError('TOKEN_INVALID', "The token is not an identity's access token");
  }
  for (const name in payload) if (typeof payload[name] === 'object') Object.freeze(payload[name]);
  return Object.freeze(payload) as unknown as Claims;
}

export function asAppClaims(payload: JWTPayload): AppClaims {
  const claims = asClaims(payload);
  const { app_id, application_id, email, email_verified } = claims;
  const hasEmail = email === null || typeof email === 'string';
  if (app_id !== application_id || !hasEmail || typeof email_verified !== 'boolean')
    throw new VerifyError('TOKEN_INVALID', 'The token is not an App API access token');
  return claims as AppClaims;
}

function timeOf(seconds: number): string {
  return new Date(seconds * 1000).toJSON();
}

/** The errors give both times, because a wrong clock looks just like this. */
export function checkTimes({ iat, nbf = iat, exp }: Claims, toleranceSeconds: number): void {
  const now = Date.now() / 1000;
  if (now >= exp + toleranceSeconds) {
    throw new VerifyError(
      'TOKEN_EXPIRED',
      `The token expired at ${timeOf(exp)}, and the time here is ${timeOf(now)}`,
    );
  }
  const start = Math.max(iat, nbf);
  if (!(start <= now + toleranceSeconds)) {
    throw new VerifyError(
      'TOKEN_NOT_YET_VALID',
      `The token is valid from ${timeOf(start)}, but the time here is ${timeOf(now)}`,
    );
  }
}
