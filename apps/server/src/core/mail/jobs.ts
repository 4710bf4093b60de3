import { tenantScope, type AuditScope } from '../audit/audit.js';
import type { Door } from '../door.js';
import type { Person } from '../people/person.entity.js';
import type { Tenant } from '../tenancy/tenant.js';

/** Whoever has this email in this Directory when the mail is written, if anyone does. */
export interface Recipient extends Pick<Person, 'directoryId' | 'email'> {
  door: Door;
  /** Those on whose behalf it may be sent. They give the mail its name and its links' base. */
  environmentIds: string[];
  scope: AuditScope;
}

export type LinkMail = 'verify_email' | 'reset_password' | 'already_signed_up';
export type Notice = 'password_changed' | 'factor_added' | 'factor_removed' | 'mfa_reset';

/** What the outbox holds. The words, and any link, are made when it is sent. */
export type MailJob =
  | { kind: LinkMail | Notice; to: Recipient }
  | { kind: 'sign_in_code'; to: Recipient }
  | { kind: 'mfa_code'; code: string; uselessAfter: number; to: Recipient }
  | { kind: 'invite'; token: string; to: Pick<Recipient, 'scope'> };

export function recipientOf(
  door: Door,
  { directoryId, email }: Pick<Person, 'directoryId' | 'email'>,
  tenant: Tenant,
): Recipient {
  return door === 'portal'
    ? { door, directoryId, email, environmentIds: [], scope: { accountId: tenant.account.id } }
    : {
        door,
        directoryId,
        email,
        environmentIds: [tenant.environment.id],
        scope: tenantScope(tenant),
      };
}
