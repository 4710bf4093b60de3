import helmet from '@fastify/helmet';
import type { Platform } from '../../platform/platform.js';
import type { Routes } from './routes.js';

export async function applySecurityHeaders(
  app: Routes,
  { settings }: Pick<Platform, 'settings'>,
): Promise<void> {
  await app.register(helmet, {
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

  // A route whose answer may be cached says so itself.
  app.addHook('onRequest', async (_request, reply) => {
    reply.header('cache-control', 'no-store');
  });
}
