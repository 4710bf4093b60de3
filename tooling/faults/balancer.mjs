import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Stands for an app's own API that finds every token expired, which makes an SDK client refresh. */
export const EXPIRED_PATH = '/app/expired';

/** Takes the nodes that are up in turn. It never retries: a broken exchange is the client's 502. */
export class Balancer {
  nodes = [];
  #turn = 0;
  #trap;
  #server = createServer((request, response) => {
    this.#pass(request, response).catch(() => response.writeHead(502).end());
  });

  async listen() {
    // So that it never closes a connection just as a client reuses it.
    this.#server.keepAliveTimeout = 0;
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}`;
  }

  /** Kills the node when it has next rotated a refresh token of `actor`'s, and loses that answer. */
  killAtRefresh(node, actor) {
    this.#trap = { node, actor };
  }

  async #pass(request, response) {
    const { method, url } = request;
    if (url === EXPIRED_PATH) return response.writeHead(401).end();

    const body = await buffer(request);
    const nodes = this.nodes.filter(({ isUp }) => isUp);
    const turn = this.#turn++;
    const node = nodes[turn % nodes.length];
    // The throttles stay on, as they are most of Redis's work. No address comes often enough to meet one.
    const address = `198.18.${(turn >> 8) & 255}.${turn & 255}`;
    const headers = { ...request.headers, connection: 'close', 'x-forwarded-for': address };
    const target = { host: '127.0.0.1', port: node.port, path: url, method, headers, agent: false };
    const upstream = forward(target).on('error', () => undefined);
    const [answer] = await once(upstream.end(body), 'response');
    const content = await buffer(answer);

    const isRotation = url.endsWith('/refresh') && answer.statusCode === 200;
    if (isRotation && this.#trap?.node === node && headers['x-actor'] === this.#trap.actor) {
      this.#trap = undefined;
      void node.kill();
      return response.writeHead(502).end();
    }
    delete answer.headers.connection;
    response.writeHead(answer.statusCode, { ...answer.headers, 'x-node': node.name }).end(content);
  }
}
