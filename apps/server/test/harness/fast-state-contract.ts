import { expect, onTestFinished, test } from 'vitest';

const SESSION = 'session-1';

/** Three hits a minute, at `seconds` after an arbitrary start. */
export const windowAt = (seconds, key = 'login') => ({
  key,
  max: 3,
  windowMs: 60_000,
  now: 1_800_000_000_000 + seconds * 1000,
});

/** What every FastState promises. `create` gives an empty one. */
export function testFastStateContract(create) {
  const promise = (name, check) =>
    test(name, async () => {
      const state = await create();
      onTestFinished(() => state.close());
      await check(state);
    });
  const countOf = async (state, key) => (await state.usage(windowAt(0, key))).count;

  promise(
    'a full window says how long to wait, and has room at that very moment',
    async (state) => {
      const waits = [];
      for (const seconds of [0, 10, 20, 30, 59.5, 60, 60, 70]) {
        waits.push(await state.addHit(windowAt(seconds), `hit ${waits.length}`));
      }
      expect(waits).toEqual([0, 0, 0, 30_000, 500, 0, 10_000, 0]);
    },
  );

  promise('parallel hits never overfill a window', async (state) => {
    const hits = Array.from({ length: 50 }, (_, index) => state.addHit(windowAt(0), `${index}`));
    expect((await Promise.all(hits)).filter((wait) => wait === 0)).toHaveLength(3);
  });

  promise('usage tells what is in the window, and adds nothing', async (state) => {
    await state.addHit(windowAt(0), 'a');
    await state.addHit(windowAt(10), 'b');

    expect(await state.usage(windowAt(59))).toEqual({ count: 2, freesAt: windowAt(60).now });
    expect(await state.usage(windowAt(60))).toEqual({ count: 1, freesAt: windowAt(70).now });
    expect(await state.usage(windowAt(70))).toMatchObject({ count: 0 });
  });

  promise('a hit is handed back once, and no other with it', async (state) => {
    for (const id of ['a', 'b', 'c']) await state.addHit(windowAt(0), id);
    for (const id of ['a', 'a', 'unknown']) await state.removeHit('login', id);
    await state.removeHit('unknown', 'b');

    expect([await countOf(state, 'login'), await countOf(state, 'unknown')]).toEqual([2, 0]);
  });

  promise('hits are cleared by key or all together, and lineages stay', async (state) => {
    for (const key of ['one', 'two']) await state.addHit(windowAt(0, key), 'a');
    await state.markRevoked([SESSION]);

    await state.clearHits('one');
    expect([await countOf(state, 'one'), await countOf(state, 'two')]).toEqual([0, 1]);
    await state.clearAllHits();
    expect(await countOf(state, 'two')).toBe(0);
    expect(await state.lineage(SESSION)).toMatchObject({ revoked: true });
  });

  promise("a lineage's generation never falls", async (state) => {
    expect(await state.lineage(SESSION)).toBeNull();
    await state.markLive(SESSION, 9, 1000);
    await state.markLive(SESSION, 10, 2000);
    await state.markLive(SESSION, 10, 3000);
    await state.markLive(SESSION, 9, 4000);

    expect(await state.lineage(SESSION)).toEqual({
      revoked: false,
      generation: 10,
      liveUntil: 3000,
    });
  });

  promise('a revoked mark is never lifted, and touches no other session', async (state) => {
    await state.markLive(SESSION, 1, 1000);
    await state.markLive('bystander', 1, 1000);
    await state.markRevoked([SESSION, 'never seen']);
    await state.markRevoked([]);

    for (const id of [SESSION, 'never seen']) {
      await state.markLive(id, 2, 2000);
      expect(await state.lineage(id), id).toMatchObject({ revoked: true });
    }
    expect(await state.lineage('bystander')).toMatchObject({ revoked: false });
  });
}
