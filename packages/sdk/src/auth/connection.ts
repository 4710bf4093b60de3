import createClient, { type Client } from 'openapi-fetch';
import { pathSerializer } from '../http/paths.js';
import { unwrap } from '../http/responses.js';
import {
  baseUrlOf,
  createTransport,
  pageUrl,
  type Send,
  type TransportOptions,
} from '../http/transport.js';
import { withBearer } from '../session/controls.js';
import { isOnAnotherHost } from '../session/refusals.js';
import { Session } from '../session/session.js';
import { createTabs } from '../session/tabs.js';
import type { ResultOf, Under } from '../wire.js';

/** The person who is signed in. */
export type Identity = ResultOf<'identityLogin'>['identity'];

/** Typed as the Direct API. The Portal API has the same shapes on the routes that they share. */
export type AuthApi = Client<Under<'/v1/identity/auth'>>;

/** One door of one server, and the session there. */
export interface Connection {
  baseUrl: string;
  session: Session<Identity>;
  /** With no token. */
  open: AuthApi;
  /** With the session's token. */
  own: AuthApi;
  /** Sends any request to the server with the session's token. */
  sendAsPerson: Send;
}

/** A slug for a cookie that is this origin's alone: tabs can take turns with a cookie only within one origin. */
export function sessionNameFor(...names: (string | undefined)[]): string {
  const page = pageUrl();
  // FNV-1a
  let hash = 0x811c9dc5;
  for (const character of [page && new URL(page).origin, ...names].join(' '))
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x1000193) >>> 0;
  return `s${hash.toString(36)}`;
}

/** A client for the routes of one door, with that door's cookies. */
export function clientAt<Paths extends object>(
  baseUrl: string,
  fetch: Send,
  headers?: Record<string, string | undefined>,
): Client<Paths> {
  return createClient({ baseUrl, credentials: 'include', headers, fetch, pathSerializer });
}

export function bearer(token: string): { headers: Record<string, string> } {
  return { headers: { authorization: `Bearer ${token}` } };
}

export function connect(
  options: TransportOptions,
  prefix: string,
  sessionName?: string,
): Connection {
  const baseUrl = baseUrlOf(options);
  const send = createTransport(options);
  const headers = { 'x-canopy-session': sessionName };
  const clientOf = (fetch: Send): AuthApi => clientAt(baseUrl + prefix, fetch, headers);

  const open = clientOf(send);
  const session = new Session<Identity>(
    {
      refresh: (key) =>
        unwrap(open.POST('/refresh', { params: { header: { 'idempotency-key': key } } })),
      logout: (token) => open.POST('/logout', bearer(token)),
      async me(token) {
        const { id, email, first_name, last_name } = await unwrap(open.GET('/me', bearer(token)));
        return { id, email, first_name, last_name };
      },
      mayLoseCookie: isOnAnotherHost(baseUrl),
    },
    createTabs(`canopy:${baseUrl}${prefix}:${sessionName ?? ''}`),
  );
  const sendAsPerson = withBearer(session, send);

  return { baseUrl, session, open, own: clientOf(sendAsPerson), sendAsPerson };
}
