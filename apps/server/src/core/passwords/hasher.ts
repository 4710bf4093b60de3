import argon2 from 'argon2';
import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import { CanopyError } from '../../platform/errors.js';
import { LoopLoad } from '../../platform/loop-load.js';
import type { Platform } from '../../platform/platform.js';
import { IMPORTED, readForeignHash } from './foreign-hashes.js';
import { normalisePassword } from './password-text.js';

const ALL_CORES_BUT_ONE = Math.max(1, availableParallelism() - 1);
const COST = /^\$argon2id\$v=19\$m=(\d+),t=(\d+),p=\d+\$/;

/**
 * Argon2id behind a bounded queue. It shares Node's thread pool with token signing, so without the
 * bound a flood of logins would starve every refresh.
 */
export class Hasher {
  /** How many hashes may run or wait. */
  readonly capacity: number;
  private readonly limit: LimitFunction;
  private readonly load = new LoopLoad();

  constructor(private readonly parts: Pick<Platform, 'settings' | 'db'>) {
    const { hashConcurrency, hashQueue } = parts.settings;
    this.capacity = hashConcurrency + hashQueue;
    this.limit = pLimit(hashConcurrency);
  }

  get queue(): Pick<LimitFunction, 'activeCount' | 'pendingCount'> {
    return this.limit;
  }

  /** Refuses as a hash would now, for a caller that has other work to do before it. */
  demandRoom(): void {
    if (this.limit.activeCount + this.limit.pendingCount >= this.capacity)
      throw new CanopyError('server.busy', { retryAfterSeconds: 1 });
  }

  hash(password: string): Promise<string> {
    const { hashMemoryKib, hashPasses } = this.parts.settings;
    return this.enqueue(() =>
      argon2.hash(normalisePassword(password), {
        type: argon2.argon2id,
        memoryCost: hashMemoryKib,
        timeCost: hashPasses,
        parallelism: 1,
      }),
    );
  }

  /** With no stored hash it does the same work, so that time does not show who has an account. */
  async matches(storedHash: string | null, password: string): Promise<boolean> {
    if (storedHash?.startsWith(IMPORTED))
      return this.matchesImported(storedHash.slice(IMPORTED.length), password);
    if (storedHash !== null)
      return this.enqueue(() => argon2.verify(storedHash, normalisePassword(password)));
    await this.hash(password);
    return false;
  }

  isWeakerThanSettings(storedHash: string): boolean {
    const { hashMemoryKib, hashPasses } = this.parts.settings;
    const [, memory = 0, passes = 0] = COST.exec(storedHash) ?? [];
    return Number(memory) < hashMemoryKib || Number(passes) < hashPasses;
  }

  /** A cheap foreign hash would answer sooner than an unknown email does, so a refusal costs one of ours too. */
  private async matchesImported(hash: string, password: string): Promise<boolean> {
    if (await this.enqueue(() => readForeignHash(hash)(password))) return true;
    await this.hash(password);
    return false;
  }

  private async enqueue<T>(work: () => Promise<T>): Promise<T> {
    const { db } = this.parts;
    if (db.inTransaction) throw new Error('A transaction must not wait for a password hash');
    this.demandRoom();
    return this.limit(work).finally(() => {
      this.adjust();
    });
  }

  /** While other requests keep the event loop busy, hashing leaves them a core. */
  private adjust(): void {
    const { hashConcurrency } = this.parts.settings;
    this.limit.concurrency = this.load.isBusy()
      ? Math.min(hashConcurrency, ALL_CORES_BUT_ONE)
      : hashConcurrency;
  }
}
