import type { Caller } from '../caller.js';
import { recipientOf, type Recipient } from '../mail/jobs.js';
import { parseEmail } from '../people/email.js';
import type { LockedPerson, People } from '../people/people.js';
import type { Origins } from '../tenancy/origins.js';
import type { NamedEntrance } from '../tenancy/tenant.js';
import type { Tickets } from '../tickets/tickets.js';
import {
  readLink,
  RESET_LINK,
  VERIFICATION_LINK,
  type LinkKind,
  type PresentedLink,
} from './links.js';
import { codeRefused, type CodePurpose, type MailedCodes } from './mailed-codes.js';

/** A code as someone brings it to an Application. */
export interface PresentedCode {
  entrance: NamedEntrance;
  email: string;
  code: string;
}

/** Word from a mailbox's owner, by a link or by a code, and on whose behalf it was asked for. */
export interface MailboxProof {
  to: Recipient;
  /** Spends it and locks the person. Call it in the transaction that acts on it. */
  redeem(): Promise<LockedPerson>;
}

interface Parts {
  tickets: Tickets;
  mailedCodes: MailedCodes;
  people: People;
  origins: Origins;
}

/** Lets verification and password reset take a link and a code alike. Reading spends neither. */
export class MailboxProofs {
  constructor(private readonly parts: Parts) {}

  read(
    purpose: 'verify_email' | 'reset_password',
    presented: PresentedLink | PresentedCode,
    caller: Caller,
  ): Promise<MailboxProof> {
    return 'token' in presented
      ? this.readLink(purpose === 'verify_email' ? VERIFICATION_LINK : RESET_LINK, presented)
      : this.readCode(purpose, presented, caller);
  }

  private async readLink(kind: LinkKind, link: PresentedLink): Promise<MailboxProof> {
    const { tickets } = this.parts;
    const ticket = await readLink(tickets, kind, link);
    // The portal verifies by GET, which a browser may repeat, so its link lasts until it expires.
    const lasts = kind === VERIFICATION_LINK && ticket.data.door === 'portal';
    return {
      to: ticket.data,
      async redeem(): Promise<LockedPerson> {
        const person = await tickets.lockPerson(ticket);
        if (!lasts) await tickets.spend(ticket);
        return person;
      },
    };
  }

  private async readCode(
    purpose: CodePurpose,
    { entrance, code, ...typed }: PresentedCode,
    caller: Caller,
  ): Promise<MailboxProof> {
    const { mailedCodes, people, origins } = this.parts;
    const { door, directory, named: tenant } = entrance;
    const email = parseEmail(typed.email);
    origins.check(door, tenant, caller);

    const right = await mailedCodes.check({ purpose, tenant, email }, code);
    return {
      to: recipientOf(door, { directoryId: directory.id, email }, tenant),
      async redeem(): Promise<LockedPerson> {
        const person = right.holder && (await people.lockUnchanged(right.holder));
        await right.spend();
        if (!person) throw codeRefused(purpose, 'expired');
        return person;
      },
    };
  }
}
