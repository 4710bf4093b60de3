import type { Proof } from '../sign-in/proof.js';
import type { AuditAction } from './actions.js';
import type { AuditEvent } from './audit-event.entity.js';

/** The App API's names for sign-in events, the narrowest first. Any other event goes by its action. */
const EVENT_TYPES: [eventType: string, action: AuditAction, method?: Proof['method']][] = [
  ['magic_link_login', 'auth.login', 'email_code'],
  ['oauth_login', 'auth.login', 'social'],
  ['login', 'auth.login'],
  ['oauth_login_failed', 'auth.login_failed', 'social'],
  ['login_failed', 'auth.login_failed'],
  ['signup', 'auth.signup'],
  ['signup_failed', 'auth.signup_failed'],
  ['logout', 'auth.logout'],
  ['logout', 'session.all_revoked'],
  ['email_verified', 'auth.email_verified'],
  ['magic_link_requested', 'auth.code_requested'],
  ['password_reset_requested', 'auth.password_reset_requested'],
  ['password_reset_completed', 'auth.password_reset'],
  ['refresh_token_failed', 'auth.refresh_failed'],
  ['refresh_token_failed', 'auth.refresh_token_reused'],
];

/** An event's type, as an SQL expression over the alias `event`. */
export const EVENT_TYPE_SQL = `CASE ${EVENT_TYPES.map(([eventType, action, method]) => {
  const byMethod = method ? ` AND event.metadata->>'method' = '${method}'` : '';
  return `WHEN event.action = '${action}'${byMethod} THEN '${eventType}'`;
}).join(' ')} ELSE event.action END`;

/** The actions that can have this type, which lets an index narrow a search by it. */
export function actionsOf(eventType: string): string[] {
  return [
    eventType,
    ...EVENT_TYPES.filter(([type]) => type === eventType).map(([, action]) => action),
  ];
}

export function eventTypeOf({ action, metadata }: AuditEvent): string {
  const { method } = metadata as { method?: string };
  return (
    EVENT_TYPES.find((row) => row[1] === action && (row[2] ?? method) === method)?.[0] ?? action
  );
}
