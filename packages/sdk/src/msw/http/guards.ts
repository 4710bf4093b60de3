import { sessionOfAccessToken } from '../fake/access-tokens.js';
import type { Session, World } from '../fake/model.js';
import { invalidToken, Refusal } from '../fake/refusal.js';

/** Decides who may call a route, before its body is read. */
export interface Guard<Admitted> {
  takesBearer: boolean;
  admit(world: World, request: Request): Admitted;
}

function sessionOf(world: World, { headers }: Request): Session | undefined {
  const [, token] = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '') ?? [];
  return sessionOfAccessToken(world, token);
}

export const anyone: Guard<undefined> = { takesBearer: false, admit: () => undefined };

export const signedOut: Guard<undefined> = {
  takesBearer: false,
  admit(world, request) {
    if (sessionOf(world, request)?.state === 'live')
      throw new Refusal('auth.already_authenticated');
  },
};

export const signedIn: Guard<Session> = {
  takesBearer: true,
  admit(world, request) {
    const session = sessionOf(world, request);
    if (!session) throw invalidToken('The access token is missing, invalid or expired');
    return session;
  },
};

/** Also refuses the token of a session that was logged out of. */
export const live: Guard<Session> = {
  takesBearer: true,
  admit(world, request) {
    const session = signedIn.admit(world, request);
    if (session.state !== 'live') throw invalidToken('This session has ended. Sign in again');
    return session;
  },
};
