import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';
import { localOnly } from './guard.js';

/** Only `canopy dev` has these. They are left out of the OpenAPI document, which describes production. */
export function devRoutes(app: Routes, { settings, throttle }: Core): void {
  const config = { guard: localOnly(settings.publicUrl) };

  app.delete('/dev/throttles', { schema: { hide: true }, config }, async (_request, reply) => {
    await throttle.clearAll();
    return reply.status(204).send();
  });
}
