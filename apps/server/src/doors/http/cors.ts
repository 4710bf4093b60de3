import cors, { type FastifyCorsOptions } from '@fastify/cors';
import type { FastifyRequest } from 'fastify';
import { pathOf, type Routes } from './routes.js';

/** Which pages may read the answers of some paths. What they may do there is the core's origin rule. */
export interface CorsRule {
  paths: RegExp;
  origins: 'any' | ((origin: string) => boolean | Promise<boolean>);
}

const SHARED: FastifyCorsOptions = {
  methods: ['GET', 'HEAD', 'POST', 'PATCH', 'DELETE'],
  exposedHeaders: ['Retry-After', 'X-Request-Id'],
  maxAge: 600,
  strictPreflight: false,
};

/** The first rule that matches the path decides. With none, only the server's own pages can read. */
export async function applyCors(app: Routes, rules: CorsRule[]): Promise<void> {
  await app.register(cors, {
    async delegator(request: FastifyRequest): Promise<FastifyCorsOptions> {
      const { origin } = request.headers;
      const path = pathOf(request.url);
      const origins = rules.find(({ paths }) => paths.test(path))?.origins;
      if (origins === 'any') return { ...SHARED, origin: '*' };
      if (origin === undefined || !origins) return { origin: false };
      // An empty list answers a preflight, but without the headers that would let it pass.
      return (await origins(origin))
        ? { ...SHARED, origin, credentials: true }
        : { ...SHARED, origin: [] };
    },
  });
}
