import type { Platform } from '../../platform/platform.js';
import type { Message } from '../../platform/smtp.js';
import type { InviteReader } from '../invites/invite-reader.js';
import { admits, type Memberships } from '../people/memberships.js';
import { Person } from '../people/person.entity.js';
import { linkBase, linkUrl, RESET_LINK, VERIFICATION_LINK } from '../recovery/links.js';
import { Account } from '../tenancy/account.entity.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { Tickets } from '../tickets/tickets.js';
import type { LinkMail, MailJob, Recipient } from './jobs.js';
import { codeLetter, inviteLetter, LINK_LETTERS, NOTICES, type Letter } from './letters.js';
import { render } from './render.js';

interface Parts extends Pick<Platform, 'db' | 'settings' | 'clock'> {
  tenancy: Tenancy;
  memberships: Memberships;
  tickets: Tickets;
  inviteReader: InviteReader;
}

/** On whose behalf a mail is sent. */
interface Sender {
  product: string;
  linkBase: string;
}

/** Writes a job's mail. A link is made anew for each attempt, so one that arrives late has its full time. */
export class Composer {
  constructor(private readonly parts: Parts) {}

  /** Null when there is nobody to write to, or nothing to say any more. */
  async compose(job: MailJob): Promise<Message | null> {
    if (job.kind === 'invite') return this.composeInvite(job.token);

    const { directoryId, email } = job.to;
    const person =
      email === null ? null : await this.parts.db.manager.findOneBy(Person, { directoryId, email });
    if (email === null || !person) return null;
    const letter = await this.letterFor(job, person, await this.senderFor(job.to, person));
    return letter && render(email, letter);
  }

  private async letterFor(
    job: Exclude<MailJob, { kind: 'invite' }>,
    person: Person,
    sender: Sender,
  ): Promise<Letter | null> {
    switch (job.kind) {
      case 'verify_email':
      case 'reset_password':
      case 'already_signed_up':
        return this.linkLetter(job.kind, job.to, person, sender);
      case 'mfa_code':
        return this.parts.clock.now().getTime() < job.uselessAfter
          ? codeLetter(sender.product, job.code)
          : null;
      default:
        return NOTICES[job.kind](sender.product);
    }
  }

  private async linkLetter(
    kind: LinkMail,
    to: Recipient,
    person: Person,
    sender: Sender,
  ): Promise<Letter | null> {
    const verifies = kind === 'verify_email';
    if (!person.isActive || (verifies && person.emailVerifiedAt)) return null;
    const { token } = await this.parts.tickets.issue(
      verifies ? VERIFICATION_LINK : RESET_LINK,
      person,
      to,
    );
    return LINK_LETTERS[kind](
      sender.product,
      linkUrl(sender.linkBase, verifies ? 'verify-email' : 'reset-password', token),
    );
  }

  /** Of several Applications, those that the person belongs to speak. */
  private async senderFor(
    { door, environmentIds, scope }: Recipient,
    person: Person,
  ): Promise<Sender> {
    const { db, settings, tenancy, memberships } = this.parts;
    const account =
      door !== 'portal' && 'accountId' in scope
        ? await db.manager.findOneBy(Account, { id: scope.accountId })
        : null;
    const candidates = await tenancy.ofEnvironments(environmentIds);
    const held = await memberships.of(person.id);
    const theirs = candidates.filter((tenant) =>
      held.some((membership) => admits(membership, tenant)),
    );
    const tenants = theirs.length > 0 ? theirs : candidates;
    const name = tenants.length === 1 ? tenants[0]?.application.name : account?.name;
    return { product: name ?? 'Canopy', linkBase: linkBase(settings.publicUrl, account, tenants) };
  }

  private async composeInvite(token: string): Promise<Message | null> {
    const opened = await this.parts.inviteReader.find(token);
    if (!opened?.acceptable) return null;
    const { invite, account, tenant, product, inviterEmail } = opened;
    const base = linkBase(this.parts.settings.publicUrl, tenant && account, tenant ? [tenant] : []);
    const facts = { product, inviter: inviterEmail, isReset: invite.intent === 'password_reset' };
    return render(invite.email, inviteLetter(facts, linkUrl(base, 'accept-invite', token)));
  }
}
