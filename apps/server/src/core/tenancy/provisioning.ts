import { newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import { Account } from './account.entity.js';
import { Application } from './application.entity.js';
import { Directory } from './directory.entity.js';
import { initialSettings, type EnvironmentSettings } from './environment-settings.js';
import { Environment } from './environment.entity.js';
import { randomBase36 } from './slug.js';
import type { Tenancy } from './tenancy.js';
import type { Tenant } from './tenant.js';

export interface Named {
  name: string;
  slug: string;
}

export interface NewApplication extends Named {
  directory: 'shared' | 'own';
  id?: string;
  /** Laid over the first Environment's initial settings. */
  settings?: Partial<EnvironmentSettings>;
}

/** Makes each part of a tenant with all that it must have. */
export class Provisioning {
  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'> & { tenancy: Tenancy }) {}

  createAccount({ name, slug }: Named): Promise<Account> {
    const { db } = this.parts;
    return db.transaction(async () => {
      const account: Account = {
        id: newId(),
        name,
        slug,
        linkBaseUrl: null,
        ...this.firstVersion(),
      };
      await db.manager.insert(Account, account);
      await this.createDirectory(account, 'shared');
      return account;
    });
  }

  /** Comes with the Environments `production`, which is the default and is returned, and `development`. */
  createApplication(account: Account, input: NewApplication): Promise<Tenant> {
    const { db, tenancy } = this.parts;
    return db.transaction(async () => {
      const directory =
        input.directory === 'own'
          ? await this.createDirectory(account, 'own')
          : await tenancy.sharedDirectory(account.id);
      const application: Application = {
        id: input.id ?? `app_${randomBase36(12)}`,
        accountId: account.id,
        directoryId: directory.id,
        name: input.name,
        slug: input.slug,
        allowedOrigins: [],
        pausedAt: null,
        pausedReason: null,
        accessTokenTtl: '1h',
        refreshTokenDays: 7,
        ...this.firstVersion(),
      };
      await db.manager.insert(Application, application);

      const environment = await this.insertEnvironment({
        applicationId: application.id,
        name: 'Production',
        slug: 'production',
        isDefault: true,
        settings: { ...initialSettings(directory.kind, true), ...input.settings },
      });
      await this.createEnvironment(
        { application, directory },
        { name: 'Development', slug: 'development' },
      );
      return { account, application, environment, directory };
    });
  }

  createEnvironment(
    { application, directory }: Pick<Tenant, 'application' | 'directory'>,
    { name, slug }: Named,
  ): Promise<Environment> {
    const settings = initialSettings(directory.kind, false);
    return this.insertEnvironment({
      applicationId: application.id,
      name,
      slug,
      isDefault: false,
      settings,
    });
  }

  private async insertEnvironment(
    fields: Omit<Environment, 'id' | 'version' | 'createdAt' | 'updatedAt'>,
  ): Promise<Environment> {
    const environment: Environment = { id: newId(), ...fields, ...this.firstVersion() };
    await this.parts.db.manager.insert(Environment, environment);
    return environment;
  }

  private async createDirectory(account: Account, kind: 'shared' | 'own'): Promise<Directory> {
    const directory: Directory = { id: newId(), kind, accountId: account.id };
    await this.parts.db.manager.insert(Directory, directory);
    return directory;
  }

  private firstVersion(): Pick<Account, 'version' | 'createdAt' | 'updatedAt'> {
    const now = this.parts.clock.now();
    return { version: 1, createdAt: now, updatedAt: now };
  }
}
