import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { Core } from '../../core/core.js';
import { OperatorError, reasonOf } from '../../platform/operator-error.js';
import type { Routes } from '../http/routes.js';
import { countRequests, countSignIns } from './counters.js';
import { addGauges } from './gauges.js';

export interface MetricsDoor {
  port: number;
  close(): Promise<void>;
}

/** Measures `app`, which must not be listening yet, and serves the figures on a port of their own. */
export async function openMetricsDoor(app: Routes, core: Core, port: number): Promise<MetricsDoor> {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  countRequests(registry, app);
  countSignIns(registry, core);
  const readGauges = addGauges(registry, core);

  const server = createServer(({ method, url }, response) => {
    if (url?.split('?')[0] !== '/metrics')
      return void response.writeHead(404).end('The metrics are at /metrics\n');
    if (method !== 'GET' && method !== 'HEAD')
      return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
    readGauges()
      .then(() => registry.metrics())
      .then(
        (text) => response.writeHead(200, { 'content-type': registry.contentType }).end(text),
        (err: unknown) => {
          core.logger.error({ err }, 'The metrics could not be read');
          response.writeHead(500).end();
        },
      );
  });

  const host = core.settings.metricsHost ?? '127.0.0.1';
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new OperatorError(
      `Cannot serve metrics on ${host}:${port}: ${reasonOf(error)}. Check CANOPY_METRICS_PORT and CANOPY_METRICS_HOST.`,
    );
  }

  return {
    port: (server.address() as AddressInfo).port,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
