import {
  closeSync,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf } from './errors.js';
import { OperatorError, reasonOf } from './operator-error.js';
import { randomToken } from './secrets/keyring.js';

/** The folder in which `canopy dev` keeps its database and its secret. */
export class DataFolder {
  readonly path: string;

  constructor(path: string) {
    this.path = resolve(path);
  }

  get databasePath(): string {
    return join(this.path, 'postgres');
  }

  /** Held by the operating system until the process ends, so a kill leaves no stale lock. */
  async lock(): Promise<void> {
    const { tryLock } = await import('fs-native-extensions');
    const descriptor = this.write(() => openSync(join(this.path, 'lock'), 'a+', 0o600));
    if (tryLock(descriptor)) return;
    closeSync(descriptor);
    throw new OperatorError(
      `The data folder ${this.path} is locked: another Canopy process is using it.\n` +
        'Stop that process, or choose another folder with --data-dir.',
    );
  }

  /** The folder's own secret, made on first use. */
  secret(): string {
    const file = join(this.path, 'secret');
    return this.write(() => {
      if (!existsSync(file)) createOnce(file, randomToken());
      return readFileSync(file, 'utf8').trim();
    });
  }

  private write<T>(action: () => T): T {
    try {
      const created = mkdirSync(this.path, { recursive: true, mode: 0o700 });
      if (created) writeFileSync(join(this.path, '.gitignore'), '*\n');
      return action();
    } catch (error) {
      throw new OperatorError(
        `Cannot use the data folder ${this.path}: ${reasonOf(error)}.\nChoose another with --data-dir.`,
      );
    }
  }
}

/** A link appears whole or not at all, so processes that start together agree on the content. */
function createOnce(file: string, content: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${content}\n`, { mode: 0o600 });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}
