import { expect, test } from 'vitest';
import { runCanopy, serveVariables } from '../../test/harness/cli.js';
import { deadPort } from '../../test/harness/tcp-proxy.js';

const deadDatabase = async () => `postgres://canopy:hunter2@127.0.0.1:${await deadPort()}/canopy`;

function expectStop({ code, stdout, stderr }, ...phrases) {
  expect(code).toBe(1);
  for (const phrase of phrases) expect(stderr).toContain(phrase);
  expect(stderr, 'a stack trace').not.toMatch(/^\s+at /m);
  expect(stdout + stderr).not.toContain('hunter2');
}

test('dev names each bad flag and setting', async () => {
  const args = ['dev', '--port', 'eighty', '--redis-url', 'hunter2'];
  const result = await runCanopy(args, { CANOPY_SECRET: 'hunter2' });

  expectStop(result, '--port must be', '--redis-url must be', 'CANOPY_SECRET must be');
});

test('serve names what is missing and what is bad together', async () => {
  const result = await runCanopy(['serve'], { CANOPY_SECRET: 'hunter2' });

  expectStop(result, 'DATABASE_URL is not set', 'SMTP_URL is not set', 'CANOPY_SECRET must be');
});

test('a busy port stops dev and serve, and each says how to choose another', async () => {
  const PORT = String(await deadPort());
  const busy = `Port ${PORT} is already in use`;
  const variables = { ...(await serveVariables(await deadDatabase())), PORT };

  expectStop(await runCanopy(['dev', '--port', PORT]), busy, '--port');
  expectStop(await runCanopy(['serve'], variables), busy, 'with PORT');
});

test.for(['serve', 'migrate'])(
  '%s names a Postgres that it cannot reach, but not its password',
  async (command) => {
    const url = await deadDatabase();
    const result = await runCanopy([command], await serveVariables(url));

    expectStop(result, `Cannot connect to Postgres at ${new URL(url).host}`, 'DATABASE_URL');
  },
);

test('an unknown command points to --help', async () => {
  expectStop(await runCanopy(['sevre']), "unknown command 'sevre'", 'canopy --help');
});
