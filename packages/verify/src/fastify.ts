import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Claims } from './claims.js';
import { decide } from './http.js';
import type { Verifier } from './verifier.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set by `requireAuth` of `@canopy/verify/fastify`, and only on the routes behind it. */
    auth: Claims;
  }
}

/**
 * An `onRequest` hook that lets only requests with a valid token through, with its claims in `request.auth`.
 *
 * @example
 * app.get('/notes', { onRequest: requireAuth(verifier) }, (request) => notesOf(request.auth.sub));
 */
export function requireAuth(
  verifier: Verifier,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  return async (request, reply) => {
    const decision = await decide(verifier, request.headers.authorization);
    if ('refusal' in decision) {
      const { status, headers, body } = decision.refusal;
      return reply.status(status).headers(headers).send(body);
    }
    request.auth = decision.claims;
    return undefined;
  };
}
