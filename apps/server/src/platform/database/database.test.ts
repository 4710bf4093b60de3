import { held } from '../../../test/harness/held.js';
import { expect, test as base } from '../../../test/harness/index.js';

const test = base.extend({
  db: async ({ storage: { db } }, use) => {
    await db.query('CREATE TABLE jottings (note text PRIMARY KEY)');
    await use(db);
    await db.query('DROP TABLE jottings');
  },
});

const jot = (db, note) => db.query('INSERT INTO jottings VALUES ($1)', [note]);
const notes = async (db) =>
  (await db.query('SELECT note FROM jottings ORDER BY note')).map(({ note }) => note);

test('a failed transaction takes back its nested work, and nothing of its neighbours', async ({
  db,
}) => {
  const announced = [];
  const work = (note) =>
    db.transaction(async () => {
      await db.transaction(() => jot(db, note));
      await db.afterCommit(() => void announced.push(note));
      if (note === 'b') await jot(db, note);
    });

  const results = await Promise.allSettled([work('a'), work('b'), work('c'), jot(db, 'd')]);

  expect(results.map(({ reason }) => reason?.code)).toEqual([
    undefined,
    '23505',
    undefined,
    undefined,
  ]);
  expect(await notes(db)).toEqual(['a', 'c', 'd']);
  expect(announced.sort()).toEqual(['a', 'c']);
});

test('work that a transaction leaves behind runs outside it', async ({ db }) => {
  const ended = held();
  let leftBehind;
  await db.transaction(async () => {
    leftBehind = ended.promise.then(() => jot(db, 'late'));
  });
  ended.release();
  await leftBehind;

  expect(await notes(db)).toEqual(['late']);
});

test('exclusive work of one name never overlaps', async ({ db }) => {
  const append = () => db.exclusively('test', async () => jot(db, `${(await notes(db)).length}`));

  await Promise.all(Array.from({ length: 8 }, append));

  expect(await notes(db)).toEqual([...'01234567']);
});
