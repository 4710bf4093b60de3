import { addSeconds, DAY } from '../../platform/clock.js';
import type { Platform } from '../../platform/platform.js';
import type { Person } from '../people/person.entity.js';
import type { Tenant } from '../tenancy/tenant.js';

interface Grace {
  startedAt: Date;
  afterReset: boolean;
}

/** Each person's time to enrol in an Environment that requires MFA. */
export class Graces {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  /** The first call starts the grace. The end follows the present setting, so an admin can extend it. */
  async deadline(person: Person, { environment }: Tenant, graceDays: number): Promise<Date> {
    const { startedAt, afterReset } = await this.start(person, environment.id);
    // Where there is no grace, a reset would otherwise leave them as locked out as before.
    return addSeconds(startedAt, Math.max(graceDays, afterReset ? 1 : 0) * DAY);
  }

  async restartFor({ id }: Person): Promise<void> {
    await this.parts.db.query('DELETE FROM mfa_graces WHERE person_id = $1', [id]);
  }

  async restartIn(environmentId: string): Promise<void> {
    const { db } = this.parts;
    await db.unhurried(() =>
      db.query('DELETE FROM mfa_graces WHERE environment_id = $1', [environmentId]),
    );
  }

  private async start(person: Person, environmentId: string): Promise<Grace> {
    const { db, clock } = this.parts;
    const key = [person.id, environmentId];
    const [running] = await db.query<Grace>(
      'SELECT * FROM mfa_graces WHERE person_id = $1 AND environment_id = $2',
      key,
    );
    if (running) return running;

    const grace = {
      startedAt: clock.now(),
      afterReset: person.mfaResetAt !== null && person.mfaSince === null,
    };
    await db.query(
      'INSERT INTO mfa_graces (person_id, environment_id, started_at, after_reset) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING',
      [...key, grace.startedAt, grace.afterReset],
    );
    return grace;
  }
}
