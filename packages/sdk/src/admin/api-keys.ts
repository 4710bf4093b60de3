import type { Client } from 'openapi-fetch';
import { done, unwrap } from '../http/responses.js';
import type { Under } from '../wire.js';
import { byId, type Act, type Create, type Get, type Update } from './calls.js';
import { listOf, type List } from './listing.js';

/** An Environment's API keys. */
export interface ApiKeysApi {
  list: List<'apiListApiKeys'>;
  get: Get<'apiGetApiKey'>;
  /** The result's `key` is the secret, which is shown this once. */
  create: Create<'apiCreateApiKey'>;
  update: Update<'apiUpdateApiKey'>;
  rotateSecret: Get<'apiRotateApiKey'>;
  delete: Act;
}

/** The routes are the same under /api/v1 and under an Environment's portal path. */
export function apiKeysApi(api: Client<Under<'/api/v1'>>): ApiKeysApi {
  return {
    list: listOf((query) => api.GET('/api-keys', { params: { query } })),
    get: (id) => unwrap(api.GET('/api-keys/{id}', byId(id))),
    create: (body) => unwrap(api.POST('/api-keys', { body })),
    update: (id, body) => unwrap(api.PATCH('/api-keys/{id}', { ...byId(id), body })),
    rotateSecret: (id) => unwrap(api.POST('/api-keys/{id}/rotate-secret', byId(id))),
    delete: (id) => done(api.DELETE('/api-keys/{id}', byId(id))),
  };
}
