import { Type, type Static } from 'typebox';
import type { AuditEvent } from '../../core/audit/audit-event.entity.js';
import { eventTypeOf } from '../../core/audit/event-types.js';
import type { Core } from '../../core/core.js';
import type { TenantOperator } from '../../core/operators/operator.js';
import { ERRORS, type ErrorCode } from '../../platform/errors.js';
import type { Routes } from '../http/routes.js';
import { JsonObject, Nullable, Timestamp } from '../http/schemas.js';
import type { Mount } from '../management/mounts.js';
import { operation } from '../shared/operation.js';
import { parsePeriod } from '../shared/times.js';

const text = Type.String();
const Filter = Type.String({ maxLength: 128 });

const LogRow = Type.Object({
  id: text,
  app_id: Nullable(text),
  category: text,
  event_type: text,
  action: text,
  resource_type: Nullable(text),
  resource_id: Nullable(text),
  actor_type: text,
  actor_id: Nullable(text),
  event_data: JsonObject,
  ip_address: Nullable(text),
  user_agent: Nullable(text),
  success: Type.Boolean(),
  error_message: Nullable(text),
  correlation_id: Nullable(text),
  created_at: Timestamp,
});

const LogPage = Type.Object(
  {
    logs: Type.Array(LogRow),
    total: Type.Integer(),
    limit: Type.Integer(),
    offset: Type.Integer(),
    nextOffset: Nullable(Type.Integer()),
  },
  { description: 'Newest first' },
);

const LogQuery = Type.Partial(
  Type.Object({
    user_id: Type.With(Filter, { description: 'Matches the actor or the subject' }),
    actor_id: Type.With(Filter, { description: 'The same as `user_id`' }),
    event_type: Filter,
    from: Filter,
    to: Filter,
    limit: Type.Integer({ minimum: 1, maximum: 500, description: '100 if left out' }),
    offset: Type.Integer({ minimum: 0 }),
  }),
);

function errorMessageOf({ outcome, metadata }: AuditEvent): string | null {
  const { reason } = metadata as { reason?: string };
  if (outcome === 'success' || reason === undefined) return null;
  return Object.hasOwn(ERRORS, reason) ? ERRORS[reason as ErrorCode][1] : reason;
}

function presentRow(event: AuditEvent): Static<typeof LogRow> {
  const { actorType, actorLabel } = event;
  return {
    id: event.id,
    app_id: event.applicationId,
    category: event.category,
    event_type: eventTypeOf(event),
    action: event.action,
    resource_type: event.resourceType,
    resource_id: event.resourceId,
    actor_type: actorType,
    actor_id: event.actorId,
    event_data: {
      ...((actorType === 'identity' || actorType === 'anonymous') && { email: actorLabel }),
      ...event.metadata,
    },
    ip_address: event.ipAddress,
    user_agent: event.userAgent,
    success: event.outcome === 'success',
    error_message: errorMessageOf(event),
    correlation_id: event.correlationId,
    created_at: event.createdAt.toISOString(),
  };
}

export function auditLogRoutes(
  app: Routes,
  { auditLog }: Core,
  mount: Mount<TenantOperator>,
): void {
  const guard = mount.guard('audit.view');

  app.get(
    `${mount.path}/audit-logs`,
    {
      schema: {
        ...operation(mount, 'ListAuditLogs', "List the Application's events"),
        params: mount.params({}),
        querystring: LogQuery,
        response: { 200: LogPage },
      },
      config: { guard },
    },
    async (request) => {
      const { user_id, actor_id, event_type, from, to, limit = 100, offset = 0 } = request.query;
      const { events, total } = await auditLog.ofApplication(guard.of(request), {
        personId: user_id ?? actor_id,
        eventType: event_type,
        ...parsePeriod(from, to),
        limit,
        offset,
      });
      const nextOffset = offset + limit < total ? offset + limit : null;
      return { logs: events.map(presentRow), total, limit, offset, nextOffset };
    },
  );
}
