import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { eventually } from './eventually.js';

const run = promisify(execFile);

// Postgres refuses to run as root.
const UNPRIVILEGED = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Debian and Ubuntu keep the server's programs off PATH, in a folder for each version. */
function postgresProgram(name) {
  const root = '/usr/lib/postgresql';
  if (!existsSync(root)) return name;
  return join(root, String(Math.max(...readdirSync(root).map(Number))), 'bin', name);
}

/**
 * Real servers on loopback, which end with the test. `ca` has signed `cert`, which names 127.0.0.1
 * and nothing else, and serves for servers and clients alike.
 */
export class SecuredServices {
  #stops = [];

  static async create() {
    // Not under TMPDIR, which the user that Postgres runs as may be unable to enter.
    const folder = mkdtempSync('/tmp/canopy-tls-');
    chmodSync(folder, 0o755);
    const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem'].map((name) => join(folder, name));
    const services = Object.assign(new SecuredServices(), { folder, ca, cert, key });
    onTestFinished(() => services.#end());

    const issue = (args) =>
      run(
        'openssl',
        `req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 ${args}`.split(' '),
        { cwd: folder },
      );
    await issue('-subj /CN=test-ca -keyout ca-key.pem -out ca.pem');
    await issue(
      '-subj /CN=test -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca-key.pem ' +
        '-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE',
    );
    return services;
  }

  /** `lines` are those of a redis.conf. With `tls`, the server takes nothing else. */
  async redis(lines, { tls = false, sentinel = false } = {}) {
    const port = await freePort();
    const file = join(this.folder, `${port}.conf`);
    const listening = tls
      ? [
          ...['port 0', `tls-port ${port}`, 'tls-replication yes'],
          ...[`tls-ca-cert-file ${this.ca}`, `tls-cert-file ${this.cert}`],
          `tls-key-file ${this.key}`,
        ]
      : [`port ${port}`];
    const storage = sentinel ? [] : [`dbfilename ${port}.rdb`, 'repl-diskless-sync-delay 0'];
    writeFileSync(file, ['bind 127.0.0.1', ...listening, ...storage, ...lines].join('\n'));
    const args = sentinel ? [file, '--sentinel'] : [file];
    const ready = sentinel ? /\+monitor/ : /Ready to accept/;
    return { port, ...(await this.#start('redis-server', args, ready, 'SIGKILL')) };
  }

  /** It takes only TLS. Gives its port. */
  async postgres() {
    const data = join(this.folder, 'postgres');
    mkdirSync(data);
    if (UNPRIVILEGED.uid)
      for (const path of [data, this.key]) chownSync(path, UNPRIVILEGED.uid, UNPRIVILEGED.gid);
    await run(
      postgresProgram('initdb'),
      ['-D', data, '--username=postgres', '--encoding=UTF8', '--locale=C', '--no-sync'],
      { cwd: this.folder, ...UNPRIVILEGED },
    );
    writeFileSync(join(data, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 trust\n');

    const port = await freePort();
    const settings = [
      ...['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off'],
      ...['ssl=on', `ssl_cert_file=${this.cert}`, `ssl_key_file=${this.key}`],
    ];
    const args = ['-D', data, ...settings.flatMap((setting) => ['-c', setting])];
    await this.#start(
      postgresProgram('postgres'),
      args,
      /ready to accept/,
      'SIGQUIT',
      UNPRIVILEGED,
    );
    return port;
  }

  async #start(program, args, ready, signal, options) {
    const child = spawn(program, args, { cwd: this.folder, ...options });
    let log = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
    const ended = once(child, 'close');
    const stop = () => {
      child.kill(signal);
      return ended;
    };
    this.#stops.push(stop);
    const logged = (pattern) => eventually(() => log).toMatch(pattern);
    await logged(ready);
    return { stop, logged };
  }

  async #end() {
    await Promise.all(this.#stops.map((stop) => stop()));
    rmSync(this.folder, { recursive: true, force: true });
  }
}
