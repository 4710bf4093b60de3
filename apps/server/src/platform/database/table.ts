import type { Database } from './database.js';
import { EntityColumns } from './entity-columns.js';
import { Lookup } from './lookup.js';

/** One entity's rows by prepared statements, for the work of every sign-in and refresh. */
export class Table<Entity extends { id: string }> {
  private readonly columns: EntityColumns<Entity>;
  private readonly select: string;
  private readonly lookup: Lookup<Entity>;

  constructor(
    private readonly db: Database,
    entity: new () => Entity,
  ) {
    const columns = new EntityColumns(entity);
    this.columns = columns;
    this.select = `SELECT ${columns.list} FROM ${columns.table}`;
    this.lookup = new Lookup(db, {
      select: this.select,
      key: `${columns.table}.id`,
      read: (row) => columns.read(row),
    });
  }

  find(id: string): Promise<Entity | null> {
    return this.lookup.find(id);
  }

  /** `condition` is constant text, and may end in a locking clause. */
  async where(condition: string, parameters: unknown[]): Promise<Entity[]> {
    const rows = await this.db.prepared(`${this.select} WHERE ${condition}`, parameters);
    return rows.map((row) => this.columns.read(row));
  }

  async insert(entity: Entity): Promise<void> {
    await this.db.prepared(this.columns.insert, this.columns.values(entity));
  }
}
