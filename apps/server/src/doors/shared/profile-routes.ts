import Type from 'typebox';
import type { Core } from '../../core/core.js';
import { noContent, type Routes } from '../http/routes.js';
import { Data, IdParams, Items, NoContent } from '../http/schemas.js';
import type { CookieDoor } from './cookie-door.js';
import { operation } from './operation.js';
import { presentProfile, Profile } from './people.js';
import { presentSession, SessionView } from './sessions.js';

const SessionItem = Type.Object({ ...SessionView.properties, current: Type.Boolean() });

/** A signed-in person's profile and sessions. */
export function profileRoutes(app: Routes, { ownSessions }: Core, door: CookieDoor): void {
  const { signedIn, live } = door.guards;

  app.get(
    '/me',
    {
      schema: {
        ...operation(door, 'GetMe', 'Get your profile'),
        response: { 200: Data(Profile, 'The profile') },
      },
      config: { guard: signedIn },
    },
    async (request) => ({ data: presentProfile(signedIn.of(request).person) }),
  );

  app.get(
    '/sessions',
    {
      schema: {
        ...operation(door, 'ListSessions', 'List your live sessions'),
        response: { 200: Items(SessionItem, 'The 200 that were used last') },
      },
      config: { guard: signedIn },
    },
    async (request) => {
      const principal = signedIn.of(request);
      const sessions = await ownSessions.list(principal);
      return {
        items: sessions.map((session) => ({
          ...presentSession(session),
          current: [session.id, session.parentId].includes(principal.sessionId),
        })),
      };
    },
  );

  app.delete(
    '/sessions/:id',
    {
      schema: {
        ...operation(door, 'RevokeSession', 'Revoke one of your sessions'),
        params: IdParams,
        response: { 204: NoContent },
      },
      config: { guard: live },
    },
    (request, reply) => noContent(reply, ownSessions.revoke(live.of(request), request.params.id)),
  );
}
