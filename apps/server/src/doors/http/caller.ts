import type { FastifyRequest } from 'fastify';
import type { Caller } from '../../core/caller.js';
import type { Platform } from '../../platform/platform.js';
import { clientAddressReader } from './client-address.js';
import { pathOf, type Routes } from './routes.js';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
  }
}

const MAX_USER_AGENT_LENGTH = 512;

/** One line for each request, with no query, header or body. */
export function logRequest(
  { log, method, url }: FastifyRequest,
  status: number,
  more?: object,
): void {
  log.info({ method, path: pathOf(url), status, ...more }, 'request');
}

/** Works out who is calling, and logs their request. */
export function identifyCallers(app: Routes, { settings }: Pick<Platform, 'settings'>): void {
  const readAddress = clientAddressReader(settings.trustedProxies);
  let warned = false;

  app.decorateRequest('caller');
  app.addHook('onRequest', async (request, reply) => {
    const { headers, socket } = request;
    const client = readAddress(socket.remoteAddress, headers['x-forwarded-for']?.toString());
    if (client.ignoredForwarding && !warned) {
      warned = true;
      request.log.warn(
        { peer: client.address },
        'X-Forwarded-For is ignored, so everyone behind this proxy shares one throttle. If the proxy is yours, add it to CANOPY_TRUST_PROXY',
      );
    }
    request.caller = {
      address: client.address,
      network: client.network,
      userAgent: headers['user-agent']?.slice(0, MAX_USER_AGENT_LENGTH) ?? null,
      origin: headers.origin,
      requestId: request.id,
    };
    reply.header('x-request-id', request.id);
  });

  app.addHook('onResponse', async (request, reply) => {
    logRequest(request, reply.statusCode, {
      ms: Math.round(reply.elapsedTime),
      address: request.caller.address,
    });
  });
}
