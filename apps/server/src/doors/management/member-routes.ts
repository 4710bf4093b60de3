import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { PortalUser } from '../../core/members/member-admin.js';
import { ROLES } from '../../core/members/roles.js';
import { PERSON_SORTS } from '../../core/people/listing.js';
import { noContent, type Routes } from '../http/routes.js';
import { Data, Enum, Exact, NoContent, Timestamp } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { PersonSummary, presentPerson } from '../shared/people.js';
import type { Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';

const MemberView = Type.Object({
  ...PersonSummary.properties,
  role: Enum(ROLES),
  created_at: Timestamp,
});

function present(user: PortalUser): Static<typeof MemberView> {
  return {
    ...presentPerson(user),
    role: user.member.role,
    created_at: user.member.createdAt.toISOString(),
  };
}

export function memberRoutes(app: Routes, { memberAdmin }: Core, { account: mount }: Mounts): void {
  const [view, manage] = [mount.guard('member.view'), mount.guard('member.manage')];
  const path = `${mount.path}/members`;
  const params = mount.params({ id: Type.String({ description: "The portal user's id" }) });
  const response = { 200: Data(MemberView, 'The member') };

  app.get(
    path,
    {
      schema: {
        ...operation(mount, 'ListMembers', 'List the members'),
        querystring: Type.Object(pageFields(...PERSON_SORTS)),
        response: { 200: Paged(MemberView) },
      },
      config: { guard: view },
    },
    async (request) =>
      presentPage(await memberAdmin.list(view.of(request), pageRequest(request.query)), present),
  );

  app.get(
    `${path}/:id`,
    {
      schema: { ...operation(mount, 'GetMember', 'Get a member'), params, response },
      config: { guard: view },
    },
    async (request) => ({
      data: present(await memberAdmin.get(view.of(request), request.params.id)),
    }),
  );

  app.patch(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'UpdateMember', "Change a member's role"),
        params,
        body: Exact({ role: Enum(ROLES) }),
        response,
      },
      config: { guard: manage },
    },
    async (request) => ({
      data: present(
        await memberAdmin.changeRole(manage.of(request), request.params.id, request.body.role),
      ),
    }),
  );

  app.delete(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'RemoveMember', 'Remove a member'),
        params,
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    (request, reply) => noContent(reply, memberAdmin.remove(manage.of(request), request.params.id)),
  );
}
