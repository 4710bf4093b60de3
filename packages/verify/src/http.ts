import type { Claims } from './claims.js';
import type { VerifyError } from './error.js';
import type { Verifier } from './verifier.js';

/** The answer to a request that may not go on, for any framework to send. */
export interface Refusal {
  status: number;
  headers: Record<string, string>;
  body: string;
}

// RFC 6750 allows no challenge without a parameter.
const CHALLENGE = 'Bearer realm="api"';

/** RFC 6750: no error code when no token was sent. RFC 9470 names the one for too weak a sign-in. */
function challengeFor({ code, message }: VerifyError): string {
  if (code === 'TOKEN_MISSING') return CHALLENGE;
  const error = code === 'MFA_REQUIRED' ? 'insufficient_user_authentication' : 'invalid_token';
  return `${CHALLENGE}, error="${error}", error_description="${message.replace(/[^\x20-\x7e]|["\\]/g, '').slice(0, 200)}"`;
}

function refusalFor(error: VerifyError): Refusal {
  const { status, code, message, remediation, details, retryAfter } = error;
  return {
    status,
    headers: {
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      ...(status === 401
        ? { 'www-authenticate': challengeFor(error) }
        : { 'retry-after': String(retryAfter ?? 1) }),
    },
    body: JSON.stringify({ error: { code, message, remediation, details } }),
  };
}

/** Decides a request by its Authorization header. It rejects only on a fault that is not the token's. */
export async function decide<C extends Claims>(
  verifier: Verifier<C>,
  authorization: string | null | undefined,
): Promise<{ claims: C } | { refusal: Refusal }> {
  try {
    return { claims: await verifier.verify(/^Bearer +(.+)$/i.exec(authorization ?? '')?.[1]) };
  } catch (error) {
    // By name, as the verifier may come from the other module format's copy of this package.
    if (error instanceof Error && error.name === 'VerifyError')
      return { refusal: refusalFor(error as VerifyError) };
    throw error;
  }
}
