import fastifyStatic from '@fastify/static';
import { join } from 'node:path';
import { Type } from 'typebox';
import type { Core } from '../../core/core.js';
import { notFound } from '../../platform/errors.js';
import type { Routes } from '../http/routes.js';
import { WEB_ROOT, type WebPages } from './web-pages.js';

const PAGES = [
  '/sign-in',
  '/sign-out',
  '/signed-out',
  '/account/:application_id',
  '/verify-email',
  '/reset-password',
  '/accept-invite',
  '/console',
  '/console/*',
];

/** The hosted pages and the console: one document, and the files that it loads. */
export async function pagesDoor(app: Routes, { settings }: Core, pages: WebPages): Promise<void> {
  const route = { schema: { hide: true }, config: { guard: 'public' } } as const;
  for (const path of PAGES) app.get(path, route, (_request, reply) => pages.send(reply));
  if (settings.mode !== 'dev')
    app.get('/', route, (_request, reply) => reply.redirect(`${settings.publicUrl}/console`));

  await app.register(async (routes: Routes) => {
    await routes.register(fastifyStatic, {
      root: join(WEB_ROOT, 'assets'),
      serve: false,
      preCompressed: true,
      // Each file's name holds a hash of its content.
      immutable: true,
      maxAge: '365d',
    });
    const schema = { hide: true, params: Type.Object({ file: Type.String() }) };
    routes.get('/assets/:file', { ...route, schema }, ({ params: { file } }, reply) => {
      if (!/^[\w-]+(\.[\w-]+)+$/.test(file)) throw notFound('File');
      return reply.sendFile(file);
    });
  });
}
