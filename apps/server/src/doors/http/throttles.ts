import type { FastifyRequest } from 'fastify';
import type { Limit } from '../../core/throttle/limits.js';
import type { Charge, Throttle } from '../../core/throttle/throttle.js';
import type { Routes } from './routes.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Counted for this route and the caller's address. */
    throttle?: Limit;
  }
}

function applicationOf({ params }: FastifyRequest): string {
  return (params as { app_id?: string } | undefined)?.app_id ?? '';
}

export function enforceThrottles(app: Routes, { throttle }: { throttle: Throttle }): void {
  const refundable = new WeakMap<FastifyRequest, Charge>();

  app.addHook('onRequest', async (request) => {
    const { config, url = '' } = request.routeOptions;
    if (!config.throttle) return;
    const route = url.replace(':app_id', () => applicationOf(request));
    const charge = await throttle.charge(`${route}:${request.caller.network}`, config.throttle);
    refundable.set(request, charge);
  });

  // Before the answer leaves, so that the caller's next request finds the quota.
  app.addHook('onSend', async (request, { statusCode }) => {
    const limit = request.routeOptions.config.throttle;
    // Someone who is told to retry has not had their turn.
    const hadNoTurn = statusCode === 503;
    // Or made-up Application ids would each leave a counter behind.
    const foundNothing = statusCode === 404 && applicationOf(request) !== '';
    if (
      limit &&
      (hadNoTurn || foundNothing || (statusCode < 400 && throttle.refundsSuccess(limit)))
    ) {
      await refundable.get(request)?.refund();
    }
  });
}
