import { randomUUID } from 'node:crypto';
import { onTestFinished, vi } from 'vitest';
import { held } from '../../../test/harness/held.js';
import { expect, test as base } from '../../../test/harness/index.js';
import { Lookup } from './lookup.js';

const test = base.extend({
  cards: async ({ storage: { db } }, use) => {
    await db.query('CREATE TABLE cards (id uuid PRIMARY KEY, note text)');
    const select = 'SELECT id AS "cards.id", note FROM cards';
    const lookup = new Lookup(db, { select, key: 'cards.id', read: ({ note }) => ({ note }) });
    const add = async (note, id = randomUUID()) => {
      await db.query('INSERT INTO cards VALUES ($1, $2)', [id, note]);
      return id;
    };
    await use({ db, add, find: (id) => lookup.find(id) });
    await db.query('DROP TABLE cards');
  },
});

test('reads in one turn share statements, and each gets its own row', async ({
  cards: { db, add, find },
}) => {
  const notes = Array.from({ length: 150 }, (_, index) => String(index));
  const ids = await Promise.all(notes.map((note) => add(note)));
  const statements = vi.spyOn(db, 'prepared');
  onTestFinished(() => statements.mockRestore());

  const found = await Promise.all(ids.toReversed().map(find));

  expect(found.map(({ note }) => note)).toEqual(notes.toReversed());
  expect(statements).toHaveBeenCalledTimes(2);
});

test('a malformed or unknown id finds nothing, and spoils no other read', async ({
  cards: { add, find },
}) => {
  const id = await add('here');

  const found = await Promise.all(["'; --", randomUUID(), id, id.toUpperCase()].map(find));

  expect(found).toEqual([null, null, { note: 'here' }, { note: 'here' }]);
  expect(found[2]).not.toBe(found[3]);
});

test('nothing is remembered between reads', async ({ cards: { db, add, find } }) => {
  const id = await add('before');
  await find(id);

  await db.query("UPDATE cards SET note = 'after'");

  expect(await find(id)).toEqual({ note: 'after' });
});

test('a transaction reads its own changes, and a read beside it does not', async ({
  cards: { db, add, find },
}) => {
  const id = randomUUID();
  const added = held();
  const beside = added.promise.then(() => find(id));

  const work = db.transaction(async () => {
    await add('not committed', id);
    added.release();
    expect(await find(id)).toEqual({ note: 'not committed' });
    throw new Error('taken back');
  });

  await expect(work).rejects.toThrow('taken back');
  expect(await beside).toBeNull();
});
