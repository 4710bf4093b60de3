import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { ownEntry, principalEntry, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import { recipientOf } from '../mail/jobs.js';
import type { Outbox } from '../mail/outbox.js';
import type { NewPasswords } from '../passwords/new-passwords.js';
import type { PasswordCheck } from '../passwords/password-check.js';
import type { Credentials } from '../people/credentials.js';
import type { People } from '../people/people.js';
import type { Authenticator, LivePrincipal } from '../sessions/authenticator.js';
import type { Tickets } from '../tickets/tickets.js';
import { readLink, RESET_LINK, type PresentedLink } from './links.js';

interface Parts extends Pick<Platform, 'db'> {
  people: People;
  tickets: Tickets;
  authenticator: Authenticator;
  passwordCheck: PasswordCheck;
  newPasswords: NewPasswords;
  credentials: Credentials;
  outbox: Outbox;
  audit: Audit;
}

/** People replace their own password: by a mailed link, or by giving the current one. */
export class PasswordChanges {
  constructor(private readonly parts: Parts) {}

  /** A password that is refused leaves the link unspent. Second factors stay as they are. */
  async reset(link: PresentedLink, password: string, caller: Caller): Promise<void> {
    const { db, tickets, newPasswords, credentials, outbox, audit } = this.parts;
    const ticket = await readLink(tickets, RESET_LINK, link);
    const hash = await newPasswords.hash(ticket.person.directoryId, password);

    await db.transaction(async () => {
      const person = await tickets.lockPerson(ticket);
      await tickets.spend(ticket);
      await credentials.takeOver(person, hash);
      await outbox.enqueue({ kind: 'password_changed', to: ticket.data });
      await audit.record(
        'auth.password_reset',
        ownEntry(ticket.data.door, person, ticket.data.scope, caller),
      );
    });
  }

  /** The session that does it stays signed in. */
  async change(
    principal: LivePrincipal,
    currentPassword: string,
    newPassword: string,
  ): Promise<void> {
    const { db, people, authenticator, passwordCheck, newPasswords, credentials, outbox, audit } =
      this.parts;
    const { door, tenant, caller, sessionId } = principal;
    const entry = principalEntry(principal);
    const guess = {
      target: principal.person,
      password: currentPassword,
      field: 'current_password',
    };
    await audit.recordingRefusal('auth.password_change_failed', entry, () =>
      passwordCheck.verify(guess, caller),
    );
    const hash = await newPasswords.hash(principal.person.directoryId, newPassword, 'new_password');

    await db.transaction(async () => {
      const person = await people.lockUnchanged(principal.person);
      if (!person) throw new CanopyError('auth.invalid_credentials');
      await authenticator.requireLive(principal);
      await credentials.replacePassword(person, hash, sessionId);
      await outbox.enqueue({ kind: 'password_changed', to: recipientOf(door, person, tenant) });
      await audit.record('auth.password_changed', entry);
    });
  }
}
