import { ENTITIES } from '../core/entities.js';
import { systemClock } from '../platform/clock.js';
import { readServeSettings } from '../platform/config/settings.js';
import { connectPostgres } from '../platform/database/connect.js';
import { createLogger } from '../platform/logger.js';
import { openCore } from '../server.js';
import { findPort } from './port.js';
import { runUntilSignal } from './run-until-signal.js';

export async function serve(): Promise<void> {
  const settings = readServeSettings(process.env);
  await findPort(settings);
  const logger = createLogger(settings.logLevel);
  if (settings.throttle === 'off')
    logger.warn('CANOPY_THROTTLE is off: passwords can be guessed without limit');

  const db = await connectPostgres(settings.databaseUrl, {
    entities: ENTITIES,
    poolSize: settings.databasePoolSize,
  });
  await runUntilSignal(await openCore({ settings, db, clock: systemClock, logger }));
}
