import { refresh, sidOf } from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { startLoad } from '../../../test/harness/load.js';

// Sessions are what a refresh writes to, but their foreign keys make them slow to add.
const [SESSIONS, REVOCATIONS] = [100_000, 900_000];

/** Adds copies of the only session, with ids of their own, which expired long ago. */
async function addExpiredSessions(db, count) {
  const own = {
    id: `lpad(to_hex(n), 32, '0')::uuid`,
    expires_at: `timestamptz '2000-01-01' + n * interval '1 second'`,
  };
  const columns = await db.query(
    `SELECT column_name FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name = 'sessions' ORDER BY ordinal_position`,
  );
  const values = columns.map(({ columnName }) => own[columnName] ?? `s.${columnName}`);
  await db.unhurried(() =>
    db.query(
      `INSERT INTO sessions SELECT ${values.join()} FROM sessions s, generate_series(1, $1) n`,
      [count],
    ),
  );
}

function addExpiredRevocations(db, count) {
  return db.unhurried(() =>
    db.query(
      `INSERT INTO revocations (session_id, application_id, until)
       SELECT lpad(to_hex(n), 32, '0')::uuid, 'app_demo', timestamptz '2000-01-01' + n * interval '1 second'
       FROM generate_series(1, $1) n`,
      [count],
    ),
  );
}

test('two nodes share the sweep of a million expired rows, while refreshes go on', async ({
  emptyCluster,
}) => {
  const first = await emptyCluster.start();
  const browsers = [await first.signIn(alex)];
  await addExpiredSessions(first.db, SESSIONS);
  await addExpiredRevocations(first.db, REVOCATIONS);
  const nodes = [first, await emptyCluster.start()];
  browsers.push(await nodes[1].signIn(alex));

  const load = startLoad(browsers, async (browser, round) => [
    await refresh(browser, { via: nodes[round % 2] }),
  ]);
  const sweeps = Promise.all(nodes.map(({ core }) => core.sweeper.rounds.run()));
  expect(await Promise.race([load.progress().then(() => 'refreshes'), sweeps])).toBe('refreshes');
  await sweeps;
  expect(await load.stop()).toEqual([200]);

  const left = await first.db.query('SELECT id FROM sessions ORDER BY id LIMIT 3');
  expect(left.map(({ id }) => id)).toEqual(browsers.map(sidOf).sort());
  const shares = nodes.map(({ logs }) => logs.reduce((sum, { rows = 0 }) => sum + rows, 0));
  expect(shares[0] + shares[1]).toBe(1_000_000);
  expect(Math.min(...shares)).toBeGreaterThan(0);
  expect(nodes.flatMap(({ logs }) => logs.filter(({ level }) => level === 'error'))).toEqual([]);
});

test('a sweep passes over a row that a request holds, and takes it in a later round', async ({
  canopy,
  storage,
}) => {
  await canopy.signIn(alex);
  await addExpiredSessions(canopy.db, 3);
  const sweepAndCount = async () => {
    await canopy.core.sweeper.rounds.run();
    return (await canopy.db.query('SELECT 1 FROM sessions')).length;
  };

  await storage.db.transaction(async () => {
    await storage.db.query('SELECT 1 FROM sessions ORDER BY expires_at LIMIT 1 FOR UPDATE');
    expect(await sweepAndCount()).toBe(2);
  });
  expect(await sweepAndCount()).toBe(1);
});
