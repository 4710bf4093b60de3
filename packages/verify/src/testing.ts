import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose';
import { createAppVerifier } from './app-verifier.js';
import type { AppClaims, Claims } from './claims.js';
import {
  appVerifierOptions,
  checkOptions,
  type AppVerifierOptions,
  type VerifierOptions,
} from './options.js';
import { createVerifier, type Verifier } from './verifier.js';

const LIFETIME_SECONDS = 900;
const BASE_URL = 'https://canopy.test';

export interface TestIssuerOptions {
  /** `https://canopy.test` by default. */
  issuer?: string;
  accountId?: string;
  applicationId?: string;
  environmentId?: string;
}

/** A stand-in for the server, with a key of its own. It needs no network. */
export interface TestIssuer extends Required<TestIssuerOptions> {
  /** Signs an access token of this tenant. `claims` replace the defaults: an `exp` in the past makes it expired. */
  mint: (claims?: Partial<Claims>) => Promise<string>;
  /** A verifier of this Application's tokens, which sees `revoke` and `pause` at once. */
  verifier: (
    options?: Pick<
      VerifierOptions,
      'environmentId' | 'audience' | 'requireMfa' | 'clockToleranceSeconds'
    >,
  ) => Verifier;
  /** Serves the keys and status.json. Pass it to a verifier that you make yourself. */
  fetch: (url: string | URL | Request) => Promise<Response>;
  /** Revokes the session with this `sid`. */
  revoke: (sid: string) => void;
  pause: (reason?: string) => void;
  resume: () => void;
}

/**
 * Makes tokens for the tests of a backend.
 *
 * @example
 * const canopy = await createTestIssuer();
 * const app = buildApp({ verifier: canopy.verifier() });
 * const token = await canopy.mint({ sub: 'identity-1' });
 */
export async function createTestIssuer(options: TestIssuerOptions = {}): Promise<TestIssuer> {
  const {
    accountId = crypto.randomUUID(),
    applicationId = 'app_test',
    environmentId = crypto.randomUUID(),
  } = options;
  const issuer = (options.issuer ?? BASE_URL).replace(/\/+$/, '');
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const kid = crypto.randomUUID();
  const keys = [{ ...(await exportJWK(publicKey)), kid, use: 'sig', alg: 'RS256' }];
  const revoked = new Set<string>();
  let pause: { reason: string | null } | undefined;

  const fetch: TestIssuer['fetch'] = async (input) => {
    const [url = ''] = (input instanceof Request ? input.url : String(input)).split('?');
    if (url === `${issuer}/.well-known/jwks.json`) return Response.json({ keys });
    if (!url.startsWith(`${issuer}/`) || !url.endsWith('/.well-known/status.json'))
      return new Response(null, { status: 404 });
    const until = new Date(Date.now() + LIFETIME_SECONDS * 1000).toISOString();
    const entries = [...revoked].map((sid) => ({ sid, until }));
    return Response.json({
      paused: pause !== undefined,
      paused_reason: pause?.reason ?? null,
      revoked: entries,
      cursor: '0',
      has_more: false,
    });
  };

  return {
    issuer,
    accountId,
    applicationId,
    environmentId,
    fetch,
    mint(overrides) {
      const iat = Math.floor(Date.now() / 1000);
      const claims: Claims = {
        type: 'identity',
        sub: crypto.randomUUID(),
        sid: crypto.randomUUID(),
        jti: crypto.randomUUID(),
        iss: issuer,
        iat,
        exp: iat + LIFETIME_SECONDS,
        amr: ['pwd'],
        account_id: accountId,
        account_slug: 'test',
        application_id: applicationId,
        application_slug: 'test',
        environment_id: environmentId,
        environment_slug: 'production',
        environment_default: true,
        ...overrides,
      };
      return new SignJWT({ ...claims } as JWTPayload)
        .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid })
        .sign(privateKey);
    },
    verifier(demands) {
      const checked = checkOptions({ ...demands, issuer, applicationId, fetch });
      // A new one for each token, so that a test need not wait for the next poll.
      return { verify: (token) => createVerifier(checked).verify(token) };
    },
    revoke: (sid) => void revoked.add(sid),
    pause: (reason) => void (pause = { reason: reason ?? null }),
    resume() {
      pause = undefined;
    },
  };
}

/** A stand-in for one Application's App API. */
export interface AppTestIssuer extends Omit<TestIssuer, 'mint' | 'verifier'> {
  /** For `createAppVerifier`, along with `appId` and `fetch`. */
  baseUrl: string;
  appId: string;
  /** Signs an App API token, by default of a verified `test@example.com`. */
  mint: (claims?: Partial<AppClaims>) => Promise<string>;
  /** A verifier of this Application's tokens, which sees `revoke` and `pause` at once. */
  verifier: (
    options?: Pick<AppVerifierOptions, 'requireMfa' | 'clockToleranceSeconds'>,
  ) => Verifier<AppClaims>;
}

/** Makes App API tokens for the tests of a backend, as `createTestIssuer` does the Direct API's. */
export async function createAppTestIssuer({
  baseUrl = BASE_URL,
  appId = 'app_test',
}: Partial<Pick<AppVerifierOptions, 'baseUrl' | 'appId'>> = {}): Promise<AppTestIssuer> {
  const issuer = await createTestIssuer(appVerifierOptions({ baseUrl, appId }));
  return {
    ...issuer,
    baseUrl,
    appId,
    mint: (claims) =>
      issuer.mint({ app_id: appId, email: 'test@example.com', email_verified: true, ...claims }),
    verifier(demands) {
      const options = { ...demands, baseUrl, appId, fetch: issuer.fetch };
      // For its throw: a bad option is an error now, and not with the first token.
      appVerifierOptions(options);
      return { verify: (token) => createAppVerifier(options).verify(token) };
    },
  };
}
