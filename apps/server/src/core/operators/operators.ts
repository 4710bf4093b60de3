import { CanopyError, invalidInput, notFound } from '../../platform/errors.js';
import { isApplicationId } from '../../platform/ids.js';
import type { ApiKeys } from '../api-keys/api-keys.js';
import { scopesOf } from '../api-keys/scopes.js';
import type { Caller } from '../caller.js';
import type { Members } from '../members/members.js';
import type { Authenticator } from '../sessions/authenticator.js';
import { originNotAllowed, type Origins } from '../tenancy/origins.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { Operator, TenantOperator } from './operator.js';

export interface OperatorCredentials {
  accessToken: string | undefined;
  apiKey: string | undefined;
  /** A session that was logged out of can still read, but change nothing. */
  changes: boolean;
}

interface Parts {
  authenticator: Authenticator;
  members: Members;
  apiKeys: ApiKeys;
  tenancy: Tenancy;
  origins: Origins;
}

/** Turns a portal token or an API key into an operator. A token's own `permissions` claim is never read. */
export class Operators {
  constructor(private readonly parts: Parts) {}

  /** A member, in the whole of the token's Account. Any other Account answers as an unknown one does. */
  async inAccount(
    credentials: OperatorCredentials,
    accountSlug: string,
    caller: Caller,
  ): Promise<Operator> {
    const { tenant, ...operator } = await this.member(credentials, caller);
    if (operator.account.slug !== accountSlug) throw notFound('Account');
    return operator;
  }

  /** A key in its Environment, or a member in an Environment of the token's Application. */
  async inEnvironment(
    credentials: OperatorCredentials,
    environmentSlug: string | undefined,
    caller: Caller,
  ): Promise<TenantOperator> {
    const { accessToken, apiKey } = credentials;
    if (accessToken !== undefined && apiKey !== undefined) {
      throw invalidInput('x-api-key cannot be sent together with a bearer token');
    }
    const operator =
      apiKey === undefined
        ? await this.member(credentials, caller)
        : await this.key(apiKey, caller);
    const { application, environment } = operator.tenant;
    if (environmentSlug === undefined || environmentSlug === environment.slug) return operator;

    const [tenant] = operator.apiKey
      ? []
      : await this.parts.tenancy.find({ applicationId: application.id, environmentSlug });
    if (!tenant) throw notFound('Environment');
    return { ...operator, tenant };
  }

  /** A key of this Application, or a member of its Account. Any other Application answers as an unknown one does. */
  async inApplication(
    credentials: OperatorCredentials,
    applicationId: string,
    caller: Caller,
  ): Promise<TenantOperator> {
    const operator = await this.inEnvironment(credentials, undefined, caller);
    if (operator.tenant.application.id === applicationId) return operator;
    if (operator.apiKey || !isApplicationId(applicationId)) throw notFound('Application');
    return this.narrow(operator, { applicationId });
  }

  /** Narrows an Account's operator to one Application's Environment: the default one unless named. */
  async narrow(
    operator: Operator,
    names: ({ applicationSlug: string } | { applicationId: string }) & { environmentSlug?: string },
  ): Promise<TenantOperator> {
    const [tenant] = await this.parts.tenancy.find({ ...names, accountIds: [operator.account.id] });
    if (!tenant)
      throw notFound(
        names.environmentSlug === undefined ? 'Application' : 'Application or Environment',
      );
    return { ...operator, tenant };
  }

  private async member(
    { accessToken, changes }: OperatorCredentials,
    caller: Caller,
  ): Promise<TenantOperator> {
    const { authenticator, members } = this.parts;
    const principal = await authenticator.authenticate('portal', accessToken, caller);
    if (changes) await authenticator.requireLive(principal);
    const { person, tenant } = principal;
    const permissions = await members.permissionsOf(person.id, tenant.account.id);
    const actor = { type: 'user' as const, id: person.id, label: person.email };
    return { actor, permissions, account: tenant.account, tenant, caller };
  }

  private async key(secret: string, caller: Caller): Promise<TenantOperator> {
    const { apiKeys, tenancy, origins } = this.parts;
    if (!origins.allowsPortal(caller.origin)) throw originNotAllowed('portal');
    const apiKey = await apiKeys.use(secret);
    const tenant = apiKey && (await tenancy.ofEnvironment(apiKey.environmentId));
    if (!apiKey || !tenant) throw new CanopyError('auth.invalid_api_key');
    const actor = { type: 'api_key' as const, id: apiKey.id, label: apiKey.name };
    return {
      actor,
      permissions: scopesOf(apiKey, tenant),
      account: tenant.account,
      tenant,
      apiKey,
      caller,
    };
  }
}
