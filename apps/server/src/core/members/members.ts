import type { Platform } from '../../platform/platform.js';
import { Member } from './member.entity.js';
import { PERMISSIONS, type Permission, type Role } from './roles.js';

/** Which portal users belong to which Accounts. */
export class Members {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  /** Someone who is a member already keeps their role. */
  async add(personId: string, accountId: string, role: Role): Promise<void> {
    await this.parts.db.query(
      `INSERT INTO members (person_id, account_id, role, created_at) VALUES ($1, $2, $3, $4)
       ON CONFLICT (person_id, account_id) DO NOTHING`,
      [personId, accountId, role, this.parts.clock.now()],
    );
  }

  find(personId: string, accountId: string): Promise<Member | null> {
    return this.parts.db.manager.findOneBy(Member, { personId, accountId });
  }

  async accountIdsOf(personId: string): Promise<string[]> {
    return (await this.parts.db.manager.findBy(Member, { personId })).map(
      ({ accountId }) => accountId,
    );
  }

  async permissionsOf(personId: string, accountId: string): Promise<readonly Permission[]> {
    const member = await this.find(personId, accountId);
    return member ? PERMISSIONS[member.role] : [];
  }

  /** True if they are a member, which they then stay until the transaction ends. */
  async hold(personId: string, accountId: string): Promise<boolean> {
    const rows = await this.parts.db.query(
      'SELECT 1 FROM members WHERE person_id = $1 AND account_id = $2 FOR SHARE',
      [personId, accountId],
    );
    return rows.length > 0;
  }
}
