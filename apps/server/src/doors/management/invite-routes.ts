import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { IdentityInvitee, SentInvite } from '../../core/invites/invite-admin.js';
import {
  INTENTS,
  INVITE_STATUSES,
  statusOf,
  type Invite,
} from '../../core/invites/invite.entity.js';
import { ROLES } from '../../core/members/roles.js';
import type { Guard } from '../http/guard.js';
import type { Operator } from '../../core/operators/operator.js';
import { noContent, type Routes } from '../http/routes.js';
import {
  Data,
  EmailInput,
  Enum,
  Exact,
  NoContent,
  PersonName,
  Timestamp,
} from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { Bulk, BulkHeaders } from './bulk.js';
import type { Mount, Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';

const AcceptUrl = Type.Optional(
  Type.String({
    description: "For an identity, shown this once. It is not the mail's link, and proves no email",
  }),
);

const InviteView = Type.Object({
  id: Type.String(),
  email: Type.String(),
  intent: Enum(INTENTS),
  role: Type.Optional(Enum(ROLES)),
  first_name: Type.String(),
  last_name: Type.String(),
  status: Enum(INVITE_STATUSES),
  expires_at: Timestamp,
  invited_by: Type.String({ description: 'The id of a portal user or of an API key' }),
  created_at: Timestamp,
});

const SentView = Type.Object({ ...InviteView.properties, accept_url: AcceptUrl });
const Created = { 201: Data(SentView, 'The invite') };

const InviteeFields = {
  email: EmailInput,
  first_name: Type.Optional(PersonName),
  last_name: Type.Optional(PersonName),
};

const IdentityInviteInput = Exact({
  ...InviteeFields,
  intent: Type.Optional(
    Enum(['activate', 'password_reset'], {
      description: 'In a shared Directory a reset also needs `directory.manage`',
    }),
  ),
  send_email: Type.Optional(Type.Boolean({ default: true })),
});

function inviteeOf(body: Static<typeof IdentityInviteInput>): IdentityInvitee {
  return {
    email: body.email,
    firstName: body.first_name,
    lastName: body.last_name,
    intent: body.intent,
    sendEmail: body.send_email,
  };
}

function present({ clock }: Core, invite: Invite): Static<typeof InviteView> {
  return {
    id: invite.id,
    email: invite.email,
    intent: invite.intent,
    role: invite.role ?? undefined,
    first_name: invite.firstName,
    last_name: invite.lastName,
    status: statusOf(invite, clock.now()),
    expires_at: invite.expiresAt.toISOString(),
    invited_by: invite.issuerId,
    created_at: invite.createdAt.toISOString(),
  };
}

function presentSent(core: Core, { invite, acceptUrl }: SentInvite): Static<typeof SentView> {
  return { ...present(core, invite), accept_url: acceptUrl ?? undefined };
}

/** What identity invites and member invites have in common: all but their making. */
function sentInviteRoutes(
  app: Routes,
  core: Core,
  mount: Mount,
  path: string,
  { view, manage }: Record<'view' | 'manage', Guard<Operator>>,
): void {
  const { inviteList, inviteAdmin } = core;
  const params = mount.params({ id: Type.String() });

  app.get(
    path,
    {
      schema: {
        ...operation(mount, 'ListInvites', 'List invites'),
        querystring: Type.Object({
          ...pageFields('email'),
          status: Type.Optional(Enum(INVITE_STATUSES)),
        }),
        response: { 200: Paged(InviteView) },
      },
      config: { guard: view },
    },
    async (request) => {
      const page = await inviteList.list(
        view.of(request),
        pageRequest(request.query),
        request.query.status,
      );
      return presentPage(page, (invite) => present(core, invite));
    },
  );

  app.get(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'GetInvite', 'Get an invite'),
        params,
        response: { 200: Data(InviteView, 'The invite') },
      },
      config: { guard: view },
    },
    async (request) => ({
      data: present(core, await inviteList.get(view.of(request), request.params.id)),
    }),
  );

  app.post(
    `${path}/:id/resend`,
    {
      schema: {
        ...operation(mount, 'ResendInvite', 'Send an invite again, with a new link and lifetime'),
        params,
        response: {
          200: Data(
            Type.Object({ message: Type.String(), accept_url: AcceptUrl }),
            'The earlier links are dead',
          ),
        },
      },
      config: { guard: manage },
    },
    async (request) => {
      const { acceptUrl } = await inviteAdmin.resend(manage.of(request), request.params.id);
      return { data: { message: 'Invite sent again', accept_url: acceptUrl ?? undefined } };
    },
  );

  app.delete(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'RevokeInvite', 'Revoke an invite'),
        params,
        response: { 204: NoContent },
      },
      config: { guard: manage },
    },
    (request, reply) => noContent(reply, inviteAdmin.revoke(manage.of(request), request.params.id)),
  );
}

export function identityInviteRoutes(app: Routes, core: Core, { api: mount }: Mounts): void {
  const manage = mount.guard('identity.manage');
  const path = `${mount.path}/identity-invites`;
  const bulk = new Bulk('invites', IdentityInviteInput, SentView);

  app.post(
    path,
    {
      schema: {
        ...operation(mount, 'CreateInvite', 'Invite an identity'),
        body: IdentityInviteInput,
        response: Created,
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const sent = await core.inviteAdmin.inviteIdentity(
        manage.of(request),
        inviteeOf(request.body),
      );
      return reply.status(201).send({ data: presentSent(core, sent) });
    },
  );

  app.post(
    `${path}/bulk-create`,
    {
      schema: {
        ...operation(mount, 'CreateInvites', 'Invite up to 200 identities'),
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
        presentSent(core, await core.inviteAdmin.inviteIdentity(operator, inviteeOf(row))),
      );
    },
  );

  sentInviteRoutes(app, core, mount, path, { view: mount.guard('identity.view'), manage });
}

export function memberInviteRoutes(app: Routes, core: Core, { account: mount }: Mounts): void {
  const manage = mount.guard('member.manage');
  const path = `${mount.path}/member-invites`;

  app.post(
    path,
    {
      schema: {
        ...operation(mount, 'CreateInvite', 'Invite a member by mail'),
        body: Exact({ ...InviteeFields, role: Enum(ROLES) }),
        response: Created,
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const { role, ...invitee } = request.body;
      const sent = await core.inviteAdmin.inviteMember(
        manage.of(request),
        inviteeOf(invitee),
        role,
      );
      return reply.status(201).send({ data: presentSent(core, sent) });
    },
  );

  sentInviteRoutes(app, core, mount, path, { view: mount.guard('member.view'), manage });
}
