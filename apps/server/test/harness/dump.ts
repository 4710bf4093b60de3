import { expect } from 'vitest';
import { tableNames } from './storage.js';

/** Every row as text, in which Postgres writes bytes as hex. */
export async function dump({ db }) {
  const selects = (await tableNames(db)).map((name) => `SELECT t::text AS line FROM ${name} t`);
  return (await db.query(selects.join(' UNION ALL '))).map(({ line }) => line).join('\n');
}

export function expectAbsent(stored, bytes) {
  for (const encoding of ['latin1', 'hex', 'base64url']) {
    expect(stored.includes(bytes.toString(encoding)), encoding).toBe(false);
  }
}
