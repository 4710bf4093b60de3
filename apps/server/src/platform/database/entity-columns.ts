import { getMetadataArgsStorage, type ValueTransformer } from 'typeorm';
import { toSnakeCase } from './naming.js';

export type Row = Record<string, unknown>;

interface Column {
  property: string;
  name: string;
  /** What a row calls it. */
  label: string;
  transformer: ValueTransformer | undefined;
}

/**
 * An entity's columns, for the statements that every request runs. TypeORM's query builder would
 * spend more on writing such a statement than Postgres does on running it.
 */
export class EntityColumns<Entity extends object> {
  readonly table: string;
  /** For a SELECT, in which the table has no alias. */
  readonly list: string;
  /** Takes the parameters that `values` gives. */
  readonly insert: string;
  private readonly columns: Column[];

  constructor(private readonly entity: new () => Entity) {
    const declared = getMetadataArgsStorage();
    this.table = String(declared.filterTables(entity)[0]?.name);
    this.columns = declared.filterColumns(entity).map(({ propertyName, options }) => ({
      property: propertyName,
      name: toSnakeCase(propertyName),
      label: `${this.table}.${toSnakeCase(propertyName)}`,
      transformer: options.transformer as ValueTransformer | undefined,
    }));
    this.list = this.columns.map(({ label }) => `${label} AS "${label}"`).join(', ');
    this.insert = `INSERT INTO ${this.table} (${this.columns.map(({ name }) => name).join(', ')})
      VALUES (${this.columns.map((_, index) => `$${index + 1}`).join(', ')})`;
  }

  read(row: Row): Entity {
    const entity = new this.entity();
    for (const { property, label, transformer } of this.columns)
      (entity as Row)[property] = transformer ? transformer.from(row[label]) : row[label];
    return entity;
  }

  /** pg writes an object as JSON, but an array as Postgres's own: a jsonb column must not hold one. */
  values(entity: Entity): unknown[] {
    return this.columns.map(({ property, transformer }): unknown => {
      const value = (entity as Row)[property];
      return transformer ? transformer.to(value) : value;
    });
  }
}
