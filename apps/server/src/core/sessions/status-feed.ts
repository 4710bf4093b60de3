import { addSeconds } from '../../platform/clock.js';
import { invalidInput, notFound } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { formatStatusCursor, parseStatusCursor, type StatusCursor } from './status-cursor.js';

const PAGE_SIZE = 1000;
const FIRST_SESSION_ID = '00000000-0000-0000-0000-000000000000';

/** An entry is kept this long past its `until`, for backends whose clocks are behind. */
export const CLOCK_SKEW_SECONDS = 60;

export interface Status {
  paused: boolean;
  pausedReason: string | null;
  revoked: { sessionId: string; until: Date }[];
  cursor: string;
  hasMore: boolean;
}

interface Snapshot {
  paused: boolean;
  pausedReason: string | null;
  oldestOpen: string;
  next: string;
}

/** Tells an Application's backends which sessions are revoked while their tokens would still verify. */
export class StatusFeed {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  async read(applicationId: string, since: string | undefined): Promise<Status> {
    const { db, clock } = this.parts;
    const given = since ? parseStatusCursor(since) : undefined;
    if (given === null) throw invalidInput('since must be the cursor of an earlier answer');

    // Before the entries are read, so that nothing can fall between the two statements.
    const [snapshot] = await db.query<Snapshot>(
      `SELECT paused_at IS NOT NULL AS paused, paused_reason,
         pg_snapshot_xmin(pg_current_snapshot())::text AS oldest_open,
         pg_snapshot_xmax(pg_current_snapshot())::text AS next
       FROM applications WHERE id = $1`,
      [applicationId],
    );
    if (!snapshot) throw notFound('Application');

    // A cursor from the future is from before a restore into another cluster: start again.
    const cursor = given && given.horizon <= BigInt(snapshot.next) ? given : { horizon: 0n };
    const from = cursor.after ?? { transactionId: cursor.horizon, sessionId: FIRST_SESSION_ID };
    const rows = await db.query<{ sessionId: string; until: Date; transactionId: string }>(
      `SELECT session_id, until, transaction_id FROM revocations
       WHERE application_id = $1 AND (transaction_id, session_id) > ($2, $3) AND until > $4
       ORDER BY transaction_id, session_id LIMIT $5`,
      [
        applicationId,
        String(from.transactionId),
        from.sessionId,
        addSeconds(clock.now(), -CLOCK_SKEW_SECONDS),
        PAGE_SIZE + 1,
      ],
    );

    const revoked = rows.slice(0, PAGE_SIZE);
    const last = rows.length > PAGE_SIZE ? revoked.at(-1) : undefined;
    const next: StatusCursor = {
      // Paging keeps the first page's horizon: what commits late lands behind the page.
      horizon: cursor.after ? cursor.horizon : BigInt(snapshot.oldestOpen),
      after: last && { transactionId: BigInt(last.transactionId), sessionId: last.sessionId },
    };
    const { paused, pausedReason } = snapshot;
    return {
      paused,
      pausedReason,
      revoked,
      cursor: formatStatusCursor(next),
      hasMore: last !== undefined,
    };
  }
}
