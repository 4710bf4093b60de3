import pg from 'pg';

async function connect(url) {
  const client = new pg.Client(url);
  // Postgres is stopped at the end with its clients still connected. A query in flight fails by itself.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

/** A new database on the benchmark's Postgres, and a connection to it. */
export async function createDatabase(postgres, name) {
  const admin = await connect(postgres.url);
  await admin.query(`CREATE DATABASE ${name}`);
  await admin.end();
  const url = new URL(name, postgres.url).href;
  return { url, db: await connect(url) };
}
