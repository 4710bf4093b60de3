import { demoApiKey, seedDemoIfEmpty } from '../core/demo/demo.js';
import { ENTITIES } from '../core/entities.js';
import { systemClock } from '../platform/clock.js';
import { readDevSettings, type DevSettings, type Settings } from '../platform/config/settings.js';
import { DataFolder } from '../platform/data-folder.js';
import { connectPostgres } from '../platform/database/connect.js';
import type { Database } from '../platform/database/database.js';
import { createLogger } from '../platform/logger.js';
import { openCore } from '../server.js';
import { devBanner } from './dev-banner.js';
import { findPort } from './port.js';
import { runUntilSignal } from './run-until-signal.js';

export interface DevFlags {
  port?: string;
  dataDir: string;
  databaseUrl?: string;
  redisUrl?: string;
}

async function openDatabase(
  { databaseUrl, databasePoolSize }: DevSettings,
  folder: DataFolder,
): Promise<Database> {
  if (databaseUrl)
    return connectPostgres(databaseUrl, { entities: ENTITIES, poolSize: databasePoolSize });
  const { openEmbeddedDatabase } = await import('../platform/database/embedded.js');
  return openEmbeddedDatabase(folder.databasePath, ENTITIES);
}

export async function dev(flags: DevFlags): Promise<void> {
  const given = readDevSettings({
    ...process.env,
    '--port': flags.port,
    '--database-url': flags.databaseUrl,
    '--redis-url': flags.redisUrl,
  });
  const folder = new DataFolder(flags.dataDir);
  const isEmbedded = given.databaseUrl === undefined;
  const port = await findPort(given);
  if (isEmbedded) await folder.lock();

  const settings: Settings = {
    ...given,
    port,
    publicUrl: given.publicUrl ?? `http://localhost:${port}`,
    secret: given.secret ?? folder.secret(),
  };
  const db = await openDatabase(given, folder);
  const core = await openCore({
    settings,
    db,
    clock: systemClock,
    logger: createLogger(settings.logLevel),
  });
  const hasDemo = await seedDemoIfEmpty(core);
  const apiKey = await demoApiKey(core);

  await runUntilSignal(core, () => {
    console.log(
      devBanner({
        url: settings.publicUrl,
        dataPath: isEmbedded ? folder.path : undefined,
        hasDemo,
        apiKey,
      }),
    );
  });
}
