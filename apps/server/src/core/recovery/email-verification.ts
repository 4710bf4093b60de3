import type { Platform } from '../../platform/platform.js';
import { ownEntry, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import type { Credentials } from '../people/credentials.js';
import type { Tickets } from '../tickets/tickets.js';
import { readLink, VERIFICATION_LINK, type PresentedLink } from './links.js';

export class EmailVerification {
  constructor(
    private readonly parts: Pick<Platform, 'db'> & {
      tickets: Tickets;
      credentials: Credentials;
      audit: Audit;
    },
  ) {}

  async verify(link: PresentedLink, caller: Caller): Promise<void> {
    const { db, tickets, credentials, audit } = this.parts;
    const ticket = await readLink(tickets, VERIFICATION_LINK, link);
    const { door, scope } = ticket.data;

    await db.transaction(async () => {
      const person = await tickets.lockPerson(ticket);
      // The portal verifies by GET, which a browser may repeat, so its link lasts until it expires.
      if (door !== 'portal') await tickets.spend(ticket);
      if (person.emailVerifiedAt) return;
      await credentials.markEmailVerified(person);
      await audit.record('auth.email_verified', ownEntry(door, person, scope, caller));
    });
  }
}
