import type { Platform } from '../../platform/platform.js';
import type { Factors } from '../mfa/factors.js';
import type { GuessBudget } from '../passwords/guess-budget.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { SocialLinks } from '../social/links.js';
import { isUnproven, type LockedPerson, type People } from './people.js';

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  people: People;
  sessionStore: SessionStore;
  guessBudget: GuessBudget;
  factors: Factors;
  socialLinks: SocialLinks;
}

/** What follows from a change to someone's credentials, whoever makes it. */
export class Credentials {
  constructor(private readonly parts: Parts) {}

  /** Revokes their sessions, and voids their links and the sign-ins that are under way. */
  async signOutEverywhere(person: LockedPerson, keepSessionId?: string): Promise<number> {
    const { people, sessionStore } = this.parts;
    await people.update(person, { credentialEpoch: person.credentialEpoch + 1 });
    return sessionStore.revoke({ personId: person.id, exceptId: keepSessionId });
  }

  async replacePassword(
    person: LockedPerson,
    passwordHash: string | null,
    keepSessionId?: string,
  ): Promise<void> {
    const { db, people, guessBudget } = this.parts;
    await people.update(person, { passwordHash });
    await this.signOutEverywhere(person, keepSessionId);
    await db.afterCommit(() => guessBudget.clear(person));
  }

  async markEmailVerified(person: LockedPerson): Promise<void> {
    if (!person.emailVerifiedAt)
      await this.parts.people.update(person, { emailVerifiedAt: this.parts.clock.now() });
  }

  /** The owner of the mailbox has come by a sign-in code or a provider, and sets no password. */
  proveEmail(person: LockedPerson): Promise<void> {
    return isUnproven(person) ? this.takeOver(person, null) : this.markEmailVerified(person);
  }

  /**
   * The owner of the mailbox sets the password. If the person was a sign-up that nobody had proved,
   * it may have been someone else's, and nothing of it is left to them.
   */
  async takeOver(person: LockedPerson, passwordHash: string | null): Promise<void> {
    if (isUnproven(person)) {
      await this.parts.guessBudget.forgetAddresses(person);
      await this.parts.socialLinks.dropOfPerson(person);
    }
    // Whoever was given the account before the mailbox spoke must not keep a way in that needs no password.
    if (!person.emailVerifiedAt) await this.parts.factors.demotePasskeys(person);
    await this.replacePassword(person, passwordHash);
    await this.markEmailVerified(person);
  }
}
