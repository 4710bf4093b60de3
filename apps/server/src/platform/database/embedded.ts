import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { Duplex } from 'node:stream';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { openDataSource, type Entities } from './connect.js';
import { Database } from './database.js';

const TERMINATE_MESSAGE = 0x58;

/** What `pg` needs of a socket, leading to PGlite in this process. */
class PgliteSocket extends Duplex {
  constructor(private readonly postgres: PGlite) {
    super();
  }

  connect(): void {
    process.nextTick(() => this.emit('connect'));
  }

  setNoDelay(): this {
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  override _read(): void {
    // Replies are pushed as they come.
  }

  override _writev(chunks: { chunk: Buffer }[], done: (error?: Error) => void): void {
    const messages = Buffer.concat(chunks.map(({ chunk }) => chunk));
    // The one backend outlives its connections.
    if (messages[0] === TERMINATE_MESSAGE) {
      done();
      return;
    }
    // PGlite blocks the thread, so let other work in between two statements.
    setImmediate(() => {
      this.postgres.execProtocolRaw(messages).then((reply) => {
        this.push(Buffer.from(reply));
        done();
      }, done);
    });
  }

  override _final(done: () => void): void {
    this.push(null);
    done();
  }
}

/** In memory, unless a folder is given. */
export function createPglite(dataDir?: string): Promise<PGlite> {
  return PGlite.create({ dataDir, extensions: { pg_trgm } });
}

/** PGlite has one backend, so the pool has one connection: transactions queue and cannot mix. */
export async function connectPglite(postgres: PGlite, entities: Entities): Promise<Database> {
  const source = await openDataSource(entities, {
    username: 'postgres',
    database: 'postgres',
    poolSize: 1,
    connectTimeoutMS: 30_000,
    extra: { stream: () => new PgliteSocket(postgres), idleTimeoutMillis: 0, ssl: false },
  });
  // No prepared statements: the backend outlives a connection, and would refuse the next one's as known.
  return new Database(source, { onClose: () => postgres.close() });
}

/** The caller holds the data folder's lock: PGlite does not keep a second process out. */
export async function openEmbeddedDatabase(folder: string, entities: Entities): Promise<Database> {
  if (!existsSync(folder)) {
    // Made aside and then renamed, so that a first start that is killed leaves no half of a database.
    const draft = `${folder}.new`;
    await rm(draft, { recursive: true, force: true });
    await (await createPglite(draft)).close();
    await rename(draft, folder);
  }
  return connectPglite(await createPglite(folder), entities);
}
