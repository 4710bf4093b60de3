import type { Client } from 'openapi-fetch';
import { bearer, clientAt } from '../auth/connection.js';
import { done, unwrap } from '../http/responses.js';
import { createTransport, type ConnectionOptions } from '../http/transport.js';
import { withBearer } from '../session/controls.js';
import { endsSession, signedOut } from '../session/refusals.js';
import { Session, type SessionDoor } from '../session/session.js';
import type { Tabs } from '../session/tabs.js';
import type { ResultOf, Under } from '../wire.js';

export type AppTokens = ResultOf<'appLogin'>;
/** The person who is signed in at the App API. */
export type AppUser = AppTokens['user'];
export type AppApi = Client<Under<'/auth/{app_id}'>>;

export interface AppConnection {
  session: Session<AppUser>;
  /** With no token. */
  open: AppApi;
  /** With the session's token. */
  own: AppApi;
}

/** The App API hands the refresh token over, so here the store does what a cookie does at the other doors. */
function appDoor(open: AppApi, tabs: Tabs): SessionDoor<AppUser> {
  return {
    keep({ refresh_token = null }) {
      tabs.set('token', refresh_token);
    },
    async refresh(key) {
      const refresh_token = tabs.get('token');
      if (!refresh_token) throw signedOut();
      // Asking again for a lost reply takes the same key, also after a restart.
      await tabs.save?.();
      // A tab that was frozen meanwhile must not put a spent token over a newer one.
      const replaceWith = async (next: string | null): Promise<void> => {
        await tabs.load?.();
        if (tabs.get('token') === refresh_token) tabs.set('token', next);
      };
      try {
        const tokens = await unwrap(
          open.POST('/refresh', {
            params: { header: { 'idempotency-key': key } },
            body: { refresh_token },
          }),
        );
        if (tokens.refresh_token) await replaceWith(tokens.refresh_token);
        return { ...tokens, person: tokens.user };
      } catch (error) {
        if (endsSession(error)) await replaceWith(null);
        throw error;
      }
    },
    async logout(token) {
      await done(open.POST('/logout', { ...bearer(token), body: {} }));
      tabs.set('token', null);
    },
    me: (token) => unwrap(open.GET('/me', bearer(token))),
  };
}

/** `url` is that of one Application's /auth/{app_id}. */
export function connectToApp(options: ConnectionOptions, url: string, tabs: Tabs): AppConnection {
  const send = createTransport(options);
  const open: AppApi = clientAt(url, send);
  const session = new Session(appDoor(open, tabs), tabs);
  return { session, open, own: clientAt(url, withBearer(session, send)) };
}
