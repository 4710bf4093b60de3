import { addSeconds, DAY } from '../../platform/clock.js';
import type { Platform } from '../../platform/platform.js';
import type { TenantOperator } from '../operators/operator.js';

export interface DayCount {
  /** In UTC, such as 2030-01-31. */
  date: string;
  signIns: number;
  failures: number;
}

/** How often identities signed in to an Environment, and how often they failed to. */
export class SignInCounts {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  /**
   * One row for each of the last `days`, today included. A failure can come before an Application is
   * chosen, and then counts for each default Environment of the shared Directory. A key sees none of those.
   */
  async byDay({ account, tenant, apiKey }: TenantOperator, days: number): Promise<DayCount[]> {
    const { db, clock } = this.parts;
    const dates = Array.from({ length: days }, (_, index) =>
      addSeconds(clock.now(), (index + 1 - days) * DAY)
        .toISOString()
        .slice(0, 10),
    );
    const seesUnplaced =
      !apiKey && tenant.environment.isDefault && tenant.directory.kind === 'shared';
    const rows = await db.query<DayCount>(
      `SELECT to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD') AS date,
         (count(*) FILTER (WHERE outcome = 'success'))::integer AS sign_ins,
         (count(*) FILTER (WHERE outcome = 'failure'))::integer AS failures
       FROM audit_events
       WHERE account_id = $1 AND action IN ('auth.login', 'auth.login_failed', 'mfa.challenge_failed')
         AND created_at >= $2 AND actor_type <> 'user'
         AND (environment_id = $3 OR $4 AND environment_id IS NULL)
       GROUP BY 1`,
      [account.id, new Date(dates[0] ?? 0), tenant.environment.id, seesUnplaced],
    );
    return dates.map(
      (date) => rows.find((row) => row.date === date) ?? { date, signIns: 0, failures: 0 },
    );
  }
}
