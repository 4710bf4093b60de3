import { newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import type { Email } from './email.js';
import { Person } from './person.entity.js';

export type NewPerson = Pick<Person, 'directoryId' | 'firstName' | 'lastName'> &
  Partial<
    Pick<Person, 'passwordHash' | 'emailVerifiedAt' | 'selfSignedUp' | 'externalId' | 'metadata'>
  > & {
    email: Email;
  };

/** The people of every Directory. */
export class People {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  find(id: string): Promise<Person | null> {
    return this.parts.db.manager.findOneBy(Person, { id });
  }

  findByEmail(directoryId: string, email: Email): Promise<Person | null> {
    return this.parts.db.manager.findOneBy(Person, { directoryId, email });
  }

  /** Null if the Directory has someone with this email or external id. The transaction stays usable. */
  async create(input: NewPerson): Promise<Person | null> {
    const now = this.parts.clock.now();
    const person: Person = {
      id: newId(),
      directoryId: input.directoryId,
      email: input.email,
      emailVerifiedAt: input.emailVerifiedAt ?? null,
      selfSignedUp: input.selfSignedUp ?? false,
      passwordHash: input.passwordHash ?? null,
      credentialEpoch: 0,
      isActive: true,
      firstName: input.firstName,
      lastName: input.lastName,
      avatarUrl: null,
      externalId: input.externalId ?? null,
      metadata: input.metadata ?? {},
      lastSignInAt: null,
      createdAt: now,
      updatedAt: now,
    };
    const result = await this.parts.db.manager
      .createQueryBuilder()
      .insert()
      .into(Person)
      .values(person)
      .orIgnore()
      .returning('id')
      .updateEntity(false)
      .execute();
    return (result.raw as unknown[]).length > 0 ? person : null;
  }

  /** Swaps in a costlier hash of the same password, unless the password has changed meanwhile. */
  async upgradeHash(id: string, from: string, to: string): Promise<void> {
    await this.parts.db.manager.update(Person, { id, passwordHash: from }, { passwordHash: to });
  }

  /**
   * False if they were deactivated, or their credentials changed, since `person` was read. The row
   * stays locked, so a change that comes now waits, and then finds the new session to revoke.
   */
  async noteSignIn({ id, credentialEpoch }: Person): Promise<boolean> {
    const { affected } = await this.parts.db.manager.update(
      Person,
      { id, credentialEpoch, isActive: true },
      { lastSignInAt: this.parts.clock.now() },
    );
    return affected === 1;
  }
}
