import type { Core } from '../core/core.js';
import { ENTITIES } from '../core/entities.js';
import { systemClock } from '../platform/clock.js';
import { readCommandSettings } from '../platform/config/settings.js';
import { connectPostgres } from '../platform/database/connect.js';
import { createLogger } from '../platform/logger.js';
import { openCore } from '../server.js';

/** Runs an administrative command on the production database. Mail that it queues is sent by the servers. */
export async function withCore<T>(work: (core: Core) => Promise<T>): Promise<T> {
  const settings = readCommandSettings(process.env);
  const db = await connectPostgres(settings.databaseUrl, { entities: ENTITIES, poolSize: 1 });
  try {
    return await work(
      await openCore({ settings, db, clock: systemClock, logger: createLogger('warn') }),
    );
  } finally {
    await db.close();
  }
}
