import type { SelectQueryBuilder } from 'typeorm';
import { notFound } from '../../platform/errors.js';
import { isApplicationId, newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import type { IdentityDoor } from '../door.js';
import { Account } from './account.entity.js';
import { Application } from './application.entity.js';
import { Directory } from './directory.entity.js';
import { Environment } from './environment.entity.js';
import { entranceTo, type IdentityEntrance, type PortalEntrance, type Tenant } from './tenant.js';

export interface EntranceNames {
  accountSlug: string;
  applicationSlug?: string;
  environmentSlug?: string;
}

export interface TenantFilter {
  accountIds?: string[];
  directoryId?: string;
  applicationId?: string;
  applicationSlug?: string;
  /** The default Environment if unset. */
  environmentSlug?: string;
}

/** Turns the names and ids in a request into tenants. */
export class Tenancy {
  constructor(private readonly parts: Pick<Platform, 'db'>) {}

  async identityEntrance(door: IdentityDoor, names: EntranceNames): Promise<IdentityEntrance> {
    const { manager } = this.parts.db;
    const { accountSlug, applicationSlug, environmentSlug } = names;
    const account = await manager.findOneBy(Account, { slug: accountSlug });
    if (!account) throw notFound('Account');

    if (applicationSlug !== undefined) {
      const [named] = await this.find({
        accountIds: [account.id],
        applicationSlug,
        environmentSlug,
      });
      if (!named) throw notFound(environmentSlug ? 'Application or Environment' : 'Application');
      return entranceTo(door, named);
    }

    const directory = await this.sharedDirectory(account.id);
    const tenants = await this.find({ directoryId: directory.id, environmentSlug });
    if (environmentSlug !== undefined && tenants.length === 0) throw notFound('Environment');
    return { door, account, directory, tenants, named: null };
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

  async ofEnvironment(environmentId: string): Promise<Tenant | null> {
    const [tenant] = await this.ofEnvironments([environmentId]);
    return tenant ?? null;
  }

  ofEnvironments(ids: string[]): Promise<Tenant[]> {
    return load(this.select().where('environment.id = ANY(:ids)', { ids }));
  }

  /** One tenant for each matching Application that has the Environment, oldest first. */
  find(filter: TenantFilter): Promise<Tenant[]> {
    const query = this.select()
      .where(
        filter.environmentSlug === undefined
          ? 'environment.isDefault'
          : 'environment.slug = :environmentSlug',
      )
      .setParameters(filter)
      .orderBy('application.createdAt')
      .addOrderBy('environment.id');
    if (filter.accountIds) query.andWhere('account.id = ANY(:accountIds)');
    if (filter.directoryId !== undefined) query.andWhere('directory.id = :directoryId');
    if (filter.applicationId !== undefined) query.andWhere('application.id = :applicationId');
    if (filter.applicationSlug !== undefined) query.andWhere('application.slug = :applicationSlug');
    return load(query);
  }

  /** A transaction that changes an Account's structure or members. They take turns, so counts and slugs hold. */
  changing<T>(accountId: string, work: () => Promise<T>): Promise<T> {
    return this.parts.db.exclusively(`account:${accountId}`, work);
  }

  /** True if it exists, which it then does until the transaction ends. */
  async holdEnvironment(id: string): Promise<boolean> {
    return (
      (await this.parts.db.query('SELECT 1 FROM environments WHERE id = $1 FOR KEY SHARE', [id]))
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

  private select(): SelectQueryBuilder<Environment> {
    return this.parts.db.manager
      .createQueryBuilder(Environment, 'environment')
      .innerJoinAndMapOne(
        'environment.application',
        Application,
        'application',
        'application.id = environment.applicationId',
      )
      .innerJoinAndMapOne(
        'environment.account',
        Account,
        'account',
        'account.id = application.accountId',
      )
      .innerJoinAndMapOne(
        'environment.directory',
        Directory,
        'directory',
        'directory.id = application.directoryId',
      );
  }
}

async function load(query: SelectQueryBuilder<Environment>): Promise<Tenant[]> {
  const rows = (await query.getMany()) as (Environment & Omit<Tenant, 'environment'>)[];
  return rows.map(({ account, application, directory, ...environment }) => ({
    account,
    application,
    directory,
    environment,
  }));
}
