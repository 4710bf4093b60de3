import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CanopyProcess, runCanopy, temporaryFolder } from '../../test/harness/cli.js';
import { eventually } from '../../test/harness/eventually.js';
import { alex, DIRECT, expect, test } from '../../test/harness/index.js';
import { beginPost } from '../../test/harness/raw-http.js';

// One story, because each start of the embedded database takes seconds.
test('dev signs alex in, keeps its folder to itself, and loses nothing to a stop or a kill -9', async () => {
  const folder = join(temporaryFolder(), 'my data');
  const args = ['dev', '--port', '0', '--data-dir', folder];
  // The port changes with each start, and the issuer must not.
  const restart = () => new CanopyProcess(args, { CANOPY_PUBLIC_URL: issuer });

  const first = new CanopyProcess(args);
  const browser = await first.ready();
  const issuer = browser.url.replace('127.0.0.1', 'localhost');
  await eventually(() => first.stdout).toContain(`curl ${issuer}${DIRECT}/login`);
  const printedLogin = /-d '(.+)'/.exec(first.stdout)[1];
  const { data } = await browser.post(`${DIRECT}/login`, printedLogin);
  const token = data.access_token;
  expect(statSync(join(folder, 'secret')).mode & 0o077).toBe(0);
  expect(readFileSync(join(folder, '.gitignore'), 'utf8')).toBe('*\n');

  expect(await runCanopy(args)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/my data is locked.*--data-dir/s),
  });

  const finish = await beginPost(browser, `${DIRECT}/login`);
  const stopped = first.kill('SIGTERM');
  await first.logged('Shutting down');
  void first.kill('SIGINT');
  const inFlight = await finish(alex);
  expect(inFlight.status).toBe(200);
  expect(await stopped).toMatchObject({ code: 0, stderr: '' });

  const second = restart();
  browser.url = (await second.ready()).url;
  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
  const { body } = await browser.get(`${DIRECT}/sessions`, { token });
  const other = body.items.find(({ current }) => !current);
  expect((await browser.delete(`${DIRECT}/sessions/${other.id}`, { token })).status).toBe(204);
  await second.kill('SIGKILL');

  browser.url = (await restart().ready()).url;
  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
  expect(await browser.get(`${DIRECT}/me`, { token })).toMatchObject({
    data: { email: alex.email },
  });
  const revoked = { token: inFlight.body.data.access_token };
  expect(await browser.get(`${DIRECT}/me`, revoked)).toMatchObject({ status: 401 });
});

test('dev says what to do about a data folder that it cannot make', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');

  expect(await runCanopy(['dev', '--data-dir', file])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Cannot use the data folder .*--data-dir\.\n$/s),
  });
});
