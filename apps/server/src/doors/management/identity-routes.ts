import Type from 'typebox';
import type { Core } from '../../core/core.js';
import { PERSON_SORTS } from '../../core/people/listing.js';
import type { Routes } from '../http/routes.js';
import { Exact, JsonObject, Nullable, PersonName } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { ExternalId, IdentityView, OneIdentity, presentIdentity } from './identity-schemas.js';
import type { Mount } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';

/** Reading and changing identities, which is the same for an Account and for an Application. */
export function identityRoutes(
  app: Routes,
  { identities, identityAdmin }: Core,
  mount: Mount,
): void {
  const [view, manage] = [mount.guard('identity.view'), mount.guard('identity.manage')];
  const path = `${mount.path}/identities`;
  const params = mount.params({ id: Type.String() });

  app.get(
    path,
    {
      schema: {
        ...operation(mount, 'ListIdentities', 'List identities'),
        description: '`q` searches the email, the names and the external id.',
        querystring: Type.Object({
          ...pageFields(...PERSON_SORTS),
          is_active: Type.Optional(Type.Boolean()),
        }),
        response: { 200: Paged(IdentityView) },
      },
      config: { guard: view },
    },
    async (request) => {
      const { query } = request;
      return presentPage(
        await identities.list(view.of(request), pageRequest(query), { isActive: query.is_active }),
        presentIdentity,
      );
    },
  );

  app.get(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'GetIdentity', 'Get an identity'),
        params,
        response: { 200: OneIdentity },
      },
      config: { guard: view },
    },
    async (request) => ({
      data: presentIdentity(await identities.get(view.of(request), request.params.id)),
    }),
  );

  app.patch(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'UpdateIdentity', 'Change an identity'),
        description:
          '`metadata` is replaced whole. In a shared Directory this also needs `directory.manage`.',
        params,
        body: Exact({
          first_name: Type.Optional(PersonName),
          last_name: Type.Optional(PersonName),
          external_id: Type.Optional(Nullable(ExternalId)),
          metadata: Type.Optional(JsonObject),
          is_active: Type.Optional(Type.Boolean()),
        }),
        response: { 200: OneIdentity },
      },
      config: { guard: manage },
    },
    async (request) => {
      const {
        first_name: firstName,
        last_name: lastName,
        external_id: externalId,
        metadata,
        is_active: isActive,
      } = request.body;
      const changes = { firstName, lastName, externalId, metadata, isActive };
      return {
        data: presentIdentity(
          await identityAdmin.update(manage.of(request), request.params.id, changes),
        ),
      };
    },
  );
}
