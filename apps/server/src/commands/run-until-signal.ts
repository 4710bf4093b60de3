import { setFlagsFromString } from 'node:v8';
import type { Core } from '../core/core.js';
import { codeOf } from '../platform/errors.js';
import { startServer } from '../server.js';
import { cannotListen } from './port.js';

/** Serves until SIGINT or SIGTERM, then drains and closes everything. */
export async function runUntilSignal(core: Core, onReady?: () => void): Promise<void> {
  const { settings, logger, db, fastState } = core;
  // On a machine with much memory, V8 lets garbage grow to three times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  // The handlers stay: under npm, one Ctrl-C arrives twice, and the second must not cut the drain short.
  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
  });

  const server = await startServer(core).catch((error: unknown) => {
    throw codeOf(error) === 'EADDRINUSE' ? cannotListen(settings, error) : error;
  });
  logger.info(
    { url: settings.publicUrl, port: server.port, metrics_port: server.metricsPort },
    'Canopy is ready',
  );
  onReady?.();

  logger.info({ signal: await signalled }, 'Shutting down');
  await server.stop();
  await fastState.close();
  await db.close();
}
