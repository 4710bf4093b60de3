import type { Claims } from './claims.js';
import { decide } from './http.js';
import type { Verifier } from './verifier.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are extended
  namespace Express {
    interface Request {
      /** Set by `requireAuth` of `@canopy/verify/express`, and only on the routes behind it. */
      auth: Claims;
    }
  }
}

/** It needs only Node's own request and response, so it fits Connect too. */
export type Middleware = (
  request: { headers: { authorization?: string }; auth?: Claims },
  response: {
    writeHead(status: number, headers: Record<string, string>): unknown;
    end(body: string): unknown;
  },
  next: (error?: unknown) => void,
) => void;

/**
 * Lets only requests with a valid token through, with its claims in `request.auth`.
 *
 * @example
 * app.get('/notes', requireAuth(verifier), (request, response) => response.json(notesOf(request.auth.sub)));
 */
export function requireAuth(verifier: Verifier): Middleware {
  return (request, response, next) => {
    decide(verifier, request.headers.authorization)
      .then((decision) => {
        if ('claims' in decision) {
          request.auth = decision.claims;
          next();
        } else {
          response.writeHead(decision.refusal.status, decision.refusal.headers);
          response.end(decision.refusal.body);
        }
      })
      .catch(next);
  };
}
