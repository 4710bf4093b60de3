import pg from 'pg';
import { CanopyProcess, runCanopy, serveVariables } from '../../test/harness/cli.js';
import { eventually } from '../../test/harness/eventually.js';
import { alex, DIRECT, expect, SECRET, test } from '../../test/harness/index.js';
import { flushRedis, REDIS_URL } from '../../test/harness/storage.js';
import { ISSUERS } from '../core/tokens/issuers.js';
import { MIGRATIONS } from '../platform/database/migrations/index.js';

const MIGRATION_NAMES = MIGRATIONS.map((Migration) => new Migration().name);

test('serve sets up an empty database with no demo, logs only JSON, and exits 0 on SIGTERM', async ({
  emptyCluster: { storage },
}) => {
  const variables = await serveVariables(storage.url);
  const serve = new CanopyProcess(['serve'], variables);
  const client = await serve.ready();

  expect(await client.get('/readyz')).toMatchObject({ body: { status: 'ok' } });
  expect(await client.post(`${DIRECT}/login`, alex)).toMatchObject({ status: 404 });
  expect(await client.delete('/dev/throttles')).toMatchObject({ status: 404 });
  await flushRedis(storage.db);

  const { code, stdout, stderr } = await serve.kill('SIGTERM');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(serve.logs).toHaveLength(stdout.trimEnd().split('\n').length);
  expect(stdout).not.toContain(SECRET);

  expect(
    await runCanopy(['serve'], { ...variables, CANOPY_SECRET: `not ${SECRET}` }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^CANOPY_SECRET is not the secret/),
  });
});

test('dev seeds the real services that its flags name, and serve refuses that database', async ({
  emptyCluster: { storage },
}) => {
  const args = ['dev', '--database-url', storage.url, '--redis-url', REDIS_URL];
  const dev = new CanopyProcess(args, { CANOPY_SECRET: SECRET });
  expect(await (await dev.ready()).post(`${DIRECT}/login`, alex)).toMatchObject({ status: 200 });
  expect(await flushRedis(storage.db)).toBeGreaterThan(0);
  expect(await dev.kill('SIGINT')).toMatchObject({ code: 0 });

  expect(await runCanopy(['serve'], await serveVariables(storage.url))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^This database holds the demo.*DATABASE_URL/),
  });
});

test('migrate needs only DATABASE_URL, and a second run changes nothing', async ({
  emptyCluster: { storage },
}) => {
  const migrate = () => runCanopy(['migrate'], { DATABASE_URL: storage.url });
  const applied = MIGRATION_NAMES.map((name) => `Applied ${name}\n`).join('');

  expect(await migrate()).toEqual({ code: 0, stdout: applied, stderr: '' });
  expect(await migrate()).toEqual({ code: 0, stdout: 'The database is up to date.\n', stderr: '' });
});

test('five nodes start on an empty database and the migrating one is killed: one schema, one key', async ({
  emptyCluster: { storage },
}) => {
  const { db, url } = storage;
  const variables = await serveVariables(url);
  const start = () => new CanopyProcess(['serve'], variables);
  const waitingForLocks = () =>
    db.query(
      `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
    );

  // An uncommitted table of the same name holds the first node in the middle of its migrations.
  // Not from the pool, which drops a connection that is silent while the others start.
  const obstacle = new pg.Client(url);
  await obstacle.connect();
  await obstacle.query('BEGIN; CREATE TABLE sessions ()');
  const migrating = start();
  await eventually(waitingForLocks).toHaveLength(1);
  const survivors = [start(), start(), start(), start()];
  await eventually(waitingForLocks).toHaveLength(5);
  await migrating.kill('SIGKILL');
  await obstacle.query('ROLLBACK');
  await obstacle.end();

  const clients = await Promise.all(survivors.map((node) => node.ready()));
  const reports = survivors.flatMap(({ logs }) => logs.filter(({ migrations }) => migrations));
  expect(reports).toMatchObject([{ migrations: MIGRATION_NAMES }]);
  expect(await db.query('SELECT 1 FROM migrations')).toHaveLength(MIGRATIONS.length);
  expect(await db.query('SELECT 1 FROM installation')).toHaveLength(1);
  expect(await db.query('SELECT 1 FROM signing_keys')).toHaveLength(ISSUERS.length);

  const answers = await Promise.all(clients.map((client) => client.get('/.well-known/jwks.json')));
  expect(answers[0].body.keys).toHaveLength(1);
  expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
});
