import type { Adapter, AdapterPayload } from 'oidc-provider';
import type { Core } from '../../core/core.js';
import type { OAuthClient } from '../../core/oauth/client.entity.js';
import { hasAppScheme } from '../../core/oauth/redirect-uris.js';
import { GRANT_TYPES } from './capabilities.js';

const KEPT_MODELS = ['AuthorizationCode', 'Grant'];

function metadataOf(client: OAuthClient): AdapterPayload {
  const { id, secretHash, redirectUris, scopes } = client;
  return {
    client_id: id,
    client_secret: secretHash?.toString('hex'),
    // The provider takes the secret in the body too, under this name.
    token_endpoint_auth_method: secretHash ? 'client_secret_basic' : 'none',
    application_type: redirectUris.some(hasAppScheme) ? 'native' : 'web',
    redirect_uris: redirectUris,
    grant_types: [...GRANT_TYPES],
    response_types: ['code'],
    scope: scopes.join(' '),
  };
}

/**
 * The provider's storage. It keeps codes and their grants, and reads clients. Its own sessions,
 * interactions and tokens last one request, because the core has those. The core also spends a code,
 * in the transaction that opens its session.
 */
export function adapterFor({ oauthClients, oauthRecords }: Core, model: string): Adapter {
  const isKept = KEPT_MODELS.includes(model);
  const nothing = (): Promise<undefined> => Promise.resolve(undefined);
  return {
    async find(id) {
      if (isKept) return (await oauthRecords.find(model, id)) as AdapterPayload | undefined;
      const client = model === 'Client' ? await oauthClients.find(id) : null;
      return client ? metadataOf(client) : undefined;
    },
    async upsert(id, payload, expiresIn) {
      if (isKept) await oauthRecords.save(model, id, payload, expiresIn ?? 0);
    },
    findByUid: nothing,
    findByUserCode: nothing,
    consume: nothing,
    destroy: nothing,
    revokeByGrantId: nothing,
  };
}
