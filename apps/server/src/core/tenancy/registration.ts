import { CanopyError, conflict } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { personActor, SYSTEM, tenantScope, type Actor, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import { recipientOf } from '../mail/jobs.js';
import type { Outbox } from '../mail/outbox.js';
import type { Members } from '../members/members.js';
import type { NewPasswords } from '../passwords/new-passwords.js';
import type { Credentials } from '../people/credentials.js';
import { parseEmail, type Email } from '../people/email.js';
import { isUnproven, type NewPerson, type People } from '../people/people.js';
import type { Person } from '../people/person.entity.js';
import { Account } from './account.entity.js';
import type { Provisioning } from './provisioning.js';
import { randomBase36, slugFrom } from './slug.js';
import type { Tenancy } from './tenancy.js';
import type { Tenant } from './tenant.js';

export interface NewAccount {
  accountName: string;
  /** Derived from the name, and made unique, if unset. */
  accountSlug?: string;
  applicationName: string;
  email: string;
  password: string;
  firstName: string;
  lastName: string;
}

interface Parts extends Pick<Platform, 'db' | 'clock' | 'settings'> {
  tenancy: Tenancy;
  provisioning: Provisioning;
  people: People;
  members: Members;
  newPasswords: NewPasswords;
  credentials: Credentials;
  outbox: Outbox;
  audit: Audit;
}

/** Makes an Account with its owner, a shared Application, and that Application's two Environments. */
export class Registration {
  constructor(private readonly parts: Parts) {}

  /** By anyone, where registration is open. The owner signs in once the email is verified. */
  async register(input: NewAccount, caller: Caller): Promise<Tenant> {
    const { db, settings, people, outbox } = this.parts;
    if (settings.registration === 'closed') throw new CanopyError('auth.registration_closed');
    const profile = await this.prepareOwner(input);

    return db.transaction(async () => {
      const owner = await people.create({ ...profile, selfSignedUp: true });
      if (!owner) throw new CanopyError('auth.email_taken');
      const tenant = await this.createAccount(input, owner, personActor('portal', owner), caller);
      await outbox.enqueue({ kind: 'verify_email', to: recipientOf('portal', owner, tenant) });
      return tenant;
    });
  }

  /** By whoever runs the server, who vouches for the email. A portal user who exists keeps their password. */
  async createForOperator(input: NewAccount): Promise<{ tenant: Tenant; passwordWasSet: boolean }> {
    const { db, clock, people, credentials } = this.parts;
    const profile = await this.prepareOwner(input);

    return db.transaction(async () => {
      const known = await people.findByEmail(profile.directoryId, profile.email);
      const owner = known ?? (await people.create({ ...profile, emailVerifiedAt: clock.now() }));
      if (!owner) throw new CanopyError('auth.email_taken');
      // Whoever made that sign-up may not own the address, and must not be handed an Account.
      const squatted = known !== null && isUnproven(known);
      if (squatted) await credentials.takeOver(await people.lock(known), profile.passwordHash);
      return {
        tenant: await this.createAccount(input, owner, SYSTEM, null),
        passwordWasSet: !known || squatted,
      };
    });
  }

  private async prepareOwner({
    email,
    password,
    firstName,
    lastName,
  }: NewAccount): Promise<NewPerson & { email: Email; passwordHash: string }> {
    const { directory } = await this.parts.tenancy.portalEntrance();
    const profile = { directoryId: directory.id, email: parseEmail(email), firstName, lastName };
    return { ...profile, passwordHash: await this.parts.newPasswords.hash(directory.id, password) };
  }

  private async createAccount(
    input: NewAccount,
    owner: Person,
    actor: Actor,
    caller: Caller | null,
  ): Promise<Tenant> {
    const { provisioning, members, audit } = this.parts;
    const { accountName: name, applicationName } = input;
    const account = await provisioning.createAccount({ name, slug: await this.freeSlug(input) });
    const tenant = await provisioning.createApplication(account, {
      name: applicationName,
      slug: slugFrom(applicationName),
      directory: 'shared',
    });
    await members.add(owner.id, account.id, 'owner');
    await audit.record('account.created', {
      scope: tenantScope(tenant),
      actor,
      resource: { type: 'account', id: account.id },
      metadata: { name, slug: account.slug, owner: owner.email },
      caller,
    });
    return tenant;
  }

  /** The lock lasts until the registration commits, so two of one name cannot choose the same slug. */
  private freeSlug({ accountName, accountSlug }: NewAccount): Promise<string> {
    const { db } = this.parts;
    const slug = accountSlug ?? slugFrom(accountName);
    return db.exclusively(`account-slug:${slug}`, async () => {
      if (!(await db.manager.existsBy(Account, { slug }))) return slug;
      if (accountSlug !== undefined)
        throw conflict(`There already is an Account with the slug ${slug}`);
      return `${slug}-${randomBase36(6)}`;
    });
  }
}
