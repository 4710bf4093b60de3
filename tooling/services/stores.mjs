import { execFile, execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { lastingPort, Service } from './service.mjs';

const run = promisify(execFile);
// Debian and Ubuntu keep the server's programs off PATH, in a folder for each version.
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function findProgram(name, debianPackage, moreFolders = []) {
  const path = [...process.env.PATH.split(delimiter), ...moreFolders]
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!path) throw new Error(`This needs ${name}. On Debian, install ${debianPackage}.`);
  return path;
}

function postgresPrograms() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = versions.sort((a, b) => b - a).map((name) => join(DEBIAN_POSTGRES, name, 'bin'));
  return dirname(realpathSync(findProgram('initdb', 'postgresql', folders)));
}

/** Postgres refuses to run as root. */
function postgresOwner() {
  if (process.getuid() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

const succeeds = (promise) => promise.then(Boolean, () => false);

/** `parameters` are those of postgresql.conf. */
export async function startPostgres(folder, parameters = {}) {
  const [bin, owner, data] = [postgresPrograms(), postgresOwner(), join(folder, 'postgres')];
  const options = { ...owner, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  mkdirSync(data);
  if (owner.uid) chownSync(data, owner.uid, owner.gid);
  const flags = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C'];
  await run(join(bin, 'initdb'), [`--pgdata=${data}`, ...flags, '--no-sync'], options);

  const port = await lastingPort();
  const address = ['-h', '127.0.0.1', '-p', String(port)];
  const settings = Object.entries({ unix_socket_directories: '', ...parameters }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const postgres = new Service({
    name: 'postgres',
    folder,
    command: [join(bin, 'postgres'), '-D', data, ...address, ...settings],
    options,
    isReady: () => succeeds(run(join(bin, 'pg_isready'), [...address, '-U', 'postgres'])),
    // An immediate shutdown: no checkpoint, so the next start recovers from the log as after a crash.
    lastSignal: 'SIGQUIT',
  });
  await postgres.start();
  return Object.assign(postgres, { url: `postgres://postgres@127.0.0.1:${port}/postgres` });
}

/** It saves only when told to, so each start loads the last `SAVE`. `ask` sends one command. */
export async function startRedis(folder) {
  const port = String(await lastingPort());
  const [server, cli] = ['redis-server', 'redis-cli'].map((name) =>
    findProgram(name, 'redis-server'),
  );
  const ask = async (...words) =>
    (await run(cli, ['-h', '127.0.0.1', '-p', port, ...words])).stdout.trim();
  const redis = new Service({
    name: 'redis',
    folder,
    command: [server, '--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder],
    isReady: () => succeeds(ask('PING').then((answer) => answer === 'PONG')),
  });
  await redis.start();
  return Object.assign(redis, { ask, url: `redis://127.0.0.1:${port}` });
}
