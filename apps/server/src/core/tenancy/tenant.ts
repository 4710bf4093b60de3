import type { IdentityDoor } from '../door.js';
import type { Account } from './account.entity.js';
import type { Application } from './application.entity.js';
import type { Directory } from './directory.entity.js';
import type { Environment } from './environment.entity.js';

/** One Environment, with everything above it. A session and its tokens belong to one tenant. */
export interface Tenant {
  account: Account;
  application: Application;
  environment: Environment;
  /** The one that the Application reads. */
  directory: Directory;
}

export interface IdentityEntrance {
  door: IdentityDoor;
  directory: Directory;
  account: Account;
  /** Where this entrance can lead: one tenant for each Application. */
  tenants: Tenant[];
  /** The tenant, if the request named its Application. */
  named: Tenant | null;
}

export interface PortalEntrance {
  door: 'portal';
  directory: Directory;
}

/** Where someone knocks, before it is known who they are. */
export type Entrance = IdentityEntrance | PortalEntrance;

/** An entrance that leads to one Application. */
export type NamedEntrance = IdentityEntrance & { named: Tenant };

export function entranceTo(door: IdentityDoor, tenant: Tenant): NamedEntrance {
  const { account, directory } = tenant;
  return { door, account, directory, tenants: [tenant], named: tenant };
}
