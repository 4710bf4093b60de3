import { MigrationExecutor } from 'typeorm';
import type { Database } from './database.js';

/**
 * Applies the pending migrations and gives their names. The lock comes before the reading of what is
 * pending, and all is one transaction: if this node dies, the next finds nothing half done.
 */
export function migrate(db: Database): Promise<string[]> {
  return db.unhurried(() =>
    db.exclusively('migrate', async () => {
      const executor = new MigrationExecutor(db.source, db.manager.queryRunner);
      executor.transaction = 'none';
      return (await executor.executePendingMigrations()).map(({ name }) => name);
    }),
  );
}
