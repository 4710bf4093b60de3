import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { CanopyProcess, runCanopy, serveVariables } from '../../test/harness/cli.js';
import { claimsOf, INVALID_CREDENTIALS, OK } from '../../test/harness/direct-api.js';
import { expect, owner, SECRET, test } from '../../test/harness/index.js';
import { founder, portalLogin, register } from '../../test/harness/portal-api.js';
import { NEW_PASSWORD } from '../../test/harness/recovery.js';
import { rowCounts } from '../../test/harness/refused-writes.js';
import { flushRedis } from '../../test/harness/storage.js';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const CREATE = ['accounts', 'create', '--name', 'Café Müller'];

/** Runs the command with `input` on its standard input, and gives `code`, `stdout` and `stderr`. */
function create({ url }, flags, input = '') {
  const env = { DATABASE_URL: url, CANOPY_SECRET: SECRET };
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...CREATE, ...flags], { env }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    ).stdin.end(input);
  });
}

const printedPassword = ({ stdout }) => /^Password +(\S+)/m.exec(stdout)[1];

test('on an empty database it makes the first owner, who signs in where registration is closed', async ({
  emptyCluster: { storage },
}) => {
  const created = await create(storage, ['--email', 'Boss@Example.com', '--first-name', 'Demo']);
  expect(created).toMatchObject({ code: 0, stderr: '' });
  expect(created.stdout).toMatch(/^Account +cafe-muller\nApplication +cafe-muller \(app_\w{12}\)/);

  const serve = new CanopyProcess(['serve'], await serveVariables(storage.url));
  const client = await serve.ready();
  const refused = await register(client);
  const signedIn = await portalLogin(client, {
    email: 'boss@example.com',
    password: printedPassword(created),
    include_permissions: true,
  });
  await serve.kill('SIGTERM');
  await flushRedis(storage.db);

  expect(refused).toMatchObject({ code: 'auth.registration_closed' });
  expect(signedIn.data.user).toMatchObject({ first_name: 'Demo' });
  expect(claimsOf(signedIn).permissions).toContain('account.manage');
  expect(await storage.db.query('SELECT action, actor_type FROM audit_events')).toContainEqual({
    action: 'account.created',
    actorType: 'system',
  });
});

test('it takes a password from standard input, and does not print it', async ({
  canopy,
  storage,
}) => {
  const flags = ['--email', founder.email, '--slug', 'cafe', '--application', 'Till'];
  const created = await create(storage, [...flags, '--password-stdin'], `${founder.password}\r\n`);

  expect(created.code).toBe(0);
  expect(created.stdout).not.toContain(founder.password);
  expect(claimsOf(await portalLogin(canopy, founder))).toMatchObject({
    account_slug: 'cafe',
    application_slug: 'till',
  });
});

test('a portal user who exists keeps their password, but an unproven registration does not', async ({
  canopy,
  storage,
}) => {
  expect((await create(storage, ['--email', owner.email])).stdout).toMatch(/Password +unchanged/);
  expect((await portalLogin(canopy, owner)).data.accounts).toHaveLength(2);

  await register(canopy);
  const password = printedPassword(await create(storage, ['--email', founder.email]));
  expect(await portalLogin(canopy, founder)).toMatchObject(INVALID_CREDENTIALS);
  expect(await portalLogin(canopy, { ...founder, password })).toMatchObject(OK);
});

test('it says what is wrong, with no stack, and makes nothing', async ({ canopy, storage }) => {
  const before = await rowCounts(canopy.db);
  const email = ['--email', founder.email];

  for (const [flags, input, message] of [
    [
      [...email, '--slug', 'acme-prod'],
      '',
      /^There already is an Account with the slug acme-prod\n$/,
    ],
    [[...email, '--slug', 'Not A Slug'], '', /^--slug .*\n$/],
    [['--email', 'no address', '--password-stdin'], NEW_PASSWORD, /^(--)?email .*\n$/],
    [[...email, '--password-stdin'], 'lower case 1', /^password must contain an upper.*\n$/],
  ]) {
    expect(await create(storage, flags, input)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
  expect(await runCanopy([...CREATE, ...email])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/DATABASE_URL.*CANOPY_SECRET/s),
  });
  expect(await rowCounts(canopy.db)).toEqual(before);
});
