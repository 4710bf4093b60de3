import { readDatabaseUrl } from '../platform/config/settings.js';
import { connectPostgres } from '../platform/database/connect.js';
import { migrate } from '../platform/database/migrate.js';

export async function runMigrations(): Promise<void> {
  const db = await connectPostgres(readDatabaseUrl(process.env), { entities: [], poolSize: 1 });
  const applied = await migrate(db);
  await db.close();
  console.log(
    applied.length > 0
      ? applied.map((name) => `Applied ${name}`).join('\n')
      : 'The database is up to date.',
  );
}
