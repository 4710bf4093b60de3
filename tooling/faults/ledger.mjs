import { EXPIRED_PATH } from './balancer.mjs';

/** Twice the longest that the server waits for Postgres: 5 s for a connection, then 10 s of silence. */
export const HUNG_MS = 30_000;

export const KINDS = ['sign-in', 'refresh', 'read', 'sign-out', 'write', 'revoke'];

function kindOf(method, path) {
  if (method === 'GET') return 'read';
  const ends = { login: 'sign-in', refresh: 'refresh', logout: 'sign-out', revoke: 'revoke' };
  return ends[path.split('/').at(-1)] ?? 'write';
}

export const succeeded = ({ status }) => status >= 200 && status < 300;

/** What was sent, what came back, and what the server has promised. */
export class Ledger {
  /** Of clients with a right to succeed. `status` is 0 where no answer came. */
  requests = [];
  /** With the credentials of ended sessions, which must be refused. */
  probes = [];
  /** The id of each identity, and the last names that it may have now. */
  writes = new Map();
  revoked = [];
  closed = [];
  /** The clients that the SDK signed out unasked. */
  signedOut = [];

  /** A `fetch` that records in `list`. `onAnswer` is given the record, the headers and the body. */
  fetchFor(actor, list = this.requests, onAnswer = () => undefined) {
    return async (request) => {
      const path = new URL(request.url).pathname;
      if (path === EXPIRED_PATH) return fetch(request);

      request.headers.set('x-actor', actor);
      const kind = kindOf(request.method, path);
      const record = { actor, kind, status: 0, start: performance.now() };
      try {
        const response = await fetch(request, { signal: AbortSignal.timeout(HUNG_MS) });
        // To its end, so that a body which stalls counts as hung.
        const text = await response.clone().text();
        Object.assign(record, { status: response.status, node: response.headers.get('x-node') });
        onAnswer(record, response.headers, text);
        return response;
      } catch (error) {
        record.hung = error.name === 'TimeoutError';
        throw error;
      } finally {
        list.push(Object.assign(record, { end: performance.now() }));
      }
    };
  }

  /** The requests that began and ended within a phase, which may still be going on. */
  during({ start, end = Infinity }, list = this.requests) {
    return list.filter((request) => request.start >= start && request.end <= end);
  }
}
