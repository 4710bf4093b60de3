import { Type, type Static, type TObject } from 'typebox';
import type { Core } from '../../core/core.js';
import type { ClientChanges, ClientWithSecret } from '../../core/oauth/client-admin.js';
import { OAUTH_SCOPES } from '../../core/oauth/client.entity.js';
import { noContent, type Routes } from '../http/routes.js';
import {
  Data,
  Enum,
  Exact,
  IdParams,
  Name,
  NoContent,
  Timestamp,
  UrlInput,
} from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import type { Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';

const ClientType = Enum(['confidential', 'public']);
const RedirectUris = Type.Array(UrlInput, { minItems: 1, maxItems: 20 });
const Scopes = Type.Array(Enum(OAUTH_SCOPES), {
  maxItems: 16,
  description: '`openid` is always among them',
});

const Changes = {
  name: Type.Optional(Name),
  redirect_uris: Type.Optional(RedirectUris),
  post_logout_redirect_uris: Type.Optional(Type.Array(UrlInput, { maxItems: 20 })),
  scopes: Type.Optional(Scopes),
};

const ClientView = Type.Object({
  id: Type.String({ description: 'The same as `client_id`' }),
  client_id: Type.String(),
  client_secret: Type.Optional(Type.String({ description: 'Shown once, when it is made' })),
  issuer: Type.String(),
  environment_id: Type.String(),
  name: Type.String(),
  client_type: ClientType,
  redirect_uris: Type.Array(Type.String()),
  post_logout_redirect_uris: Type.Array(Type.String()),
  scopes: Scopes,
  created_at: Timestamp,
});

function changesOf(body: Static<TObject<typeof Changes>>): ClientChanges {
  return {
    name: body.name,
    redirectUris: body.redirect_uris?.map((uri) => uri.trim()),
    postLogoutRedirectUris: body.post_logout_redirect_uris?.map((uri) => uri.trim()),
    scopes: body.scopes,
  };
}

export function oauthClientRoutes(app: Routes, core: Core, { environment: mount }: Mounts): void {
  const { oauthClientAdmin: admin, settings } = core;
  const all = `${mount.path}/oauth-clients`;
  const one = `${all}/:id`;
  const params = mount.params(IdParams.properties);
  const view = mount.guard('config.view');
  const manage = mount.guard('config.manage');
  const One = Data(ClientView, 'The client');

  const present = ({ client, secret }: ClientWithSecret): Static<typeof ClientView> => ({
    id: client.id,
    client_id: client.id,
    client_secret: secret,
    issuer: settings.publicUrl,
    environment_id: client.environmentId,
    name: client.name,
    client_type: client.secretHash ? 'confidential' : 'public',
    redirect_uris: client.redirectUris,
    post_logout_redirect_uris: client.postLogoutRedirectUris,
    scopes: client.scopes,
    created_at: client.createdAt.toISOString(),
  });

  app.get(
    all,
    {
      schema: {
        ...operation(mount, 'ListOAuthClients', "List an Environment's OAuth clients"),
        params: mount.params({}),
        querystring: Type.Object(pageFields('name')),
        response: { 200: Paged(ClientView) },
      },
      config: { guard: view },
    },
    async (request) =>
      presentPage(await admin.list(view.of(request), pageRequest(request.query)), (client) =>
        present({ client }),
      ),
  );

  app.post(
    all,
    {
      schema: {
        ...operation(mount, 'CreateOAuthClient', 'Register an OAuth client'),
        params: mount.params({}),
        body: Exact({
          ...Changes,
          name: Name,
          client_type: ClientType,
          redirect_uris: RedirectUris,
        }),
        response: { 201: One },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const { name, client_type: type } = request.body;
      const { redirectUris = [], ...rest } = changesOf(request.body);
      const input = { ...rest, name, redirectUris, confidential: type === 'confidential' };
      return reply
        .status(201)
        .send({ data: present(await admin.create(manage.of(request), input)) });
    },
  );

  app.get(
    one,
    {
      schema: {
        ...operation(mount, 'GetOAuthClient', 'Get an OAuth client'),
        params,
        response: { 200: One },
      },
      config: { guard: view },
    },
    async (request) => ({
      data: present({ client: await admin.get(view.of(request), request.params.id) }),
    }),
  );

  app.patch(
    one,
    {
      schema: {
        ...operation(mount, 'UpdateOAuthClient', 'Change an OAuth client'),
        params,
        body: Exact(Changes),
        response: { 200: One },
      },
      config: { guard: manage },
    },
    async (request) => {
      const client = await admin.update(
        manage.of(request),
        request.params.id,
        changesOf(request.body),
      );
      return { data: present({ client }) };
    },
  );

  app.post(
    `${one}/rotate-secret`,
    {
      schema: {
        ...operation(mount, 'RotateOAuthClientSecret', "Replace an OAuth client's secret"),
        params,
        response: { 200: One },
      },
      config: { guard: manage },
    },
    async (request) => ({
      data: present(await admin.rotateSecret(manage.of(request), request.params.id)),
    }),
  );

  app.delete(
    one,
    {
      schema: {
        ...operation(mount, 'DeleteOAuthClient', 'Delete an OAuth client, and revoke its sessions'),
        params,
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    (request, reply) => noContent(reply, admin.delete(manage.of(request), request.params.id)),
  );
}
