import type { Socket } from 'node:net';
import type pg from 'pg';

const SILENCE_MS = 10_000;

function socketOf(
  client: pg.PoolClient,
): Partial<Pick<Socket, 'setTimeout'>> & pg.Connection['stream'] {
  return (client as pg.PoolClient & Pick<pg.Client, 'connection'>).connection.stream;
}

/**
 * Drops a connection that is in use and has gone silent, so that its request fails and does not hang.
 * pg's own `query_timeout` would put the dead connection back into the pool.
 */
export function dropSilentConnections(pool: pg.Pool): void {
  const watched = new WeakSet<pg.PoolClient>();
  pool.on('acquire', (client) => {
    const socket = socketOf(client);
    if (!watched.has(client)) {
      socket.on('timeout', () =>
        socket.destroy(new Error('Connection terminated: Postgres is silent')),
      );
      watched.add(client);
    }
    socket.setTimeout?.(SILENCE_MS);
  });
  pool.on('release', (_error, client) => {
    liftDeadline(client);
  });
}

export function liftDeadline(client: pg.PoolClient): void {
  socketOf(client).setTimeout?.(0);
}
