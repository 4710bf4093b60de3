import { segment } from '../http/paths.js';
import { done, itemsOf, unwrap } from '../http/responses.js';
import type { Send } from '../http/transport.js';
import type { BodyOf, ItemOf, ResultOf } from '../wire.js';
import { apiKeysApi, type ApiKeysApi } from './api-keys.js';
import {
  clientUnder,
  ifMatch,
  type Act,
  type Create,
  type Get,
  type Update,
  type VersionOptions,
} from './calls.js';
import { listOf, type List } from './listing.js';
import { oauthClientsApi, type OAuthClientsApi } from './oauth-clients.js';
import {
  applicationsApi,
  environmentsApi,
  type AccountClient,
  type ApplicationsApi,
  type EnvironmentsApi,
} from './tenancy-api.js';

/** Everyone in the Account's Directories, and which Applications each may enter. */
export interface DirectoryApi {
  list: List<'accountListIdentities'>;
  get: Get<'accountGetIdentity'>;
  create: Create<'accountCreateIdentity'>;
  update: Update<'accountUpdateIdentity'>;
  /** For good. */
  erase: Act;
  listMemberships: (id: string) => Promise<ItemOf<'accountListMemberships'>[]>;
  addMembership: (id: string, applicationId: string) => Promise<ResultOf<'accountAddMembership'>>;
  removeMembership: (id: string, applicationId: string) => Promise<void>;
}

/** The management of one Account. Fields have the names of the HTTP API. */
export interface AccountApi {
  get: () => Promise<ResultOf<'accountGet'>>;
  update: (
    changes: BodyOf<'accountUpdate'>,
    options?: VersionOptions,
  ) => Promise<ResultOf<'accountUpdate'>>;
  applications: ApplicationsApi;
  environments: (applicationSlug: string) => EnvironmentsApi;
  apiKeys: (applicationSlug: string, environmentSlug: string) => ApiKeysApi;
  oauthClients: (applicationSlug: string, environmentSlug: string) => OAuthClientsApi;
  identities: DirectoryApi;
  members: {
    list: List<'accountListMembers'>;
    get: Get<'accountGetMember'>;
    update: Update<'accountUpdateMember'>;
    remove: Act;
  };
  memberInvites: {
    list: List<'accountListInvites'>;
    get: Get<'accountGetInvite'>;
    create: Create<'accountCreateInvite'>;
    resend: Act;
    revoke: Act;
  };
}

const PREFIX = '/portal/v1/accounts';

function at(
  accountSlug: string,
  id: string,
): { params: { path: { accountSlug: string; id: string } } } {
  return { params: { path: { accountSlug, id } } };
}

function directoryApi(api: AccountClient, accountSlug: string): DirectoryApi {
  const [all, one] = ['/{accountSlug}/identities', '/{accountSlug}/identities/{id}'] as const;
  return {
    list: listOf((query) => api.GET(all, { params: { path: { accountSlug }, query } })),
    get: (id) => unwrap(api.GET(one, at(accountSlug, id))),
    create: (body) => unwrap(api.POST(all, { params: { path: { accountSlug } }, body })),
    update: (id, body) => unwrap(api.PATCH(one, { ...at(accountSlug, id), body })),
    erase: (id) => done(api.DELETE(one, at(accountSlug, id))),
    listMemberships: (id) => itemsOf(api.GET(`${one}/app-memberships`, at(accountSlug, id))),
    addMembership: (id, application_id) =>
      unwrap(
        api.POST(`${one}/app-memberships`, { ...at(accountSlug, id), body: { application_id } }),
      ),
    removeMembership: (id, appId) =>
      done(
        api.DELETE(`${one}/app-memberships/{appId}`, {
          params: { path: { accountSlug, id, appId } },
        }),
      ),
  };
}

export function accountApi(baseUrl: string, send: Send, accountSlug: string): AccountApi {
  const api = clientUnder<typeof PREFIX>(baseUrl + PREFIX, send);
  const path = { accountSlug };
  return {
    get: () => unwrap(api.GET('/{accountSlug}', { params: { path } })),
    update: (body, options) =>
      unwrap(api.PATCH('/{accountSlug}', { params: { path, header: ifMatch(options) }, body })),
    applications: applicationsApi(api, accountSlug),
    environments: (appSlug) => environmentsApi(api, { accountSlug, appSlug }),
    apiKeys(appSlug, envSlug) {
      const segments = [accountSlug, 'applications', appSlug, 'environments', envSlug].map(segment);
      return apiKeysApi(clientUnder<'/api/v1'>([baseUrl + PREFIX, ...segments].join('/'), send));
    },
    oauthClients: (appSlug, envSlug) => oauthClientsApi(api, { accountSlug, appSlug, envSlug }),
    identities: directoryApi(api, accountSlug),
    members: {
      list: listOf((query) => api.GET('/{accountSlug}/members', { params: { path, query } })),
      get: (id) => unwrap(api.GET('/{accountSlug}/members/{id}', at(accountSlug, id))),
      update: (id, body) =>
        unwrap(api.PATCH('/{accountSlug}/members/{id}', { ...at(accountSlug, id), body })),
      remove: (id) => done(api.DELETE('/{accountSlug}/members/{id}', at(accountSlug, id))),
    },
    memberInvites: {
      list: listOf((query) =>
        api.GET('/{accountSlug}/member-invites', { params: { path, query } }),
      ),
      get: (id) => unwrap(api.GET('/{accountSlug}/member-invites/{id}', at(accountSlug, id))),
      create: (body) =>
        unwrap(api.POST('/{accountSlug}/member-invites', { params: { path }, body })),
      resend: (id) =>
        done(api.POST('/{accountSlug}/member-invites/{id}/resend', at(accountSlug, id))),
      revoke: (id) => done(api.DELETE('/{accountSlug}/member-invites/{id}', at(accountSlug, id))),
    },
  };
}
