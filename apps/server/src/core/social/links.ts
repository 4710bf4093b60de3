import type { Platform } from '../../platform/platform.js';
import type { Person } from '../people/person.entity.js';
import type { SocialProvider } from './provider.entity.js';

/** Someone's account at a provider, as one Directory knows it. */
export interface SocialAccount {
  directoryId: string;
  provider: SocialProvider;
  subject: string;
}

/** A custom provider's name is anyone's to choose, so it goes by its id. */
function keysOf({ directoryId, provider, subject }: SocialAccount): string[] {
  return [directoryId, provider.urls ? provider.id : provider.name, subject];
}

/** Which provider accounts sign in as which people. */
export class SocialLinks {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'>) {}

  /** A transaction that no other sign-in of this account overlaps. */
  exclusively<T>(account: SocialAccount, work: () => Promise<T>): Promise<T> {
    return this.parts.db.exclusively(`social-link:${keysOf(account).join(':')}`, work);
  }

  async personIdOf(account: SocialAccount): Promise<string | undefined> {
    const [link] = await this.parts.db.query<{ personId: string }>(
      'SELECT person_id FROM social_links WHERE directory_id = $1 AND provider_key = $2 AND subject = $3',
      keysOf(account),
    );
    return link?.personId;
  }

  async add(account: SocialAccount, person: Person): Promise<void> {
    const { db, clock } = this.parts;
    await db.query(
      `INSERT INTO social_links (directory_id, provider_key, subject, person_id, custom_provider_id, created_at)
       VALUES ($1, $2, $3, $4, $5, $6)`,
      [...keysOf(account), person.id, account.provider.urls && account.provider.id, clock.now()],
    );
  }

  async dropOfPerson({ id }: Person): Promise<void> {
    await this.parts.db.query('DELETE FROM social_links WHERE person_id = $1', [id]);
  }

  async dropOfProvider({ id }: SocialProvider): Promise<void> {
    const { db } = this.parts;
    await db.unhurried(() =>
      db.query('DELETE FROM social_links WHERE custom_provider_id = $1', [id]),
    );
  }
}
