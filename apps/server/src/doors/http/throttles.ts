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

export function enforceThrottles(app: Routes, { throttle }: { throttle: Throttle }): void {
  const refundable = new WeakMap<FastifyRequest, Charge>();

  app.addHook('onRequest', async (request) => {
    const { config, url = '' } = request.routeOptions;
    if (!config.throttle) return;
    const charge = await throttle.charge(`${url}:${request.caller.network}`, config.throttle);
    refundable.set(request, charge);
  });

  // Before the answer leaves, so that the caller's next request finds the quota.
  app.addHook('onSend', async (request, { statusCode }) => {
    const limit = request.routeOptions.config.throttle;
    // Someone who is told to retry has not had their turn.
    if (limit && (statusCode === 503 || (statusCode < 400 && throttle.refundsSuccess(limit)))) {
      await refundable.get(request)?.refund();
    }
  });
}
