import type { Platform } from '../../platform/platform.js';
import { ownEntry, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import type { Credentials } from '../people/credentials.js';
import type { PresentedLink } from './links.js';
import type { MailboxProofs, PresentedCode } from './mailbox-proofs.js';

interface Parts extends Pick<Platform, 'db'> {
  mailboxProofs: MailboxProofs;
  credentials: Credentials;
  audit: Audit;
}

export class EmailVerification {
  constructor(private readonly parts: Parts) {}

  async verify(presented: PresentedLink | PresentedCode, caller: Caller): Promise<void> {
    const { db, mailboxProofs, credentials, audit } = this.parts;
    const proof = await mailboxProofs.read('verify_email', presented, caller);
    const { door, scope } = proof.to;

    await db.transaction(async () => {
      const person = await proof.redeem();
      if (person.emailVerifiedAt) return;
      await credentials.markEmailVerified(person);
      await audit.record('auth.email_verified', ownEntry(door, person, scope, caller));
    });
  }
}
