import { hasCode } from '../error.js';
import {
  baseUrlOf,
  fetchOf,
  pageUrl,
  type ConnectionOptions,
  type Send,
} from '../http/transport.js';
import { signedOut } from './refusals.js';
import type { Session } from './session.js';
import type { SessionState } from './state.js';

/** The session of a client. None of these needs `this`, so they can be passed around. */
export interface SessionControls<Person> {
  /** The present state. It is the same object until the state changes. */
  getState: () => SessionState<Person>;
  /** Calls `listener` on each change of state, in any tab. Gives the function that stops it. */
  subscribe: (listener: (state: SessionState<Person>) => unknown) => () => void;
  /** Picks up the session from its cookie or its storage, as after a reload. It never rejects: look at the state. */
  restore: () => Promise<SessionState<Person>>;
  /**
   * A valid access token, refreshed if need be, or null if nobody is signed in.
   * It rejects only if the token has expired and the server cannot be asked for another.
   */
  getAccessToken: () => Promise<string | null>;
  /** Signs out in every tab at once, and on the server as soon as it can be reached. It never rejects. */
  signOut: () => Promise<void>;
}

export interface FetchOptions extends ConnectionOptions {
  /** The origins to which `fetch` sends the token, besides the page's own and Canopy's. */
  apiOrigins?: string[];
}

type TokenSource = Pick<Session<{ id: string }>, 'getAccessToken'>;

export function controlsOf<Person extends { id: string }>(
  session: Session<Person>,
): SessionControls<Person> {
  const { state } = session;
  return {
    getState: () => state.current,
    subscribe(listener) {
      // Its own function, so that subscribing twice and stopping once leaves one.
      const entry = (next: SessionState<Person>): unknown => listener(next);
      state.listeners.add(entry);
      return () => void state.listeners.delete(entry);
    },
    restore: () => session.restore(),
    getAccessToken: () => session.getAccessToken(),
    signOut: () => session.signOut(),
  };
}

function bearing(request: Request, token: string): Request {
  request.headers.set('authorization', `Bearer ${token}`);
  return request;
}

/** For Canopy's own routes. A 401 for a wrong password or code is no reason to refresh. */
export function withBearer(session: TokenSource, send: Send): Send {
  return async (request) => {
    const token = await session.getAccessToken();
    if (token === null) throw signedOut();
    try {
      return await send(bearing(request.clone(), token));
    } catch (error) {
      const next = hasCode(error, 'auth.invalid_token') && (await session.getAccessToken(token));
      if (!next || next === token) throw error;
      return send(bearing(request, next));
    }
  };
}

/** For the app's own APIs: `fetch`, with the token for the app's origins and one retry after a 401. */
export function authorizedFetch(session: TokenSource, options: FetchOptions): typeof fetch {
  const send = fetchOf(options);
  const baseUrl = baseUrlOf(options);
  const origins = [baseUrl, pageUrl() ?? baseUrl, ...(options.apiOrigins ?? [])].map(
    (url) => new URL(url).origin,
  );
  return async (input, init) => {
    const request = new Request(
      typeof input === 'string' ? new URL(input, pageUrl()) : input,
      init,
    );
    const { origin } = new URL(request.url);
    const isOurs =
      origin !== 'null' && origins.includes(origin) && !request.headers.has('authorization');
    const token = isOurs ? await session.getAccessToken() : null;
    if (token === null) return send(request);

    const response = await send(bearing(request.clone(), token));
    const next = response.status === 401 && (await session.getAccessToken(token).catch(() => null));
    if (!next || next === token) return response;
    void response.body?.cancel().catch(() => undefined);
    return send(bearing(request, next));
  };
}
