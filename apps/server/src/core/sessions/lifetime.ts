import { addSeconds, DAY } from '../../platform/clock.js';
import type { Door } from '../door.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { Session } from './session.entity.js';

const REFRESH_TOKEN_DAYS: Record<Door, number> = { direct: 180, portal: 30 };

export type SessionRules = Pick<
  Tenant['environment']['settings'],
  'refreshReuseGraceSeconds' | 'sessionMaxDays' | 'cookieSameSite'
>;

const PORTAL_RULES: SessionRules = {
  refreshReuseGraceSeconds: 0,
  sessionMaxDays: null,
  cookieSameSite: 'lax',
};

/** An Environment's settings are for its identities. They never loosen a portal user's session. */
export function sessionRules(door: Door, { environment }: Tenant): SessionRules {
  return door === 'portal' ? PORTAL_RULES : environment.settings;
}

/** When a refresh token that is issued at `issuedAt` expires, under the Environment's present cap. */
export function refreshExpiry(
  session: Pick<Session, 'door' | 'createdAt'>,
  tenant: Tenant,
  issuedAt: Date,
): Date {
  const { sessionMaxDays } = sessionRules(session.door, tenant);
  const expiry = addSeconds(issuedAt, REFRESH_TOKEN_DAYS[session.door] * DAY);
  const cap =
    sessionMaxDays === null ? expiry : addSeconds(session.createdAt, sessionMaxDays * DAY);
  return cap < expiry ? cap : expiry;
}

export function canRefresh(session: Session, tenant: Tenant, now: Date): boolean {
  return (
    session.state === 'live' && now < session.expiresAt && now < refreshExpiry(session, tenant, now)
  );
}
