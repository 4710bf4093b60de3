import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { personActor, tenantScope, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import { recipientOf } from '../mail/jobs.js';
import type { Outbox } from '../mail/outbox.js';
import type { NewPasswords } from '../passwords/new-passwords.js';
import { allowsMethod } from '../sign-in/policy.js';
import type { Origins } from '../tenancy/origins.js';
import type { IdentityEntrance } from '../tenancy/tenant.js';
import { parseEmail } from './email.js';
import type { Memberships } from './memberships.js';
import type { People } from './people.js';

export interface SignUpInput {
  email: string;
  password: string;
  firstName: string;
  lastName: string;
}

interface Parts extends Pick<Platform, 'db'> {
  origins: Origins;
  people: People;
  memberships: Memberships;
  newPasswords: NewPasswords;
  outbox: Outbox;
  audit: Audit;
}

/** An identity signs themselves up. A known email costs the same hash and the same queued mail. */
export class SignUp {
  constructor(private readonly parts: Parts) {}

  async withPassword(
    { door, directory, named: tenant }: IdentityEntrance,
    input: SignUpInput,
    caller: Caller,
  ): Promise<void> {
    const { db, origins, people, memberships, newPasswords, outbox, audit } = this.parts;
    if (!tenant?.environment.settings.signupEnabled) throw new CanopyError('auth.signup_disabled');
    origins.check(door, tenant, caller);
    if (!allowsMethod(door, tenant, 'password')) throw new CanopyError('auth.method_not_enabled');

    const { firstName, lastName } = input;
    const address = { directoryId: directory.id, email: parseEmail(input.email) };
    const passwordHash = await newPasswords.hash(directory.id, input.password);
    await outbox.chargeRecipient('sign_up', address);

    await db.transaction(async () => {
      const created = await people.create({
        ...address,
        firstName,
        lastName,
        passwordHash,
        selfSignedUp: true,
      });
      if (created) await memberships.join(created.id, tenant);
      const person = created ?? (await people.findByEmail(directory.id, address.email));
      // Never a verification link for a known email: it would verify a password that someone else chose.
      await outbox.enqueue({
        kind: created ? 'verify_email' : 'already_signed_up',
        to: recipientOf(door, address, tenant),
      });
      await audit.record(created ? 'auth.signup' : 'auth.signup_failed', {
        scope: tenantScope(tenant),
        actor: created
          ? personActor(door, created)
          : { type: 'anonymous', id: null, label: address.email },
        resource: person ? { type: 'identity', id: person.id } : undefined,
        metadata: created ? {} : { reason: 'auth.email_taken' },
        caller,
      });
    });
  }
}
