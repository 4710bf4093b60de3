import type { Socket } from 'node:net';
import { CanopyError } from '../../platform/errors.js';
import type { Routes } from './routes.js';

/** Takes over what Node would answer by itself, with no envelope, or hold open during a shutdown. */
export function handleProtocolEdges(app: Routes): void {
  app.addHook('onRequest', async ({ raw, headers }) => {
    if (raw.httpVersion === '1.1' && headers.host === undefined) {
      throw new CanopyError('request.malformed', { message: 'The Host header is missing' });
    }
  });

  // RFC 9110 lets a server ignore an expectation that it does not know.
  app.server.on('checkExpectation', (request, response) =>
    app.server.emit('request', request, response),
  );

  // A browser's preconnect has sent nothing, yet Node does not count it as idle.
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  app.addHook('preClose', async () => {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  });
}
