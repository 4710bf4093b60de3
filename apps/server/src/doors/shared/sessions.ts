import Type, { type Static } from 'typebox';
import type { Session } from '../../core/sessions/session.entity.js';
import { Nullable, Timestamp } from '../http/schemas.js';

export const SessionView = Type.Object({
  id: Type.String(),
  application_id: Type.String(),
  client_id: Nullable(Type.String({ description: 'The OAuth client that holds it, if one does' })),
  ip_address: Nullable(Type.String()),
  user_agent: Nullable(Type.String()),
  created_at: Timestamp,
  expires_at: Timestamp,
  last_used_at: Timestamp,
});

export function presentSession(session: Session): Static<typeof SessionView> {
  return {
    id: session.id,
    application_id: session.applicationId,
    client_id: session.clientId,
    ip_address: session.ipAddress,
    user_agent: session.userAgent,
    created_at: session.createdAt.toISOString(),
    expires_at: session.expiresAt.toISOString(),
    last_used_at: session.rotatedAt.toISOString(),
  };
}
