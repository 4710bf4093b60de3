import type { ChallengeFactor } from '../mfa/gate.js';
import type { Person } from '../people/person.entity.js';
import type { Grant } from '../sessions/grant.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { IssuedTicket } from '../tickets/tickets.js';

export interface SignedIn {
  kind: 'signed-in';
  person: Person;
  grant: Grant;
  /** Set while MFA is required and they have no factor yet. */
  enrollBy?: Date;
}

export type SignInStep =
  | { kind: 'choose-application'; person: Person; ticket: IssuedTicket; tenants: Tenant[] }
  | { kind: 'challenge'; person: Person; ticket: IssuedTicket; factors: ChallengeFactor[] }
  | SignedIn;
