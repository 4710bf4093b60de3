import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { isRunning } from '../scripts/dev-server.mjs';
import { until } from './waiting.mjs';

const given = new Set();

/**
 * A free loopback port below the range that the system hands out, so that it is not given to
 * another program while its service is stopped.
 */
export async function lastingPort() {
  for (let tries = 0; tries < 100; tries++) {
    const port = randomInt(20_000, 30_000);
    if (given.has(port)) continue;
    const server = createServer().listen(port, '127.0.0.1');
    if (!(await once(server, 'listening').catch(() => false))) continue;
    await once(server.close(), 'close');
    given.add(port);
    return port;
  }
  throw new Error('Found no free port on 127.0.0.1');
}

/** A child process that can be stopped and started again. It logs to NAME.log in the run's folder. */
export class Service {
  static all = [];
  starts = 0;
  /** From when it first answers until it is told to stop. */
  isUp = false;
  #child;

  /** `lastSignal` ends it at once, with its own children. */
  constructor({ name, folder, command, options, isReady, lastSignal = 'SIGKILL' }) {
    Object.assign(this, { name, folder, command, options, isReady, lastSignal });
    Service.all.push(this);
  }

  get isRunning() {
    return this.#child !== undefined && isRunning(this.#child);
  }

  get pid() {
    return this.#child?.pid;
  }

  async start() {
    const [file, ...args] = this.command;
    const log = openSync(join(this.folder, `${this.name}.log`), 'a');
    this.#child = spawn(file, args, {
      cwd: this.folder,
      stdio: ['ignore', log, log],
      ...this.options,
    });
    closeSync(log);
    await once(this.#child, 'spawn');
    this.starts++;
    await until(
      () => `${this.name} to start`,
      () => {
        if (!this.isRunning) throw new Error(`${this.name} ended as it started`);
        return this.isReady();
      },
    );
    this.isUp = true;
  }

  /** The signal is sent before this returns. The promise is for the end of the process. */
  async kill(signal = this.lastSignal) {
    this.isUp = false;
    if (!this.isRunning) return;
    this.#child.kill(signal);
    await once(this.#child, 'exit');
  }
}
