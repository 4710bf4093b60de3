import cors, { type FastifyCorsOptions } from '@fastify/cors';
import type { FastifyRequest } from 'fastify';
import type { CanopyError } from '../../platform/errors.js';
import { toCanopyError } from './errors.js';
import { pathOf, type Routes } from './routes.js';

/** Which pages may call some paths at all. Which Application a page speaks for is the core's origin rule. */
export interface CorsRule {
  paths: RegExp;
  origins:
    | 'any'
    | { allow(origin: string, path: string): boolean | Promise<boolean>; refusal(): CanopyError };
}

const SHARED: FastifyCorsOptions = {
  methods: ['GET', 'HEAD', 'POST', 'PATCH', 'DELETE'],
  exposedHeaders: ['Retry-After', 'X-Request-Id', 'ETag'],
  maxAge: 600,
  strictPreflight: false,
};

/** The first rule that matches the path decides. With none, only the server's own pages can read. */
export async function applyCors(app: Routes, rules: CorsRule[]): Promise<void> {
  const refusals = new WeakMap<FastifyRequest, CanopyError>();

  await app.register(cors, {
    async delegator(request: FastifyRequest): Promise<FastifyCorsOptions> {
      const { origin } = request.headers;
      // The route's own path where there is one, as a URL can spell it in many ways.
      const route = request.method === 'OPTIONS' ? undefined : request.routeOptions.url;
      const origins = rules.find(({ paths }) => paths.test(route ?? pathOf(request.url)))?.origins;
      if (origins === 'any') return { ...SHARED, origin: '*' };
      if (origin === undefined || !origins) return { origin: false };

      const readable = { ...SHARED, origin, credentials: true };
      try {
        if (await origins.allow(origin, pathOf(request.url))) return readable;
      } catch (error) {
        // The request goes no further than this error, and a page must be able to see that it is an outage.
        refusals.set(request, toCanopyError(error));
        return { ...readable, maxAge: 0 };
      }
      refusals.set(request, origins.refusal());
      // An empty list answers a preflight, but without the headers that would let it pass.
      return { ...SHARED, origin: [] };
    },
  });

  // Some POSTs need no preflight. Were they counted, any page could use up its visitors' logins.
  app.addHook('onRequest', async (request) => {
    const refusal = refusals.get(request);
    if (refusal) throw refusal;
  });
}
