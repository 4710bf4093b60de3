import type { Claims } from './claims.js';
import { decide } from './http.js';
import type { Verifier } from './verifier.js';

/** Either the claims, or the response to send in place of yours. */
export type Authentication<C extends Claims = Claims> =
  { claims: C; response?: undefined } | { claims?: undefined; response: Response };

/**
 * Decides a standard `Request`, as Hono, Next.js and workers have.
 *
 * @example
 * const { claims, response } = await authenticate(verifier, request);
 * if (response) return response;
 */
export async function authenticate<C extends Claims>(
  verifier: Verifier<C>,
  request: Pick<Request, 'headers'>,
): Promise<Authentication<C>> {
  const decision = await decide(verifier, request.headers.get('authorization'));
  return 'claims' in decision
    ? decision
    : { response: new Response(decision.refusal.body, decision.refusal) };
}

/**
 * Wraps a handler so that it runs only for a valid token. The runtime's other arguments follow the claims.
 *
 * @example
 * export const GET = withAuth(verifier, (request, claims) => Response.json(notesOf(claims.sub)));
 */
export function withAuth<Req extends Request, Rest extends unknown[], C extends Claims = Claims>(
  verifier: Verifier<C>,
  handler: (request: Req, claims: C, ...rest: Rest) => Response | Promise<Response>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  return async (request, ...rest) => {
    const { claims, response } = await authenticate(verifier, request);
    return response ?? handler(request, claims, ...rest);
  };
}
