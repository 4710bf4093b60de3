import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Core } from '../../core/core.js';
import { OAUTH_SCOPES } from '../../core/oauth/client.entity.js';
import { ALGORITHM } from '../../core/tokens/signing-keys.js';
import { CanopyError } from '../../platform/errors.js';
import { readFormBodies } from '../http/body.js';
import { bearerTokenOf } from '../http/guard.js';
import type { Routes } from '../http/routes.js';
import { operation, type Naming } from '../shared/operation.js';
import { AUTH_METHODS, GRANT_TYPES } from './capabilities.js';
import { claimsOf, SCOPE_CLAIMS } from './claims.js';
import { Metadata, UserInfo } from './responses.js';

export const HOSTED_LOGIN: Naming = { tag: 'Hosted Login', idPrefix: 'oauth' };

function discoveryDocument(issuer: string): Record<string, unknown> {
  return {
    issuer,
    authorization_endpoint: `${issuer}/oauth/authorize`,
    token_endpoint: `${issuer}/oauth/token`,
    userinfo_endpoint: `${issuer}/oauth/userinfo`,
    revocation_endpoint: `${issuer}/oauth/revoke`,
    introspection_endpoint: `${issuer}/oauth/introspect`,
    end_session_endpoint: `${issuer}/oauth/logout`,
    jwks_uri: `${issuer}/.well-known/jwks.json`,
    scopes_supported: OAUTH_SCOPES,
    claims_supported: ['iss', ...Object.values(SCOPE_CLAIMS).flat()],
    response_types_supported: ['code'],
    response_modes_supported: ['query', 'fragment', 'form_post'],
    grant_types_supported: GRANT_TYPES,
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: [ALGORITHM],
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: AUTH_METHODS,
    revocation_endpoint_auth_methods_supported: AUTH_METHODS,
    introspection_endpoint_auth_methods_supported: AUTH_METHODS,
    authorization_response_iss_parameter_supported: true,
    request_uri_parameter_supported: false,
  };
}

/** Discovery and userinfo, which need nothing of oidc-provider. */
export async function discoveryRoutes(
  app: Routes,
  { settings, clientSessions }: Core,
): Promise<void> {
  const document = discoveryDocument(settings.publicUrl);
  app.get(
    '/.well-known/openid-configuration',
    {
      schema: {
        ...operation(HOSTED_LOGIN, 'Discover', "Get the OpenID provider's metadata"),
        response: { 200: Metadata },
      },
      config: { guard: 'public' },
    },
    async (_request, reply) => reply.header('cache-control', 'public, max-age=300').send(document),
  );

  async function userinfo(
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<Record<string, unknown>> {
    const bearer = bearerTokenOf(request);
    const token = bearer === undefined ? null : await clientSessions.inspect(bearer);
    if (token?.kind !== 'access') {
      // RFC 6750 names no error to someone who sent no token.
      reply.header('www-authenticate', bearer ? 'Bearer error="invalid_token"' : 'Bearer');
      throw new CanopyError('auth.invalid_token');
    }
    const { person, tenant, session } = token;
    if (!session.scopes.includes('openid')) {
      reply.header('www-authenticate', 'Bearer error="insufficient_scope", scope="openid"');
      throw new CanopyError('auth.permission_denied', { message: 'This needs the scope openid' });
    }
    return claimsOf(person, tenant, session.scopes);
  }

  await app.register(async (routes: Routes) => {
    readFormBodies(routes);
    const schema = operation(
      HOSTED_LOGIN,
      'UserInfo',
      "Get the claims that an access token's scopes open",
    );
    const config = { guard: 'public' } as const;
    routes.get(
      '/oauth/userinfo',
      { schema: { ...schema, response: { 200: UserInfo } }, config },
      userinfo,
    );
    routes.post('/oauth/userinfo', { schema: { hide: true }, config }, userinfo);
  });
}
