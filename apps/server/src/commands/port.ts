import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Settings } from '../platform/config/settings.js';
import { codeOf } from '../platform/errors.js';
import { OperatorError, reasonOf } from '../platform/operator-error.js';

type Place = Pick<Settings, 'mode' | 'host' | 'port'>;

export function cannotListen({ mode, host, port }: Place, error: unknown): OperatorError {
  const setting = mode === 'dev' ? '--port (`npm start -- --port 4001`) or PORT' : 'PORT';
  return new OperatorError(
    codeOf(error) === 'EADDRINUSE'
      ? `Port ${port} is already in use. Stop what is listening there, or choose another with ${setting}.`
      : `Cannot listen on ${host}:${port}: ${reasonOf(error)}. Check ${mode === 'serve' ? 'HOST and ' : ''}${setting}.`,
  );
}

/** Fails before the slow part of a start does anything, and turns port 0 into a free one. */
export async function findPort(place: Place): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(place.port, place.host);
  try {
    await once(probe, 'listening');
  } catch (error) {
    throw cannotListen(place, error);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
