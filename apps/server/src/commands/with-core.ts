import { existsSync } from 'node:fs';
import type { Core } from '../core/core.js';
import { ENTITIES } from '../core/entities.js';
import { systemClock } from '../platform/clock.js';
import {
  readCommandSettings,
  readDevSettings,
  type Settings,
} from '../platform/config/settings.js';
import { DataFolder } from '../platform/data-folder.js';
import { connectPostgres } from '../platform/database/connect.js';
import type { Database } from '../platform/database/database.js';
import { createLogger } from '../platform/logger.js';
import { OperatorError } from '../platform/operator-error.js';
import { openCore } from '../server.js';
async function openPlace(
  dataDir: string | undefined,
): Promise<{ settings: Settings; db: Database }> {
  if (dataDir === undefined) {
    const settings = readCommandSettings(process.env);
    return {
      settings,
      db: await connectPostgres(settings.databaseUrl, { entities: ENTITIES, poolSize: 1 }),
    };
  }

  const folder = new DataFolder(dataDir);
  if (!existsSync(folder.databasePath))
    throw new OperatorError(
      `${folder.path} holds no database. \`canopy dev --data-dir\` makes one.`,
    );
  await folder.lock();
  const given = readDevSettings(process.env);
  const settings = {
    ...given,
    publicUrl: 'http://localhost',
    secret: given.secret ?? folder.secret(),
  };
  const { openEmbeddedDatabase } = await import('../platform/database/embedded.js');
  return { settings, db: await openEmbeddedDatabase(folder.databasePath, ENTITIES) };
}

/**
 * Runs an administrative command on the production database, or with `dataDir` on that of a stopped
 * `canopy dev`. Mail that it queues is sent by the servers.
 */
export async function withCore<T>(
  work: (core: Core) => Promise<T>,
  { dataDir }: { dataDir?: string } = {},
): Promise<T> {
  const { settings, db } = await openPlace(dataDir);
  try {
    // Standard output is the command's own.
    const logger = createLogger('warn', process.stderr);
    return await work(await openCore({ settings, db, clock: systemClock, logger }));
  } finally {
    await db.close();
  }
}
