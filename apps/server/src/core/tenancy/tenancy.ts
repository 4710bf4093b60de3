import type { Lookup } from '../../platform/database/lookup.js';
import { notFound } from '../../platform/errors.js';
import { isApplicationId, newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import type { IdentityDoor } from '../door.js';
import { Account } from './account.entity.js';
import { Directory } from './directory.entity.js';
import { Environment } from './environment.entity.js';
import { findTenants, tenantsByEnvironment, type TenantFilter } from './tenant-queries.js';
import { entranceTo, type IdentityEntrance, type PortalEntrance, type Tenant } from './tenant.js';

export interface EntranceNames {
  accountSlug: string;
  applicationSlug?: string;
  environmentSlug?: string;
}

/** Turns the names and ids in a request into tenants. */
export class Tenancy {
  private readonly byEnvironment: Lookup<Tenant>;

  constructor(private readonly parts: Pick<Platform, 'db'>) {
    this.byEnvironment = tenantsByEnvironment(parts.db);
  }

  async identityEntrance(door: IdentityDoor, names: EntranceNames): Promise<IdentityEntrance> {
    const { accountSlug, applicationSlug, environmentSlug } = names;
    const tenants = await this.find({
      accountSlug,
      environmentSlug,
      ...(applicationSlug === undefined ? { directoryKind: 'shared' } : { applicationSlug }),
    });
    const [first] = tenants;
    if (first) {
      const entrance = entranceTo(door, first);
      return applicationSlug === undefined ? { ...entrance, tenants, named: null } : entrance;
    }

    const account = await this.parts.db.manager.findOneBy(Account, { slug: accountSlug });
    if (!account) throw notFound('Account');
    if (applicationSlug !== undefined)
      throw notFound(environmentSlug ? 'Application or Environment' : 'Application');
    if (environmentSlug !== undefined) throw notFound('Environment');
    return {
      door,
      account,
      directory: await this.sharedDirectory(account.id),
      tenants,
      named: null,
    };
  }

  /** An Application's default Environment, or the one that is named. It takes any text. */
  async ofApplication(applicationId: string, environmentSlug?: string): Promise<Tenant> {
    const isWellFormed = isApplicationId(applicationId) && !environmentSlug?.includes('\0');
    const [tenant] = isWellFormed ? await this.find({ applicationId, environmentSlug }) : [];
    if (!tenant) throw notFound(environmentSlug ? 'Application or Environment' : 'Application');
    return tenant;
  }

  async portalEntrance(): Promise<PortalEntrance> {
    const directory = await this.parts.db.manager.findOneByOrFail(Directory, { kind: 'portal' });
    return { door: 'portal', directory };
  }

  async ensurePortalDirectory(): Promise<void> {
    await this.parts.db.query(
      `INSERT INTO directories (id, kind) VALUES ($1, 'portal') ON CONFLICT DO NOTHING`,
      [newId()],
    );
  }

  sharedDirectory(accountId: string): Promise<Directory> {
    return this.parts.db.manager.findOneByOrFail(Directory, { accountId, kind: 'shared' });
  }

  ofEnvironment(environmentId: string): Promise<Tenant | null> {
    return this.byEnvironment.find(environmentId);
  }

  /** Those that exist, each once. */
  async ofEnvironments(ids: string[]): Promise<Tenant[]> {
    const tenants = await Promise.all([...new Set(ids)].map((id) => this.ofEnvironment(id)));
    return tenants.filter((tenant) => tenant !== null);
  }

  /** One tenant for each matching Application that has the Environment, oldest first. */
  find(filter: TenantFilter): Promise<Tenant[]> {
    return findTenants(this.parts.db, filter);
  }

  /** A transaction that changes an Account's structure or members. They take turns, so counts and slugs hold. */
  changing<T>(accountId: string, work: () => Promise<T>): Promise<T> {
    return this.parts.db.exclusively(`account:${accountId}`, work);
  }

  /** True if it exists, which it then does until the transaction ends. */
  async holdEnvironment(id: string): Promise<boolean> {
    return (
      (await this.parts.db.prepared('SELECT 1 FROM environments WHERE id = $1 FOR KEY SHARE', [id]))
        .length > 0
    );
  }

  /** Before a delete, which may take long: no session can be added to these until the transaction ends. */
  async closeEnvironments(where: { id: string } | { applicationId: string }): Promise<void> {
    const { db } = this.parts;
    await db.unhurried(() =>
      db.manager.find(Environment, { where, lock: { mode: 'pessimistic_write' } }),
    );
  }
}
