import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import { MAIL_STATUSES, type OutboxRow } from '../../core/mail/outbox.entity.js';
import type { Routes } from '../http/routes.js';
import { Enum, Nullable, Timestamp } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import { presentTime } from '../shared/times.js';
import type { Mounts } from './mounts.js';
import { Paged, pageFields, pageRequest, presentPage } from './paging.js';

const MailView = Type.Object({
  id: Type.String(),
  to: Type.String(),
  kind: Type.String(),
  status: Enum(MAIL_STATUSES),
  attempts: Type.Integer(),
  last_error: Nullable(Type.String()),
  next_attempt_at: Nullable(Timestamp),
  created_at: Timestamp,
});

function present({
  id,
  recipient,
  kind,
  status,
  attempts,
  lastError,
  nextAttemptAt,
  createdAt,
}: OutboxRow): Static<typeof MailView> {
  const times = {
    next_attempt_at: presentTime(nextAttemptAt),
    created_at: createdAt.toISOString(),
  };
  return { id, to: recipient ?? '', kind, status, attempts, last_error: lastError, ...times };
}

export function mailRoutes(app: Routes, { mailLog }: Core, { api: mount }: Mounts): void {
  const view = mount.guard('audit.view');

  app.get(
    `${mount.path}/mail`,
    {
      schema: {
        ...operation(mount, 'ListMail', 'See what became of mail'),
        description:
          'Never its words or links. A member sees the whole Account, and a key its Environment.',
        querystring: Type.Object({ ...pageFields(), status: Type.Optional(Enum(MAIL_STATUSES)) }),
        response: { 200: Paged(MailView) },
      },
      config: { guard: view },
    },
    async (request) =>
      presentPage(
        await mailLog.list(
          view.of(request),
          pageRequest<never>(request.query),
          request.query.status,
        ),
        present,
      ),
  );
}
