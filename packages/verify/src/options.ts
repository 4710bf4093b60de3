import type { Claims } from './claims.js';
import { VerifyError } from './error.js';

interface TenantIds {
  /** Takes the tokens of every Application of this Account. */
  accountId?: string;
  applicationId?: string;
  /** Without it, only the tokens of a default Environment are taken. */
  environmentId?: string;
}

/** All tenants of a server share one issuer, so a verifier must be told whose tokens it takes. */
export type TenantOptions =
  | (TenantIds &
      ({ accountId: string } | { applicationId: string } | { environmentId: string }) & {
        anyTenant?: false;
      })
  /** Takes the tokens of every Account on the server. You then check the tenant claims yourself. */
  | ({ [Id in keyof TenantIds]: undefined } & { anyTenant: true });

export type VerifierOptions = TenantOptions & {
  /** The server's public URL, exactly as the tokens' `iss` has it. */
  issuer: string;
  /** Demands this `aud`. The Direct API's tokens have none. */
  audience?: string | string[];
  /** Demands that the session passed a second factor. One from a trusted device has not. */
  requireMfa?: boolean;
  /**
   * How revoked sessions and the pause switch are followed, and what holds while they cannot be had:
   * `last-known`, the default, goes by what was last heard, and `fail-closed` answers 503. `off` never asks.
   */
  revocation?: 'last-known' | 'fail-closed' | 'off';
  /** How far this machine's clock may be off: 10 by default, and at most 60. */
  clockToleranceSeconds?: number;
  /** How many verified tokens are remembered: 10,000 by default. */
  cacheSize?: number;
  /** Replaces the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
};

const TENANT_CLAIMS = {
  accountId: 'account_id',
  applicationId: 'application_id',
  environmentId: 'environment_id',
} as const;
const TENANT_OPTIONS = Object.keys(TENANT_CLAIMS) as (keyof TenantIds)[];

function refuse(problem: string): never {
  throw new TypeError(`createVerifier: ${problem}`);
}

/** Also for callers with no type checks: an unset variable must not widen what is accepted. */
export function checkOptions(options: VerifierOptions): void {
  const {
    issuer,
    anyTenant,
    revocation = 'off',
    clockToleranceSeconds = 0,
    cacheSize = 0,
  } = options;
  if (!/^https?:\/\/[^\s/?#]+[^\s?#]*$/.test(issuer))
    refuse("issuer must be the server's public URL");

  const named = TENANT_OPTIONS.filter((name) => options[name] !== undefined);
  for (const name of named)
    if (typeof options[name] !== 'string' || options[name] === '') refuse(`${name} must be an id`);
  if (named.length === 0 && anyTenant !== true)
    refuse(
      'say whose tokens to take: set accountId, applicationId or environmentId, or anyTenant: true',
    );
  if (named.length > 0 && anyTenant)
    refuse(`anyTenant cannot be combined with ${named.join(' or ')}`);

  if (options.audience?.length === 0) refuse('audience must not be empty');
  if (!['last-known', 'fail-closed', 'off'].includes(revocation))
    refuse('revocation must be last-known, fail-closed or off');
  // The server lists a revoked session for a minute past its last token's expiry.
  if (!(clockToleranceSeconds >= 0 && clockToleranceSeconds <= 60))
    refuse('clockToleranceSeconds must be from 0 to 60');
  if (!Number.isInteger(cacheSize) || cacheSize < 0) refuse('cacheSize must be a whole number');
}

/** What the options demand of a token. None of it changes with time. */
export function checkDemands(claims: Claims, options: VerifierOptions): void {
  for (const name of TENANT_OPTIONS) {
    const claim = TENANT_CLAIMS[name];
    if (options[name] !== undefined && options[name] !== claims[claim]) {
      throw new VerifyError(
        'WRONG_TENANT',
        `The token's ${claim}, ${claims[claim]}, is not this API's`,
      );
    }
  }
  if (options.environmentId === undefined && !Object.is(claims.environment_default, true)) {
    throw new VerifyError(
      'WRONG_TENANT',
      `The token is of the Environment ${claims.environment_slug}, which is taken only if environmentId names it`,
    );
  }
  const { audience } = options;
  if (
    audience !== undefined &&
    ![claims.aud].flat().some((aud) => aud !== undefined && [audience].flat().includes(aud))
  ) {
    throw new VerifyError('TOKEN_INVALID', 'The token is not meant for this audience');
  }
  if (options.requireMfa && !claims.amr.includes('mfa'))
    throw new VerifyError('MFA_REQUIRED', 'The session has not passed a second factor');
}
