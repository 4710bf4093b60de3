import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Session } from '../../core/sessions/session.entity.js';
import type { Routes } from '../http/routes.js';
import { Data, IdParams, Items, NoContent, Nullable, Timestamp } from '../http/schemas.js';
import { operation, type CookieDoor } from './cookie-door.js';
import { presentProfile, Profile } from './people.js';

const SessionItem = Type.Object({
  id: Type.String(),
  application_id: Type.String(),
  ip_address: Nullable(Type.String()),
  user_agent: Nullable(Type.String()),
  created_at: Timestamp,
  expires_at: Timestamp,
  last_used_at: Timestamp,
  current: Type.Boolean(),
});

function presentSession(session: Session, currentId: string): Static<typeof SessionItem> {
  return {
    id: session.id,
    application_id: session.applicationId,
    ip_address: session.ipAddress,
    user_agent: session.userAgent,
    created_at: session.createdAt.toISOString(),
    expires_at: session.expiresAt.toISOString(),
    last_used_at: session.rotatedAt.toISOString(),
    current: session.id === currentId,
  };
}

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
      return { items: sessions.map((session) => presentSession(session, principal.sessionId)) };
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
    async (request, reply) => {
      await ownSessions.revoke(live.of(request), request.params.id);
      return reply.status(204).send(null);
    },
  );
}
