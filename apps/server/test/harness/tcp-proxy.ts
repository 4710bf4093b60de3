import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

const DEFAULT_PORTS = { 'postgres:': 5432, 'postgresql:': 5432, 'redis:': 6379 };

async function listen(onConnection) {
  const server = createServer(onConnection).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** A loopback port that is taken until the test ends, and hangs up on whoever calls. */
export function deadPort() {
  return listen((socket) => socket.destroy());
}

/**
 * Stands between a node and a service, so that a test can take away a service that others share.
 * `url` is the service's URL through the proxy. The port stays taken until the test ends.
 */
export async function startProxy(serviceUrl) {
  const { hostname, port, protocol } = new URL(serviceUrl);
  const sockets = new Set();
  let state = 'open';

  const relay = (from, to) => {
    sockets.add(from.setNoDelay());
    from.on('data', (bytes) => state === 'open' && to.write(bytes));
    from.on('error', () => to.destroy());
    from.on('close', () => {
      sockets.delete(from);
      to.destroy();
    });
  };
  const dropAndBecome = (next) => {
    state = next;
    for (const socket of sockets) socket.destroy();
  };

  const proxyPort = await listen((client) => {
    if (state === 'cut') return client.resetAndDestroy();
    const service = connect(Number(port) || DEFAULT_PORTS[protocol], hostname);
    relay(client, service);
    relay(service, client);
  });
  onTestFinished(() => dropAndBecome('cut'));

  return {
    url: Object.assign(new URL(serviceUrl), { host: `127.0.0.1:${proxyPort}` }).href,
    /** Like a service that has stopped: connections break, and new ones are reset. */
    cut: () => dropAndBecome('cut'),
    /** Like a network that loses every packet: connections stay open, and nothing arrives. */
    silence: () => void (state = 'silent'),
    restore: () => dropAndBecome('open'),
  };
}
