import type { Person } from '../people/person.entity.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { AccessToken } from '../tokens/access-tokens.js';

/** What a sign-in or a refresh hands out. */
export interface Grant {
  person: Person;
  tenant: Tenant;
  access: AccessToken;
  refresh: { token: string; lifetimeSeconds: number };
}
