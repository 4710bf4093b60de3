import { newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import type { Person } from '../people/person.entity.js';
import { Factor } from './factor.entity.js';

export type NewFactor = Pick<Factor, 'type' | 'label'> &
  Partial<Pick<Factor, 'usedSteps' | 'credentialId' | 'credential' | 'signCount'>> & {
    secret?: string;
  };

/** Factors as they are stored. A TOTP secret is sealed to its row. */
export class Factors {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'clock'>) {}

  /** Oldest first. */
  of({ id }: Pick<Person, 'id'>): Promise<Factor[]> {
    return this.parts.db.manager.find(Factor, {
      where: { personId: id },
      order: { enrolledAt: 'ASC', id: 'ASC' },
    });
  }

  findByCredential(credentialId: string): Promise<Factor | null> {
    return this.parts.db.manager.findOneBy(Factor, { credentialId });
  }

  async insert(person: Person, { secret, ...fields }: NewFactor): Promise<Factor> {
    const { db, keyring, clock } = this.parts;
    const id = newId();
    const factor: Factor = {
      id,
      personId: person.id,
      sealedSecret: secret === undefined ? null : keyring.seal(`factor:${id}`, secret),
      usedSteps: [],
      credentialId: null,
      credential: null,
      signCount: '0',
      enrolledAt: clock.now(),
      lastUsedAt: null,
      ...fields,
    };
    await db.manager.insert(Factor, factor);
    return factor;
  }

  secretOf({ id, sealedSecret }: Factor): string | null {
    return sealedSecret && this.parts.keyring.unseal(`factor:${id}`, sealedSecret);
  }

  /** Their keys stay second factors, but no longer sign in by themselves. */
  async demotePasskeys({ id }: Person): Promise<void> {
    await this.parts.db.query(
      `UPDATE factors SET credential = credential || '{"verifiedUserAtEnrolment": false}' WHERE person_id = $1`,
      [id],
    );
  }

  /** One of the person's, or with no id all of them. */
  async delete(person: Person, id?: string): Promise<void> {
    await this.parts.db.manager.delete(Factor, {
      personId: person.id,
      ...(id !== undefined && { id }),
    });
  }
}
