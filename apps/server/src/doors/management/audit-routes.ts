import Type, { type Static } from 'typebox';
import { CATEGORIES, OUTCOMES, SEVERITIES } from '../../core/audit/actions.js';
import type { AuditEvent } from '../../core/audit/audit-event.entity.js';
import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';
import { Data, Enum, IdParams, JsonObject, Nullable, Timestamp } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { parsePeriod } from '../shared/times.js';
import type { Mounts } from './mounts.js';

const DEFAULT_LIMIT = 50;
const maybeText = Nullable(Type.String());
const filter = Type.Optional(Type.String({ maxLength: 100 }));

const EventView = Type.Object({
  id: Type.String(),
  account_id: maybeText,
  application_id: maybeText,
  environment_id: maybeText,
  actor_id: maybeText,
  actor_type: Type.String(),
  actor_label: maybeText,
  action: Type.String(),
  resource_type: maybeText,
  resource_id: maybeText,
  metadata: JsonObject,
  ip_address: maybeText,
  user_agent: maybeText,
  correlation_id: maybeText,
  outcome: Enum(OUTCOMES),
  category: Enum(CATEGORIES),
  severity: Enum(SEVERITIES),
  created_at: Timestamp,
});

const EventQuery = Type.Object({
  from: filter,
  to: filter,
  action: filter,
  category: Type.Optional(Enum(CATEGORIES)),
  outcome: Type.Optional(Enum(OUTCOMES)),
  actor_id: filter,
  resource_id: filter,
  application_id: filter,
  cursor: filter,
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 200, default: DEFAULT_LIMIT })),
});

const EventPage = Type.Object(
  { items: Type.Array(EventView), pagination: Type.Object({ next_cursor: maybeText }) },
  { description: 'Newest first' },
);

function present(event: AuditEvent): Static<typeof EventView> {
  return {
    id: event.id,
    account_id: event.accountId,
    application_id: event.applicationId,
    environment_id: event.environmentId,
    actor_id: event.actorId,
    actor_type: event.actorType,
    actor_label: event.actorLabel,
    action: event.action,
    resource_type: event.resourceType,
    resource_id: event.resourceId,
    metadata: { ...event.metadata },
    ip_address: event.ipAddress,
    user_agent: event.userAgent,
    correlation_id: event.correlationId,
    outcome: event.outcome,
    category: event.category,
    severity: event.severity,
    created_at: event.createdAt.toISOString(),
  };
}

export function auditRoutes(app: Routes, { auditLog }: Core, { api: mount }: Mounts): void {
  const view = mount.guard('audit.view');
  const path = `${mount.path}/audit-events`;

  app.get(
    path,
    {
      schema: {
        ...operation(mount, 'ListAuditEvents', 'List audit events'),
        description:
          'A member sees the whole Account, and a key its Environment. `from` and `to` are times or dates.',
        querystring: EventQuery,
        response: { 200: EventPage },
      },
      config: { guard: view },
    },
    async (request) => {
      const {
        from,
        to,
        cursor,
        limit = DEFAULT_LIMIT,
        action,
        category,
        outcome,
        ...ids
      } = request.query;
      const { events, nextCursor } = await auditLog.list(view.of(request), {
        match: {
          action,
          category,
          outcome,
          actorId: ids.actor_id,
          resourceId: ids.resource_id,
          applicationId: ids.application_id,
        },
        ...parsePeriod(from, to),
        cursor,
        limit,
      });
      return { items: events.map(present), pagination: { next_cursor: nextCursor } };
    },
  );

  app.get(
    `${path}/:id`,
    {
      schema: {
        ...operation(mount, 'GetAuditEvent', 'Get an audit event'),
        params: IdParams,
        response: { 200: Data(EventView, 'The event') },
      },
      config: { guard: view },
    },
    async (request) => ({ data: present(await auditLog.get(view.of(request), request.params.id)) }),
  );
}
