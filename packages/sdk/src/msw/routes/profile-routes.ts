import { notFound } from '../fake/refusal.js';
import { isLive } from '../fake/sessions.js';
import { timestamp } from '../fake/time.js';
import { live, signedIn } from '../http/guards.js';
import { route, type Route } from '../http/route.js';
import { presentPerson } from './login-steps.js';

export const profileRoutes: Route[] = [
  route('identityGetMe', {
    method: 'get',
    path: '/me',
    guard: signedIn,
    handle: ({ session: { person } }) => ({
      data: {
        ...presentPerson(person),
        avatar_url: null,
        email_verified: person.emailVerified,
        created_at: timestamp(person.createdAt),
      },
    }),
  }),

  route('identityListSessions', {
    method: 'get',
    path: '/sessions',
    guard: signedIn,
    handle: ({ world, session: current }) => ({
      items: world.sessions
        .filter((session) => session.person === current.person && isLive(session))
        .sort((one, other) => one.rotatedAt - other.rotatedAt)
        .reverse()
        .map((session) => ({
          id: session.id,
          application_id: session.application.id,
          client_id: null,
          ip_address: '127.0.0.1',
          user_agent: session.userAgent,
          created_at: timestamp(session.createdAt),
          expires_at: timestamp(session.expiresAt),
          last_used_at: timestamp(session.rotatedAt),
          current: session === current,
        })),
    }),
  }),

  route('identityRevokeSession', {
    method: 'delete',
    path: '/sessions/{id}',
    guard: live,
    handle({ world, params, session: { person } }): undefined {
      const session = world.sessions.find(({ id }) => id === params.id);
      if (session?.person !== person || session.state === 'revoked') throw notFound('Session');
      session.state = 'revoked';
    },
  }),
];
