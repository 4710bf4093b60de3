import type { Person } from '../people/person.entity.js';
import type { Grant } from '../sessions/grant.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { IssuedTicket } from '../tickets/tickets.js';

export type SignInStep =
  | { kind: 'choose-application'; person: Person; ticket: IssuedTicket; tenants: Tenant[] }
  | { kind: 'signed-in'; person: Person; grant: Grant };
