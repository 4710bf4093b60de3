import type { TObject } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Door } from '../../core/door.js';
import type { LivePrincipal, Principal } from '../../core/sessions/authenticator.js';
import { bearerTokenOf, createGuard, type Guard } from '../http/guard.js';
import type { DoorCookie } from './cookies.js';
import type { LoginStyle } from './login-steps.js';
import type { Naming } from './operation.js';

/** What differs between the Direct and the Portal API, for the routes that they have in common. */
export interface CookieDoor extends Naming {
  door: Door;
  cookies: { refresh: DoorCookie; preAuth: DoorCookie; device: DoorCookie };
  /** The schema of the headers that choose among the cookies. */
  cookieHeaders: TObject;
  login: LoginStyle;
  guards: BearerGuards;
}

export interface BearerGuards {
  signedIn: Guard<Principal>;
  /** Also refuses the token of a session that was logged out of. */
  live: Guard<LivePrincipal>;
}

export function bearerGuards(door: Door, { authenticator }: Core): BearerGuards {
  const schemes = [door === 'portal' ? ('portalBearer' as const) : ('identityBearer' as const)];
  return {
    signedIn: createGuard({ schemes }, (request) =>
      authenticator.authenticate(door, bearerTokenOf(request), request.caller),
    ),
    live: createGuard({ schemes }, async (request) =>
      authenticator.requireLive(
        await authenticator.authenticate(door, bearerTokenOf(request), request.caller),
      ),
    ),
  };
}
