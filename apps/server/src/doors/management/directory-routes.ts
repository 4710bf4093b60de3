import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Membership } from '../../core/people/membership.entity.js';
import { noContent, type Routes } from '../http/routes.js';
import {
  Data,
  Enum,
  Exact,
  IdInput,
  Items,
  NoContent,
  Nullable,
  Timestamp,
} from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { IdentityInput, newIdentityOf, OneIdentity, presentIdentity } from './identity-schemas.js';
import type { Mounts } from './mounts.js';

const MembershipView = Type.Object({
  id: Type.String(),
  identity_id: Type.String(),
  application_id: Type.String(),
  status: Enum(['active', 'removed']),
  environment_ids: Nullable(
    Type.Array(Type.String(), {
      description: 'Null for all. Set for someone who signed up outside the default one',
    }),
  ),
  created_at: Timestamp,
});

function present({
  id,
  personId,
  applicationId,
  status,
  environmentIds,
  createdAt,
}: Membership): Static<typeof MembershipView> {
  return {
    id,
    identity_id: personId,
    application_id: applicationId,
    status,
    environment_ids: environmentIds,
    created_at: createdAt.toISOString(),
  };
}

/** Who is in the Account's Directories, and which Applications each may enter. */
export function directoryRoutes(
  app: Routes,
  { operators, identityAdmin, membershipAdmin }: Core,
  { account: mount }: Mounts,
): void {
  const [view, manage, erase] = [
    mount.guard('identity.view'),
    mount.guard('identity.manage'),
    mount.guard('directory.manage'),
  ];
  const path = `${mount.path}/identities`;
  const params = mount.params({ id: Type.String() });

  app.post(
    path,
    {
      schema: {
        ...operation(mount, 'CreateIdentity', 'Create an identity'),
        description:
          "With `application_id`, as a member, in that Application's Directory. Otherwise in the shared one.",
        body: Exact({ ...IdentityInput.properties, application_id: Type.Optional(IdInput) }),
        response: { 201: OneIdentity },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const applicationId = request.body.application_id;
      const operator =
        applicationId === undefined
          ? manage.of(request)
          : await operators.narrow(manage.of(request), { applicationId });
      return reply.status(201).send({
        data: presentIdentity(await identityAdmin.create(operator, newIdentityOf(request.body))),
      });
    },
  );

  app.delete(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'EraseIdentity', 'Erase a person for good'),
        params,
        response: { 204: NoContent },
      },
      config: { guard: erase },
    },
    (request, reply) => noContent(reply, identityAdmin.erase(erase.of(request), request.params.id)),
  );

  app.get(
    `${path}/:id/app-memberships`,
    {
      schema: {
        ...operation(mount, 'ListMemberships', "List an identity's memberships"),
        params,
        response: { 200: Items(MembershipView, 'The active ones') },
      },
      config: { guard: view },
    },
    async (request) => ({
      items: (await membershipAdmin.list(view.of(request), request.params.id)).map(present),
    }),
  );

  app.post(
    `${path}/:id/app-memberships`,
    {
      schema: {
        ...operation(mount, 'AddMembership', 'Let an identity into an Application'),
        params,
        body: Exact({ application_id: IdInput }),
        response: { 201: Data(MembershipView, 'The membership') },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const operator = await operators.narrow(manage.of(request), {
        applicationId: request.body.application_id,
      });
      return reply
        .status(201)
        .send({ data: present(await membershipAdmin.add(operator, request.params.id)) });
    },
  );

  app.delete(
    `${path}/:id/app-memberships/:appId`,
    {
      schema: {
        ...operation(mount, 'RemoveMembership', 'Remove an identity from an Application'),
        description: 'In an own Directory this erases the person.',
        params: mount.params({ id: Type.String(), appId: Type.String() }),
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const operator = await operators.narrow(manage.of(request), {
        applicationId: request.params.appId,
      });
      return noContent(reply, membershipAdmin.remove(operator, request.params.id));
    },
  );
}
