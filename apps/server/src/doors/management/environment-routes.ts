import Type from 'typebox';
import type { Core } from '../../core/core.js';
import { noContent, type Routes } from '../http/routes.js';
import { Data, Exact, Name, NoContent, Slug } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import {
  EnvironmentChanges,
  EnvironmentView,
  presentEnvironment,
  settingsOf,
} from './environment-schemas.js';
import type { Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';
import { IfMatch, tagged, versionOf } from './versions.js';

const One = Data(EnvironmentView, 'The Environment');

export function environmentRoutes(
  app: Routes,
  { environmentAdmin }: Core,
  { application, environment }: Mounts,
): void {
  const [list, create] = [
    application.guard('config.view'),
    application.guard('application.manage'),
  ];
  const [view, configure] = [environment.guard('config.view'), environment.guard('config.manage')];
  const remove = environment.guard('application.manage');

  app.get(
    `${application.path}/environments`,
    {
      schema: {
        ...operation(application, 'ListEnvironments', "List an Application's Environments"),
        querystring: Type.Object(pageFields('name')),
        response: { 200: Paged(EnvironmentView) },
      },
      config: { guard: list },
    },
    async (request) =>
      presentPage(
        await environmentAdmin.list(list.of(request), pageRequest(request.query)),
        presentEnvironment,
      ),
  );

  app.post(
    `${application.path}/environments`,
    {
      schema: {
        ...operation(application, 'CreateEnvironment', 'Create an Environment'),
        description: 'Nobody can sign in to it until it has a sign-in method.',
        body: Exact({ name: Name, slug: Type.Optional(Slug) }),
        response: { 201: Data(Type.Object({ environment: EnvironmentView }), 'The Environment') },
      },
      config: { guard: create },
    },
    async (request, reply) => {
      const created = await environmentAdmin.create(create.of(request), request.body);
      return reply.status(201).send({ data: { environment: presentEnvironment(created) } });
    },
  );

  app.get(
    environment.path,
    {
      schema: {
        ...operation(environment, 'GetEnvironment', 'Get an Environment'),
        response: { 200: One },
      },
      config: { guard: view },
    },
    async (request, reply) =>
      tagged(reply, presentEnvironment(view.of(request).tenant.environment)),
  );

  app.patch(
    environment.path,
    {
      schema: {
        ...operation(environment, 'UpdateEnvironment', 'Change an Environment and its settings'),
        headers: IfMatch,
        body: EnvironmentChanges,
        response: { 200: One },
      },
      config: { guard: configure },
    },
    async (request, reply) => {
      const { body, headers } = request;
      const changes = {
        name: body.name,
        slug: body.slug,
        settings: settingsOf(body),
        ...versionOf(headers),
      };
      return tagged(
        reply,
        presentEnvironment(await environmentAdmin.update(configure.of(request), changes)),
      );
    },
  );

  app.delete(
    environment.path,
    {
      schema: {
        ...operation(
          environment,
          'DeleteEnvironment',
          'Delete an Environment that is not the default',
        ),
        headers: IfMatch,
        response: { 204: NoContent },
      },
      config: { guard: remove },
    },
    (request, reply) =>
      noContent(reply, environmentAdmin.delete(remove.of(request), versionOf(request.headers))),
  );
}
