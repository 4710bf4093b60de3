import type { Core } from '../../core/core.js';
import { noContent, type Routes } from '../http/routes.js';
import { IdParams, NoContent } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { Bulk, BulkHeaders } from './bulk.js';
import {
  IdentityInput,
  IdentityView,
  newIdentityOf,
  OneIdentity,
  presentIdentity,
} from './identity-schemas.js';
import type { Mounts } from './mounts.js';

/** Adding identities to the operator's own Application, and removing them. */
export function applicationMemberRoutes(app: Routes, core: Core, { api: mount }: Mounts): void {
  const { identityAdmin, membershipAdmin } = core;
  const manage = mount.guard('identity.manage');
  const path = `${mount.path}/identities`;
  const bulk = new Bulk('identities', IdentityInput, IdentityView);

  app.post(
    path,
    {
      schema: {
        ...operation(mount, 'CreateIdentity', 'Create an identity, and send no mail'),
        body: IdentityInput,
        response: { 201: OneIdentity },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const person = await identityAdmin.create(manage.of(request), newIdentityOf(request.body));
      return reply.status(201).send({ data: presentIdentity(person) });
    },
  );

  app.post(
    `${path}/bulk-create`,
    {
      schema: {
        ...operation(mount, 'CreateIdentities', 'Create up to 200 identities'),
        headers: BulkHeaders,
        body: bulk.body,
        response: bulk.response,
      },
      validatorCompiler: bulk.validatorCompiler,
      config: { guard: manage },
    },
    (request, reply) => {
      const operator = manage.of(request);
      return bulk.answer(core, operator, reply, async (row) =>
        presentIdentity(await identityAdmin.create(operator, newIdentityOf(row))),
      );
    },
  );

  app.delete(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'RemoveIdentity', 'End a membership'),
        description: 'The person stays in a shared Directory, and is erased from an own one.',
        params: IdParams,
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    (request, reply) =>
      noContent(reply, membershipAdmin.remove(manage.of(request), request.params.id)),
  );
}
