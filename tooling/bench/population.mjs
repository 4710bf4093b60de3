// The people on both sides. Each is worked out from their number, so a million take no memory.
import { hash } from 'node:crypto';
import { dictionary } from '@zxcvbn-ts/language-en';

export const PASSWORD = 'a password for the benchmark';
/** Canopy's defaults. The library's default type is Argon2id. */
export const ARGON2 = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const BATCH = 10_000;
const [FIRST_NAMES, LAST_NAMES] = ['firstnames-en', 'lastnames-en'].map((list) =>
  dictionary[list].filter((name) => /^[a-z]{4,}$/.test(name)),
);

/** In order of age, as UUIDv7 is. */
const idOf = (kind, number) => `00000000-000${kind}-7000-8000-${String(number).padStart(12, '0')}`;

export function person(number) {
  const dice = hash('sha256', String(number), 'buffer');
  const first = FIRST_NAMES[dice.readUInt32BE(0) % FIRST_NAMES.length];
  const last = LAST_NAMES[dice.readUInt32BE(4) % LAST_NAMES.length];
  const email = `${first}.${last}${number}@example.com`;
  return { id: idOf(1, number), session: idOf(2, number), first, last, email };
}

/** Runs `sql` for everyone, a batch at a time, as rows of the table `batch`. `parameters` start at $2. */
export async function insertPeople(db, count, sql, parameters) {
  for (let start = 0; start < count; start += BATCH) {
    const people = Array.from({ length: Math.min(BATCH, count - start) }, (_, index) =>
      person(start + index),
    );
    await db.query(
      `WITH batch AS (
         SELECT * FROM json_to_recordset($1) AS t(id uuid, session uuid, first text, last text, email text)
       ), ${sql}`,
      [JSON.stringify(people), ...parameters],
    );
  }
  await db.query('VACUUM ANALYZE');
  await db.query('CHECKPOINT');
}

/** Gives each number below `count` once, in scattered order, and then starts again. */
export function scattered(count) {
  // A prime, so it shares no factor with any count that is used here.
  const stride = 7_368_787;
  let number = 0;
  return () => (number = (number + stride) % count);
}
