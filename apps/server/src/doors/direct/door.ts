import type { Core } from '../../core/core.js';
import { originNotAllowed } from '../../core/tenancy/origins.js';
import type { CorsRule } from '../http/cors.js';
import type { Routes } from '../http/routes.js';
import { mountMfa } from '../mfa/mount.js';
import { bearerGuards, type CookieDoor } from '../shared/cookie-door.js';
import { DoorCookie, type CookiePlace } from '../shared/cookies.js';
import { inviteRoutes } from '../shared/invite-routes.js';
import { profileRoutes } from '../shared/profile-routes.js';
import { passwordRoutes } from '../shared/recovery-routes.js';
import { LoginResponse, presentLogin } from './login-response.js';
import { passkeyRoutes } from './passkey-routes.js';
import { SessionHeader, signInRoutes } from './sign-in-routes.js';
import { signUpRoutes } from './sign-up-routes.js';

const PREFIX = '/v1/identity/auth';

export function directCors({ origins }: Core): CorsRule {
  return {
    paths: /^\/v1\/identity\/auth\//,
    origins: {
      allow: (origin) => origins.allowedByAnyApplication(origin),
      refusal: () => originNotAllowed('direct'),
    },
  };
}

/** The Direct API: identities sign in from the team's own form. */
export async function directDoor(app: Routes, core: Core): Promise<void> {
  const place: CookiePlace = { door: 'direct', path: PREFIX, named: true };
  const door: CookieDoor = {
    door: 'direct',
    tag: 'Direct API',
    idPrefix: 'identity',
    cookies: {
      refresh: new DoorCookie('ca_identity_refresh_token', place, core.settings),
      preAuth: new DoorCookie('ca_identity_preauth', place, core.settings),
      device: new DoorCookie('ca_trusted_device', place, core.settings),
    },
    cookieHeaders: SessionHeader,
    login: { schema: LoginResponse, present: (step, reply) => presentLogin(door, step, reply) },
    guards: bearerGuards('direct', core),
  };

  await app.register(
    async (routes: Routes) => {
      signInRoutes(routes, core, door);
      profileRoutes(routes, core, door);
      signUpRoutes(routes, core, door);
      passwordRoutes(routes, core, door);
      inviteRoutes(routes, core, door);
      passkeyRoutes(routes, core, door);
      await mountMfa(routes, core, door);
    },
    { prefix: PREFIX },
  );
}
