import { tableNames } from './storage.js';

/** Runs `work` while the table takes no new row, which fails a transaction at that step. */
export async function whileRefusingRows(db, table, work) {
  await db.query(`ALTER TABLE ${table} ADD CONSTRAINT refuses_rows CHECK (false) NOT VALID`);
  try {
    return await work();
  } finally {
    await db.query(`ALTER TABLE ${table} DROP CONSTRAINT refuses_rows`);
  }
}

/** The number of rows in each table, by its name. */
export async function rowCounts(db) {
  const counts = (await tableNames(db)).map(
    (table) => `SELECT '${table}' AS name, count(*)::int AS count FROM ${table}`,
  );
  const rows = await db.query(counts.join(' UNION ALL '));
  return Object.fromEntries(rows.map(({ name, count }) => [name, count]));
}
