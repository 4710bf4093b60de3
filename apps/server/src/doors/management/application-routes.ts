import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Tenant } from '../../core/tenancy/tenant.js';
import { noContent, type Routes } from '../http/routes.js';
import { Data, Enum, Exact, Name, NoContent, Slug, UrlInput } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import type { Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';
import { IfMatch, presentVersion, tagged, VersionFields, versionOf } from './versions.js';

const DirectoryKind = Enum(['shared', 'own'], {
  description: 'Whose people it reads. It cannot be changed',
});

const ApplicationView = Type.Object({
  id: Type.String(),
  account_id: Type.String(),
  name: Type.String(),
  slug: Type.String(),
  directory: DirectoryKind,
  settings: Type.Object({
    allowed_origins: Type.Array(Type.String()),
    default_environment_slug: Type.String(),
  }),
  ...VersionFields,
});

const One = Data(ApplicationView, 'The Application');

function present({ application, environment, directory }: Tenant): Static<typeof ApplicationView> {
  return {
    id: application.id,
    account_id: application.accountId,
    name: application.name,
    slug: application.slug,
    directory: directory.kind === 'own' ? 'own' : 'shared',
    settings: {
      allowed_origins: application.allowedOrigins,
      default_environment_slug: environment.slug,
    },
    ...presentVersion(application),
  };
}

export function applicationRoutes(
  app: Routes,
  { applicationAdmin }: Core,
  { account, application }: Mounts,
): void {
  const [list, create] = [account.guard('config.view'), account.guard('application.manage')];
  const [view, manage] = [
    application.guard('config.view'),
    application.guard('application.manage'),
  ];

  app.get(
    `${account.path}/applications`,
    {
      schema: {
        ...operation(account, 'ListApplications', 'List the Applications'),
        querystring: Type.Object(pageFields('name')),
        response: { 200: Paged(ApplicationView) },
      },
      config: { guard: list },
    },
    async (request) =>
      presentPage(
        await applicationAdmin.list(list.of(request), pageRequest(request.query)),
        present,
      ),
  );

  app.post(
    `${account.path}/applications`,
    {
      schema: {
        ...operation(account, 'CreateApplication', 'Create an Application, with two Environments'),
        body: Exact({ name: Name, slug: Type.Optional(Slug), directory: DirectoryKind }),
        response: { 201: One },
      },
      config: { guard: create },
    },
    async (request, reply) => {
      const tenant = await applicationAdmin.create(create.of(request), request.body);
      return reply.status(201).send(tagged(reply, present(tenant)));
    },
  );

  app.get(
    application.path,
    {
      schema: {
        ...operation(account, 'GetApplication', 'Get an Application'),
        response: { 200: One },
      },
      config: { guard: view },
    },
    async (request, reply) => tagged(reply, present(view.of(request).tenant)),
  );

  app.patch(
    application.path,
    {
      schema: {
        ...operation(account, 'UpdateApplication', 'Change an Application'),
        headers: IfMatch,
        body: Exact({
          name: Type.Optional(Name),
          allowed_origins: Type.Optional(Type.Array(UrlInput, { maxItems: 100 })),
          default_environment_slug: Type.Optional(Slug),
        }),
        response: { 200: One },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const {
        name,
        allowed_origins: allowedOrigins,
        default_environment_slug: defaultEnvironmentSlug,
      } = request.body;
      const changes = {
        name,
        allowedOrigins,
        defaultEnvironmentSlug,
        ...versionOf(request.headers),
      };
      return tagged(reply, present(await applicationAdmin.update(manage.of(request), changes)));
    },
  );

  app.delete(
    application.path,
    {
      schema: {
        ...operation(account, 'DeleteApplication', 'Delete an Application'),
        description:
          'With its Environments, keys and memberships. The people of an own Directory are erased.',
        headers: IfMatch,
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    (request, reply) =>
      noContent(reply, applicationAdmin.delete(manage.of(request), versionOf(request.headers))),
  );
}
