import { refreshSession, revokeSessionsOf } from '../fake/sessions.js';
import { publicJwk } from '../fake/signing-key.js';
import { timestamp } from '../fake/time.js';
import { IDEMPOTENCY_HEADER, optional } from '../http/fields.js';
import { anyone, live, signedIn } from '../http/guards.js';
import { appRoute, type Route } from '../http/route.js';
import { grantAtApp, presentUser } from './app-steps.js';

export const appSessionRoutes: Route[] = [
  appRoute('appRefresh', {
    method: 'post',
    path: '/refresh',
    guard: anyone,
    headers: IDEMPOTENCY_HEADER,
    body: { refresh_token: { min: 1, max: 4096 } },
    handle(call) {
      const { world, request, application, body } = call;
      const key = request.headers.get('idempotency-key') ?? undefined;
      return grantAtApp(call, refreshSession(world, body.refresh_token, key, application));
    },
  }),

  appRoute('appLogout', {
    method: 'post',
    path: '/logout',
    guard: signedIn,
    body: { revoke_all: optional({ type: 'boolean' }) },
    handle(call) {
      const { world, session, body } = call;
      if (body.revoke_all) revokeSessionsOf(world, live.admit(call).person);
      else if (session.state === 'live') session.state = 'closed';
      return { message: 'Logged out successfully' };
    },
  }),

  appRoute('appGetMe', {
    method: 'get',
    path: '/me',
    guard: signedIn,
    handle: ({ world, session }) => ({
      ...presentUser(session.person),
      provider: session.proof.provider ?? 'email',
      created_at: timestamp(session.person.createdAt),
      last_sign_in_at: timestamp(
        (world.sessions.findLast(({ person }) => person === session.person) ?? session).createdAt,
      ),
    }),
  }),

  appRoute('appGetKeys', {
    method: 'get',
    path: '/.well-known/jwks.json',
    guard: anyone,
    handle: async ({ application }) => ({ keys: [await publicJwk(application.id)] }),
  }),
];
