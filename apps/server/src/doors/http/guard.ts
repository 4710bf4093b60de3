import type { FastifyRequest } from 'fastify';
import type { Routes } from './routes.js';

export type SecurityScheme = 'identityBearer' | 'portalBearer' | 'appBearer' | 'apiKey';

/** What the OpenAPI document says of a guard. */
export interface GuardDescription {
  /** Any one of them will do. None, for a guard that only turns callers away. */
  schemes: SecurityScheme[];
  permission?: string;
}

/** Decides who may call a route, before its body is read. */
export interface Guard<Admitted = unknown> extends GuardDescription {
  admit(request: FastifyRequest): Promise<void>;
  /** Who was admitted. It throws on a route that does not use this guard. */
  of(request: FastifyRequest): Admitted;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    guard?: Guard | 'public';
  }
}

export function createGuard<Admitted extends object>(
  description: GuardDescription,
  resolve: (request: FastifyRequest) => Promise<Admitted>,
): Guard<Admitted> {
  const admitted = new WeakMap<FastifyRequest, Admitted>();
  return {
    ...description,
    async admit(request): Promise<void> {
      admitted.set(request, await resolve(request));
    },
    of(request): Admitted {
      const result = admitted.get(request);
      if (!result) throw new Error('The route does not use this guard');
      return result;
    },
  };
}

export function bearerTokenOf(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}

/** A route that names no guard stops the start, so none is left open by oversight. */
export function enforceGuards(app: Routes): void {
  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.guard)
      throw new Error(`${String(method)} ${url} must set config.guard, if only to 'public'`);
  });

  app.addHook('onRequest', async (request) => {
    const { guard } = request.routeOptions.config;
    if (typeof guard === 'object') await guard.admit(request);
  });

  // RFC 6750 asks for a challenge with each 401 of a route that takes a bearer token.
  app.addHook('onSend', async (request, reply) => {
    const { guard } = request.routeOptions.config;
    if (reply.statusCode === 401 && typeof guard === 'object' && guard.schemes.length > 0) {
      reply.header('www-authenticate', 'Bearer');
    }
  });
}
