import type { Door } from '../door.js';
import type { Members } from '../members/members.js';
import { admits, type Memberships } from '../people/memberships.js';
import type { Person } from '../people/person.entity.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { Entrance, Tenant } from '../tenancy/tenant.js';

/** Which tenants a person may enter: identities by membership, portal users by their Accounts. */
export class Access {
  constructor(
    private readonly parts: { tenancy: Tenancy; members: Members; memberships: Memberships },
  ) {}

  async tenantsOf(person: Person, entrance: Entrance): Promise<Tenant[]> {
    const { tenancy, members, memberships } = this.parts;
    if (entrance.door === 'portal')
      return tenancy.find({ accountIds: await members.accountIdsOf(person.id) });

    const held = await memberships.of(person.id);
    return entrance.tenants.filter((tenant) =>
      held.some((membership) => admits(membership, tenant)),
    );
  }

  /** With sign-up on, authenticating at a named Application joins it. Gives the tenants then open. */
  async joinIfOpen(person: Person, entrance: Entrance): Promise<Tenant[]> {
    if (entrance.door === 'portal' || !entrance.named?.environment.settings.signupEnabled)
      return [];
    await this.parts.memberships.join(person.id, entrance.named);
    return this.tenantsOf(person, entrance);
  }

  /** True if the tenant still exists. Deleting one locks it before its people, so a sign-in does too. */
  holdTenant({ environment }: Tenant): Promise<boolean> {
    return this.parts.tenancy.holdEnvironment(environment.id);
  }

  /** True if they may still enter, which they then may until the transaction ends. */
  hold(door: Door, person: Person, tenant: Tenant): Promise<boolean> {
    const { members, memberships } = this.parts;
    return door === 'portal'
      ? members.hold(person.id, tenant.account.id)
      : memberships.hold(person.id, tenant);
  }
}
