import pg from 'pg';
import { DataSource, type DataSourceOptions, type Driver } from 'typeorm';
import { isCertificateFailure } from '../certificate-failure.js';
import { OperatorError, reasonOf } from '../operator-error.js';
import { Database } from './database.js';
import { dropSilentConnections } from './deadline.js';
import { MIGRATIONS } from './migrations/index.js';
import { SnakeCaseColumns } from './naming.js';

export type Entities = (new () => object)[];

type Connection = Omit<Extract<DataSourceOptions, { type: 'postgres' }>, 'type'>;

export function openDataSource(entities: Entities, connection: Connection): Promise<DataSource> {
  return new DataSource({
    type: 'postgres',
    driver: pg,
    entities,
    migrations: MIGRATIONS,
    namingStrategy: new SnakeCaseColumns(),
    installExtensions: false,
    connectTimeoutMS: 5000,
    ...connection,
  }).initialize();
}

/** Undefined for the embedded database, which has one connection. */
export function poolOf(source: DataSource): pg.Pool | undefined {
  const { master } = source.driver as Driver & { master: unknown };
  return master instanceof pg.Pool ? master : undefined;
}

export async function connectPostgres(
  url: string,
  { entities, poolSize }: { entities: Entities; poolSize: number },
): Promise<Database> {
  try {
    const connection = { url, poolSize, applicationName: 'canopy', extra: { keepAlive: true } };
    const source = await openDataSource(entities, connection);
    const pool = poolOf(source);
    if (pool) dropSilentConnections(pool);
    return new Database(source, { prepares: true });
  } catch (error) {
    throw new OperatorError(
      `Cannot connect to Postgres at ${new URL(url).host}: ${reasonOf(error)}.\n` +
        (isCertificateFailure(error)
          ? 'The certificate must name that host. For a private CA, end DATABASE_URL with ?sslmode=verify-full&sslrootcert=FILE'
          : 'Check DATABASE_URL (in dev, --database-url), and that the database exists and is running.'),
    );
  }
}
