import type { Claims } from './claims.js';
import { VerifyError } from './error.js';

/** An id that is given as `undefined` is an error: leave it out instead. */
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

export interface AppVerifierOptions extends Pick<VerifierOptions, (typeof SHARED_OPTIONS)[number]> {
  /** The server's public URL. The tokens' `iss` is `{baseUrl}/auth/{appId}`. */
  baseUrl: string;
  appId: string;
}

// App API tokens have no `aud`, and are of the default Environment of the one Application that signs them.
const SHARED_OPTIONS = [
  'requireMfa',
  'revocation',
  'clockToleranceSeconds',
  'cacheSize',
  'fetch',
] as const;

const TENANT_CLAIMS = {
  accountId: 'account_id',
  applicationId: 'application_id',
  environmentId: 'environment_id',
} as const;
const TENANT_OPTIONS = Object.keys(TENANT_CLAIMS) as (keyof TenantIds)[];

type Rule = [isValid: (value: unknown) => boolean, expected: string];

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** Lets `undefined` stand for the default. The ids and the audience have none: leaving them out takes more tokens. */
function optional(isValid: Rule[0], expected: string): Rule {
  return [(value) => value === undefined || isValid(value), expected];
}

const ID: Rule = [isText, 'an id, or be left out'];
const FLAG = optional((value) => typeof value === 'boolean', 'true or false');

const RULES: Record<keyof VerifierOptions, Rule> = {
  issuer: [
    (value) => isText(value) && /^https?:\/\/[^\s/?#][^\s?#]*$/.test(value),
    "the server's public URL",
  ],
  accountId: ID,
  applicationId: ID,
  environmentId: ID,
  anyTenant: FLAG,
  audience: [
    (value) => (Array.isArray(value) ? value.length > 0 && value.every(isText) : isText(value)),
    'one or more names, or be left out',
  ],
  requireMfa: FLAG,
  revocation: optional(
    (value) => value === 'last-known' || value === 'fail-closed' || value === 'off',
    'last-known, fail-closed or off',
  ),
  // The server lists a revoked session for a minute past its last token's expiry.
  clockToleranceSeconds: optional(
    (value) => typeof value === 'number' && value >= 0 && value <= 60,
    'a number from 0 to 60',
  ),
  cacheSize: optional((value) => Number.isInteger(value) && Number(value) >= 0, 'a whole number'),
  fetch: optional((value) => typeof value === 'function', 'a function'),
};

const APP_RULES: Record<string, Rule> = {
  ...Object.fromEntries(SHARED_OPTIONS.map((name) => [name, RULES[name]])),
  baseUrl: RULES.issuer,
  appId: [(value) => isText(value) && /^[\w-]+$/.test(value), "an Application's id"],
};

/** Neither an unset variable nor a misspelt name may widen what is accepted, also for callers with no type checks. */
function checkEach(
  maker: string,
  options: object,
  rules: Record<string, Rule>,
  required: string[],
): void {
  for (const name of new Set([...required, ...Object.keys(options)])) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) refuse(`${name} is not an option`, maker);
    const [isValid, expected] = rule;
    if (!isValid((options as Record<string, unknown>)[name]))
      refuse(`${name} must be ${expected}`, maker);
  }
}

function refuse(problem: string, maker = 'createVerifier'): never {
  throw new TypeError(`${maker}: ${problem}`);
}

/** Checks them, and gives those of a verifier whose issuer is the Application. */
export function appVerifierOptions(given: AppVerifierOptions): VerifierOptions {
  const options = { ...given };
  checkEach('createAppVerifier', options, APP_RULES, ['baseUrl', 'appId']);
  const { baseUrl, appId, ...shared } = options;
  return {
    ...shared,
    issuer: `${baseUrl.replace(/\/+$/, '')}/auth/${appId}`,
    applicationId: appId,
  };
}

/** Gives a checked copy. */
export function checkOptions(given: VerifierOptions): VerifierOptions {
  const options = { ...given };
  checkEach('createVerifier', options, RULES, ['issuer']);

  const named = TENANT_OPTIONS.filter((name) => name in options);
  if (named.length === 0 && !options.anyTenant)
    refuse(
      'say whose tokens to take: set accountId, applicationId or environmentId, or anyTenant: true',
    );
  if (named.length > 0 && options.anyTenant)
    refuse(`anyTenant cannot be combined with ${named.join(' or ')}`);
  return options;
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
