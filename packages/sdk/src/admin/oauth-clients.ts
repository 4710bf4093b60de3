import { done, unwrap } from '../http/responses.js';
import type { Act, Create, Get, Update } from './calls.js';
import { listOf, type List } from './listing.js';
import type { AccountClient } from './tenancy-api.js';

/** An Environment's OAuth clients, for Hosted Login. */
export interface OAuthClientsApi {
  list: List<'accountListOAuthClients'>;
  get: Get<'accountGetOAuthClient'>;
  /** The result's `client_secret` is shown this once. */
  create: Create<'accountCreateOAuthClient'>;
  update: Update<'accountUpdateOAuthClient'>;
  rotateSecret: Get<'accountRotateOAuthClientSecret'>;
  /** Revokes its sessions. */
  delete: Act;
}

export function oauthClientsApi(
  api: AccountClient,
  path: { accountSlug: string; appSlug: string; envSlug: string },
): OAuthClientsApi {
  const all = '/{accountSlug}/applications/{appSlug}/environments/{envSlug}/oauth-clients';
  const one = `${all}/{id}` as const;
  const at = (id: string): { params: { path: typeof path & { id: string } } } => ({
    params: { path: { ...path, id } },
  });
  return {
    list: listOf((query) => api.GET(all, { params: { path, query } })),
    get: (id) => unwrap(api.GET(one, at(id))),
    create: (body) => unwrap(api.POST(all, { params: { path }, body })),
    update: (id, body) => unwrap(api.PATCH(one, { ...at(id), body })),
    rotateSecret: (id) => unwrap(api.POST(`${one}/rotate-secret`, at(id))),
    delete: (id) => done(api.DELETE(one, at(id))),
  };
}
