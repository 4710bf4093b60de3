import { sessionOfAccessToken } from '../fake/access-tokens.js';
import type { Session } from '../fake/model.js';
import { invalidToken, Refusal } from '../fake/refusal.js';
import { belongsAt } from '../fake/sessions.js';
import type { Call } from './route.js';

/** Decides who may call a route, before its body is read. */
export interface Guard<Admitted> {
  takesBearer: boolean;
  admit(call: Call): Admitted;
}

function sessionOf({ world, request: { headers } }: Call): Session | undefined {
  const [, token] = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '') ?? [];
  return sessionOfAccessToken(world, token);
}

export const anyone: Guard<undefined> = { takesBearer: false, admit: () => undefined };

export const signedOut: Guard<undefined> = {
  takesBearer: false,
  admit(call) {
    const session = sessionOf(call);
    if (session?.state === 'live' && belongsAt(session, call.application))
      throw new Refusal('auth.already_authenticated');
  },
};

export const signedIn: Guard<Session> = {
  takesBearer: true,
  admit(call) {
    const session = sessionOf(call);
    if (session && session.proof.door !== (call.application ? 'app' : 'direct'))
      throw new Refusal('auth.wrong_principal');
    if (!session || !belongsAt(session, call.application))
      throw invalidToken('The access token is missing, invalid or expired');
    return session;
  },
};

/** Also refuses the token of a session that was logged out of. */
export const live: Guard<Session> = {
  takesBearer: true,
  admit(call) {
    const session = signedIn.admit(call);
    if (session.state !== 'live') throw invalidToken('This session has ended. Sign in again');
    return session;
  },
};
