import type { Database } from '../../platform/database/database.js';
import { EntityColumns, type Row } from '../../platform/database/entity-columns.js';
import { Lookup } from '../../platform/database/lookup.js';
import { Account } from './account.entity.js';
import { Application } from './application.entity.js';
import { Directory, type DirectoryKind } from './directory.entity.js';
import { Environment } from './environment.entity.js';
import type { Tenant } from './tenant.js';

export interface TenantFilter {
  accountIds?: string[];
  accountSlug?: string;
  directoryKind?: DirectoryKind;
  applicationId?: string;
  applicationSlug?: string;
  /** The default Environment if unset. */
  environmentSlug?: string;
}

const accounts = new EntityColumns(Account);
const applications = new EntityColumns(Application);
const directories = new EntityColumns(Directory);
const environments = new EntityColumns(Environment);

const SELECT = `SELECT ${accounts.list}, ${applications.list}, ${directories.list}, ${environments.list}
  FROM environments
  JOIN applications ON applications.id = environments.application_id
  JOIN accounts ON accounts.id = applications.account_id
  JOIN directories ON directories.id = applications.directory_id`;

const CONDITIONS: [keyof TenantFilter, string][] = [
  ['accountIds', 'accounts.id = ANY(?)'],
  ['accountSlug', 'accounts.slug = ?'],
  ['directoryKind', 'directories.kind = ?'],
  ['applicationId', 'applications.id = ?'],
  ['applicationSlug', 'applications.slug = ?'],
  ['environmentSlug', 'environments.slug = ?'],
];

function readTenant(row: Row): Tenant {
  return {
    account: accounts.read(row),
    application: applications.read(row),
    directory: directories.read(row),
    environment: environments.read(row),
  };
}

export function tenantsByEnvironment(db: Database): Lookup<Tenant> {
  return new Lookup(db, { select: SELECT, key: 'environments.id', read: readTenant });
}

export async function findTenants(db: Database, filter: TenantFilter): Promise<Tenant[]> {
  const given = CONDITIONS.filter(([field]) => filter[field] !== undefined);
  const conditions = given.map(([, sql], index) => sql.replace('?', () => `$${index + 1}`));
  if (filter.environmentSlug === undefined) conditions.push('environments.is_default');
  const rows = await db.prepared(
    `${SELECT} WHERE ${conditions.join(' AND ')} ORDER BY applications.created_at, environments.id`,
    given.map(([field]) => filter[field]),
  );
  return rows.map(readTenant);
}
