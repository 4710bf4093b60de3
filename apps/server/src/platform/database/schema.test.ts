import { expect, test } from '../../../test/harness/index.js';
import { ENTITIES } from '../../core/entities.js';
import { migrate } from './migrate.js';
import { MIGRATIONS } from './migrations/index.js';

function storedColumns(db, table) {
  return db.query(
    `SELECT attname AS name, format_type(atttypid, NULL) AS type, NOT attnotnull AS nullable,
       EXISTS (SELECT 1 FROM pg_constraint
               WHERE conrelid = attrelid AND contype = 'p' AND attnum = ANY (conkey)) AS is_primary
     FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`,
    [table],
  );
}

const byName = (columns) => Object.fromEntries(columns.map(({ name, ...rest }) => [name, rest]));

test.for(ENTITIES.map((entity) => [entity.name, entity]))(
  '%s agrees with the migrated schema',
  async ([, entity], { storage: { db } }) => {
    await migrate(db);
    const { tableName, columns } = db.source.getMetadata(entity);
    const declared = columns.map((column) => ({
      name: column.databaseName,
      type: db.source.driver.normalizeType(column) + (column.isArray ? '[]' : ''),
      nullable: column.isNullable,
      isPrimary: column.isPrimary,
    }));

    expect(byName(declared)).toEqual(byName(await storedColumns(db, tableName)));
  },
);

test('migrations are applied once each, in the order of their list', async ({
  storage: { db },
}) => {
  await migrate(db);

  expect(await migrate(db)).toEqual([]);
  expect(await db.query('SELECT name FROM migrations ORDER BY id')).toEqual(
    MIGRATIONS.map((Migration) => ({ name: new Migration().name })),
  );
});
