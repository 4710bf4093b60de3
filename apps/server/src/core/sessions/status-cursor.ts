import { isUuid } from '../../platform/ids.js';

/**
 * A place in the revocation feed, by Postgres transaction id and not by time: `horizon` is the oldest
 * transaction that was still open, so whatever commits late is still at or above it.
 */
export interface StatusCursor {
  horizon: bigint;
  /** Set while more pages follow: the last entry that was handed out. */
  after?: { transactionId: bigint; sessionId: string };
}

const SHAPE = /^(\d{1,18})(?:\.(\d{1,18})\.([0-9a-f-]{36}))?$/;

export function formatStatusCursor({ horizon, after }: StatusCursor): string {
  return after ? `${horizon}.${after.transactionId}.${after.sessionId}` : String(horizon);
}

export function parseStatusCursor(text: string): StatusCursor | null {
  const [, horizon, transactionId, sessionId] = SHAPE.exec(text) ?? [];
  if (horizon === undefined) return null;
  if (transactionId === undefined || sessionId === undefined) return { horizon: BigInt(horizon) };
  if (!isUuid(sessionId)) return null;
  return { horizon: BigInt(horizon), after: { transactionId: BigInt(transactionId), sessionId } };
}
