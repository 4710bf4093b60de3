import DataLoader from 'dataloader';
import { isUuid } from '../ids.js';
import type { Database } from './database.js';
import type { Row } from './entity-columns.js';

const MAX_BATCH = 100;

/**
 * Reads by id. Requests that ask in the same turn of the event loop share one statement. It is no
 * cache: the statement starts after each of them has asked, so each sees all that was committed before.
 */
export class Lookup<Found> {
  private readonly sql: string;
  private readonly loader = new DataLoader((ids: readonly string[]) => this.rows(ids), {
    cache: false,
    maxBatchSize: MAX_BATCH,
    batchScheduleFn: (dispatch) => setImmediate(dispatch),
  });

  /** `select` has no WHERE, and gives the uuid column `key` under that name. */
  constructor(
    private readonly db: Database,
    private readonly query: { select: string; key: string; read: (row: Row) => Found },
  ) {
    // The subquery hides the number of ids from the planner, which would otherwise plan each batch anew.
    this.sql = `${query.select} WHERE ${query.key} = ANY((SELECT $1::uuid[])::uuid[])`;
  }

  async find(id: string): Promise<Found | null> {
    // One malformed id would fail the statement for everyone.
    if (!isUuid(id)) return null;
    const key = id.toLowerCase();
    // A transaction must see its own changes, and nobody else may.
    const row = this.db.inTransaction ? (await this.rows([key]))[0] : await this.loader.load(key);
    return row ? this.query.read(row) : null;
  }

  private async rows(ids: readonly string[]): Promise<(Row | undefined)[]> {
    const rows = await this.db.prepared(this.sql, [[...new Set(ids)]]);
    const byId = new Map(rows.map((row) => [row[this.query.key], row]));
    return ids.map((id) => byId.get(id));
  }
}
