import type { FastifyReply } from 'fastify';
import { Type, type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { LogoutRequest } from '../../core/oauth/logout.js';
import { LIMITS } from '../../core/throttle/limits.js';
import { readFormBodies } from '../http/body.js';
import type { Routes } from '../http/routes.js';
import { IdInput, UrlInput } from '../http/schemas.js';
import type { WebPages } from '../pages/web-pages.js';
import { operation } from '../shared/operation.js';
import { HOSTED_LOGIN } from './discovery-routes.js';
import { BROWSER_RESPONSES } from './responses.js';
import { clearSessionCookies, sessionCookiesOf } from './session-cookies.js';

const LogoutFields = Type.Partial(
  Type.Object({
    id_token_hint: Type.String({ maxLength: 8192 }),
    client_id: IdInput,
    post_logout_redirect_uri: UrlInput,
    state: Type.String({ maxLength: 2048 }),
  }),
);

type Fields = Static<typeof LogoutFields>;

export async function logoutRoutes(app: Routes, core: Core, pages: WebPages): Promise<void> {
  const { oauthLogout, settings } = core;
  const config = { guard: 'public', throttle: LIMITS.authorize } as const;
  const withFields = (path: string, fields: Fields): string => {
    const known = Object.entries(fields).filter(([name]) =>
      Object.hasOwn(LogoutFields.properties, name),
    );
    return `${settings.publicUrl}${path}?${new URLSearchParams(known).toString()}`;
  };

  async function logOut(reply: FastifyReply, fields: Fields, confirmed: boolean): Promise<string> {
    const { request } = reply;
    const logout: LogoutRequest = {
      idTokenHint: fields.id_token_hint,
      clientId: fields.client_id,
      redirectUri: fields.post_logout_redirect_uri,
      state: fields.state,
      cookies: sessionCookiesOf(request),
      confirmed,
    };
    const outcome = await oauthLogout.logOut(logout, request.caller);
    if (outcome.kind === 'ask') return withFields('/sign-out', fields);
    clearSessionCookies(core, reply, outcome.groups);
    return outcome.redirectTo ?? `${settings.publicUrl}/signed-out`;
  }

  app.get(
    '/oauth/logout',
    {
      schema: {
        ...operation(HOSTED_LOGIN, 'Logout', 'Sign the browser out'),
        querystring: LogoutFields,
        response: BROWSER_RESPONSES,
      },
      config,
      exposeHeadRoute: false,
      errorHandler: pages.showError,
    },
    async ({ query }, reply) => reply.redirect(await logOut(reply, query, false), 303),
  );

  app.post(
    '/oauth/api/confirm-logout',
    { schema: { hide: true, body: LogoutFields }, config },
    async ({ body }, reply) => ({ data: { redirect_to: await logOut(reply, body, true) } }),
  );

  await app.register(async (routes: Routes) => {
    readFormBodies(routes);
    // A browser holds its Lax cookie back from another site's POST, and sends it with the GET that follows.
    routes.post(
      '/oauth/logout',
      { schema: { hide: true, body: LogoutFields }, config, errorHandler: pages.showError },
      async ({ body }, reply) => reply.redirect(withFields('/oauth/logout', body), 303),
    );
  });
}
