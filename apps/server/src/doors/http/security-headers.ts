import helmet from 'helmet';
import type { Platform } from '../../platform/platform.js';
import type { Routes } from './routes.js';

export function applySecurityHeaders(app: Routes, { settings }: Pick<Platform, 'settings'>): void {
  // Not @fastify/helmet, which builds this anew for each request.
  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    // Other hosts under the operator's domain are not ours to decide for.
    strictTransportSecurity: settings.publicUrl.startsWith('https:') && {
      includeSubDomains: false,
    },
    xFrameOptions: { action: 'deny' },
  });

  app.addHook('onRequest', (request, reply, done) => {
    // A route whose answer may be cached says so itself.
    reply.header('cache-control', 'no-store');
    setHeaders(request.raw, reply.raw, done as (error?: unknown) => void);
  });
}
