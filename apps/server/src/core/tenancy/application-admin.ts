import { conflict, invalidInput, limitReached, notFound } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { ApiKey } from '../api-keys/api-key.entity.js';
import { scopesOf } from '../api-keys/scopes.js';
import type { AuditAction } from '../audit/actions.js';
import type { Audit } from '../audit/audit.js';
import { checkVersion, describeChanges, given, type Versioned } from '../changes.js';
import type { Invites } from '../invites/invites.js';
import { doneBy, type Operator, type TenantOperator } from '../operators/operator.js';
import { namedListing, paginate, type Page, type PageRequest } from '../paging.js';
import type { SessionStore } from '../sessions/session-store.js';
import { appIssuer } from '../tokens/issuers.js';
import type { SigningKeys } from '../tokens/signing-keys.js';
import { Application } from './application.entity.js';
import { Directory } from './directory.entity.js';
import { Environment } from './environment.entity.js';
import type { Provisioning } from './provisioning.js';
import { parseAllowedOrigins } from './setting-values.js';
import { slugFrom } from './slug.js';
import type { Tenancy } from './tenancy.js';
import type { Tenant } from './tenant.js';

const MAX_APPLICATIONS = 100;

export interface ApplicationInput {
  name: string;
  slug?: string;
  directory: 'shared' | 'own';
}

export interface ApplicationChanges extends Versioned {
  name?: string;
  allowedOrigins?: string[];
  defaultEnvironmentSlug?: string;
}

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  tenancy: Tenancy;
  provisioning: Provisioning;
  sessionStore: SessionStore;
  invites: Invites;
  signingKeys: SigningKeys;
  audit: Audit;
}

/** An Account's Applications. Each is handed over as the tenant of its default Environment. */
export class ApplicationAdmin {
  constructor(private readonly parts: Parts) {}

  async list({ account }: Operator, request: PageRequest<'name'>): Promise<Page<Tenant>> {
    const { db, tenancy } = this.parts;
    const query = db.manager
      .createQueryBuilder(Application, 'application')
      .where({ accountId: account.id });
    const page = await paginate(query, namedListing('application', 'slug'), request);
    const tenants = await tenancy.find({ accountIds: [account.id] });
    return {
      ...page,
      items: page.items.flatMap(({ id }) =>
        tenants.filter(({ application }) => application.id === id),
      ),
    };
  }

  create(
    operator: Operator,
    { name, slug = slugFrom(name), directory }: ApplicationInput,
  ): Promise<Tenant> {
    const { tenancy, provisioning } = this.parts;
    const { account } = operator;
    return tenancy.changing(account.id, async () => {
      const others = await tenancy.find({ accountIds: [account.id] });
      if (others.some(({ application }) => application.slug === slug)) {
        throw conflict(`This Account already has an Application with the slug ${slug}`);
      }
      if (others.length >= MAX_APPLICATIONS)
        throw limitReached(`An Account can have ${MAX_APPLICATIONS} Applications`);

      const tenant = await provisioning.createApplication(account, { name, slug, directory });
      await this.record('application.created', { ...operator, tenant }, { name, directory });
      return tenant;
    });
  }

  update(operator: TenantOperator, input: ApplicationChanges): Promise<Tenant> {
    const { db, clock } = this.parts;
    const { name, defaultEnvironmentSlug } = input;
    const changes = given({
      name,
      allowedOrigins: input.allowedOrigins && parseAllowedOrigins(input.allowedOrigins),
    });

    return this.change(operator, input, async ({ application, environment }) => {
      const version = application.version + 1;
      await db.manager.update(
        Application,
        { id: application.id },
        { ...changes, version, updatedAt: clock.now() },
      );
      if (defaultEnvironmentSlug !== undefined) {
        await this.setDefault(application.id, defaultEnvironmentSlug);
        if (defaultEnvironmentSlug !== environment.slug)
          await this.narrowInvites(operator, { ...environment, isDefault: false });
      }
      await this.record(
        'application.updated',
        operator,
        describeChanges({ ...changes, defaultEnvironmentSlug }),
      );
      return this.reload(operator);
    });
  }

  /** Takes its Environments, keys, invites and memberships along, and the people of an own Directory. */
  delete(operator: TenantOperator, input: Versioned): Promise<void> {
    const { db, tenancy, sessionStore } = this.parts;
    return this.change(operator, input, async ({ account, application, directory }) => {
      const other = (await tenancy.find({ accountIds: [account.id] })).find(
        (tenant) => tenant.application.id !== application.id,
      );
      // A portal session is always in an Application, so without one nobody could sign in again.
      if (!other) throw conflict('An Account must keep at least one Application');

      await tenancy.closeEnvironments({ applicationId: application.id });
      await sessionStore.movePortalSessions(application.id, other);
      await sessionStore.revoke({ applicationId: application.id });
      await db.manager.delete(Application, { id: application.id });
      await this.parts.signingKeys.drop(appIssuer(application.id));
      if (directory.kind === 'own') await db.manager.delete(Directory, { id: directory.id });
      await this.record('application.deleted', operator, { name: application.name });
    });
  }

  private async setDefault(applicationId: string, environmentSlug: string): Promise<void> {
    const { db, tenancy, sessionStore } = this.parts;
    const [tenant] = await tenancy.find({ applicationId, environmentSlug });
    if (!tenant)
      throw invalidInput(
        "default_environment_slug must name one of the Application's Environments",
      );
    await db.manager.update(Environment, { applicationId, isDefault: true }, { isDefault: false });
    await db.manager.update(Environment, { id: tenant.environment.id }, { isDefault: true });
    await sessionStore.movePortalSessions(applicationId, tenant);
  }

  /** The keys of an Environment that is no longer the default hold less, and so do their invites. */
  private async narrowInvites(operator: Operator, environment: Environment): Promise<void> {
    const { db, invites } = this.parts;
    for (const key of await db.manager.findBy(ApiKey, { environmentId: environment.id }))
      await invites.revokeBeyond(operator, key.id, scopesOf(key, { environment }));
  }

  private change<T>(
    operator: TenantOperator,
    input: Versioned,
    work: (current: Tenant) => Promise<T>,
  ): Promise<T> {
    return this.parts.tenancy.changing(operator.account.id, async () => {
      const current = await this.reload(operator);
      checkVersion(current.application, input);
      return work(current);
    });
  }

  private async reload({ tenant }: TenantOperator): Promise<Tenant> {
    const [current] = await this.parts.tenancy.find({ applicationId: tenant.application.id });
    if (!current) throw notFound('Application');
    return current;
  }

  private record(action: AuditAction, operator: TenantOperator, metadata: object): Promise<void> {
    const { id, slug } = operator.tenant.application;
    return this.parts.audit.record(
      action,
      doneBy(operator, { type: 'application', id }, { slug, ...metadata }),
    );
  }
}
