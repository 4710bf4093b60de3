import { AsyncLocalStorage } from 'node:async_hooks';
import type { PoolClient } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { liftDeadline } from './deadline.js';
import { toCamelCase } from './naming.js';

type Action = () => Promise<void> | void;

interface Transaction {
  runner: QueryRunner;
  onCommit: Action[];
  finished: boolean;
}

/**
 * Postgres, with an ambient transaction: whatever runs inside `transaction()` joins it, however deep
 * the call. So a change, its audit event and its mail commit together, and no query can slip past
 * the transaction and wait for a second connection.
 */
export class Database {
  private readonly ambient = new AsyncLocalStorage<Transaction>();

  constructor(
    readonly source: DataSource,
    private readonly onClose?: Action,
  ) {}

  /** TypeORM's entity API, inside the current transaction if there is one. */
  get manager(): EntityManager {
    return this.current()?.runner.manager ?? this.source.manager;
  }

  get inTransaction(): boolean {
    return this.current() !== undefined;
  }

  /** Runs one statement, and gives its rows with camelCase keys. */
  async query<Row = unknown>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    const joined = this.current()?.runner;
    const runner = joined ?? this.source.createQueryRunner();
    try {
      const { records } = await runner.query(sql, parameters, true);
      return records.map(withCamelCaseKeys) as Row[];
    } finally {
      if (!joined) await runner.release();
    }
  }

  /** Commits when `work` resolves and rolls back when it throws. A nested call joins the outer one. */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.inTransaction) return work();

    const runner = this.source.createQueryRunner();
    const transaction: Transaction = { runner, onCommit: [], finished: false };
    let result: T;
    try {
      await runner.startTransaction();
      result = await this.ambient.run(transaction, work);
      await runner.commitTransaction();
    } catch (error) {
      // A rollback fails only on a lost connection, and the first error says more about that.
      await runner.rollbackTransaction().catch(() => undefined);
      throw error;
    } finally {
      transaction.finished = true;
      await runner.release();
    }
    for (const action of transaction.onCommit) await action();
    return result;
  }

  /** Runs `action` once the current transaction has committed, or at once outside one. */
  async afterCommit(action: Action): Promise<void> {
    const transaction = this.current();
    if (transaction) transaction.onCommit.push(action);
    else await action();
  }

  /** A transaction that no other with the same name overlaps, on any node. */
  async exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
    return this.transaction(async () => {
      await this.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`canopy:${name}`]);
      return work();
    });
  }

  /** Until the transaction ends, its statements and its waits for locks may take as long as they need. */
  async unhurried<T>(work: () => Promise<T>): Promise<T> {
    return this.transaction(async () => {
      liftDeadline((await this.manager.queryRunner?.connect()) as PoolClient);
      return work();
    });
  }

  async close(): Promise<void> {
    await this.source.destroy();
    await this.onClose?.();
  }

  // A timer started in a transaction inherits its context, and may fire after its end.
  private current(): Transaction | undefined {
    const transaction = this.ambient.getStore();
    return transaction?.finished ? undefined : transaction;
  }
}

function withCamelCaseKeys(row: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [toCamelCase(key), value]));
}
