import { DAY, secondsBetween } from '../../platform/clock.js';
import { sameBytes } from '../../platform/secrets/keyring.js';
import type { Tenant } from '../tenancy/tenant.js';
import { canRefresh, sessionRules } from './lifetime.js';
import type { Session } from './session.entity.js';

const RETRY_SECONDS = DAY;

/** A genuine refresh token, as it was presented. */
export interface Presented {
  generation: number;
  retryKeyHash: Buffer | null;
}

export type Verdict =
  | { kind: 'rotate' }
  /** An honest second try with the previous token: it gets the same successor again. */
  | { kind: 'repeat'; because: 'idempotency_key' | 'grace' }
  | { kind: 'reuse' }
  | { kind: 'ended' };

/** The session state machine's answer to a genuine refresh token. It changes nothing. */
export function judgeRefresh(
  session: Session,
  tenant: Tenant,
  presented: Presented,
  now: Date,
): Verdict {
  if (session.state === 'revoked') return { kind: 'ended' };

  const because = excuseFor(session, tenant, presented, now);
  // Also for a closed session: the thief may have been first, and may still hold an access token.
  if (presented.generation !== session.generation && !because) return { kind: 'reuse' };
  if (!canRefresh(session, tenant, now)) return { kind: 'ended' };
  return because ? { kind: 'repeat', because } : { kind: 'rotate' };
}

function excuseFor(
  session: Session,
  tenant: Tenant,
  { generation, retryKeyHash }: Presented,
  now: Date,
): 'idempotency_key' | 'grace' | null {
  if (generation !== session.generation - 1) return null;
  // Another node's clock may be ahead, and a negative age would fit into a grace of 0.
  const age = Math.max(0, secondsBetween(session.rotatedAt, now));
  const sameKey =
    retryKeyHash && session.retryKeyHash && sameBytes(retryKeyHash, session.retryKeyHash);
  if (sameKey && age < RETRY_SECONDS) return 'idempotency_key';
  return age < sessionRules(session.door, tenant).refreshReuseGraceSeconds ? 'grace' : null;
}
