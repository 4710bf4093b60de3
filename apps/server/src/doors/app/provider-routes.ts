import { Type, type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { TenantOperator } from '../../core/operators/operator.js';
import type { ProviderChanges } from '../../core/social/provider-admin.js';
import { BUILT_IN_NAMES, kindOf } from '../../core/social/provider-table.js';
import type { SocialProvider } from '../../core/social/provider.entity.js';
import type { Routes } from '../http/routes.js';
import { JsonObject, Nullable, Timestamp, UrlInput } from '../http/schemas.js';
import type { Mount } from '../management/mounts.js';
import { operation } from '../shared/operation.js';

const text = Type.String();
const Credential = Type.String({
  minLength: 1,
  maxLength: 2048,
  pattern: '^\\s*[^\\s\\p{Cc}]\\P{Cc}*\\s*$',
  'x-expected': 'one line of text',
});
const EndpointUrl = Nullable(Type.String({ maxLength: 2048 }));

const Changes = Type.Partial(
  Type.Object({
    client_id: Credential,
    client_secret: Credential,
    redirect_uris: Type.Array(UrlInput, { maxItems: 20 }),
    scopes: Type.Array(
      Type.String({ maxLength: 256, pattern: '^[\\x21-\\x7e]+$', 'x-expected': 'one scope' }),
      { maxItems: 50 },
    ),
    authorization_url: EndpointUrl,
    token_url: EndpointUrl,
    userinfo_url: EndpointUrl,
    provider_metadata: JsonObject,
    enabled: Type.Boolean(),
    trust_email: Type.Boolean({
      description: "Lets a custom provider's `email_verified` link. Needs `directory.manage`",
    }),
  }),
);

const NewProvider = Type.Object({
  ...Changes.properties,
  provider: Type.String({
    pattern: '^[A-Za-z0-9][\\w-]{0,49}$',
    'x-expected': 'up to 50 letters, digits, dashes and underscores',
    description: `One of ${BUILT_IN_NAMES.join(', ')}, or a name of your own`,
  }),
  client_id: Credential,
});

const ProviderConfig = Type.Object(
  {
    id: text,
    app_id: text,
    provider: text,
    client_id: text,
    redirect_uris: Type.Array(text),
    scopes: Type.Array(text),
    authorization_url: text,
    token_url: text,
    userinfo_url: Nullable(text),
    enabled: Type.Boolean(),
    trust_email: Type.Boolean(),
    provider_metadata: JsonObject,
    created_at: Timestamp,
  },
  { description: 'The provider, without its secrets' },
);

const Saved = Type.Object({ message: text, config: ProviderConfig }, { description: 'Saved' });

function changesOf(body: Static<typeof Changes>): ProviderChanges {
  return {
    clientId: body.client_id?.trim(),
    clientSecret: body.client_secret?.trim(),
    redirectUris: body.redirect_uris,
    scopes: body.scopes?.length ? body.scopes : undefined,
    urls: {
      authorization: body.authorization_url ?? undefined,
      token: body.token_url ?? undefined,
      userinfo: body.userinfo_url,
    },
    metadata: body.provider_metadata,
    enabled: body.enabled,
    trustEmail: body.trust_email,
  };
}

function presentProvider(provider: SocialProvider): Static<typeof ProviderConfig> {
  const { urls } = kindOf(provider);
  return {
    id: provider.id,
    app_id: provider.applicationId,
    provider: provider.name,
    client_id: provider.clientId,
    redirect_uris: provider.redirectUris,
    scopes: provider.scopes,
    authorization_url: urls.authorization,
    token_url: urls.token,
    userinfo_url: urls.userinfo,
    enabled: provider.enabled,
    trust_email: provider.trustEmail,
    provider_metadata: { ...provider.metadata },
    created_at: provider.createdAt.toISOString(),
  };
}

export function providerRoutes(app: Routes, core: Core, mount: Mount<TenantOperator>): void {
  const { providerAdmin, socialProviders } = core;
  const all = `${mount.path}/auth/oauth-config`;
  const one = `${all}/:provider`;
  const params = mount.params({ provider: text });
  const view = mount.guard('config.view');
  const manage = mount.guard('config.manage');

  app.post(
    all,
    {
      schema: {
        ...operation(mount, 'PutProvider', 'Add a social provider, or replace one'),
        params: mount.params({}),
        body: NewProvider,
        response: { 200: Saved },
      },
      config: { guard: manage },
    },
    async (request) => {
      const { body } = request;
      const name = body.provider.toLowerCase();
      const provider = await providerAdmin.put(manage.of(request), name, changesOf(body));
      return { message: 'Provider saved', config: presentProvider(provider) };
    },
  );

  app.get(
    all,
    {
      schema: {
        ...operation(mount, 'ListProviders', 'List the social providers'),
        params: mount.params({}),
        response: {
          200: Type.Object({ configs: Type.Array(ProviderConfig) }, { description: 'By name' }),
        },
      },
      config: { guard: view },
    },
    async (request) => ({
      configs: (await socialProviders.of(view.of(request).tenant.application.id)).map(
        presentProvider,
      ),
    }),
  );

  app.get(
    one,
    {
      schema: {
        ...operation(mount, 'GetProvider', 'Get a social provider'),
        params,
        response: { 200: ProviderConfig },
      },
      config: { guard: view },
    },
    async (request) =>
      presentProvider(await providerAdmin.get(view.of(request), request.params.provider)),
  );

  app.patch(
    one,
    {
      schema: {
        ...operation(mount, 'UpdateProvider', 'Change a social provider'),
        description: "Changing a custom one's URLs clears its secret, `trust_email` and links.",
        params,
        body: Changes,
        response: { 200: Saved },
      },
      config: { guard: manage },
    },
    async (request) => {
      const changes = changesOf(request.body);
      const provider = await providerAdmin.update(
        manage.of(request),
        request.params.provider,
        changes,
      );
      return { message: 'Provider updated', config: presentProvider(provider) };
    },
  );

  app.delete(
    one,
    {
      schema: {
        ...operation(mount, 'DeleteProvider', 'Remove a social provider'),
        params,
        response: {
          200: Type.Object({ message: text, provider: text }, { description: 'Removed' }),
        },
      },
      config: { guard: manage },
    },
    async (request) => {
      const { provider } = request.params;
      await providerAdmin.delete(manage.of(request), provider);
      return { message: 'Provider removed', provider };
    },
  );
}
