import { baseUrlOf, createTransport, type ConnectionOptions } from '../http/transport.js';
import { appSettingsApi, type AppSettingsApi } from './app-settings-api.js';
import { applicationApi, type ApplicationApi } from './application-api.js';
import { clientUnder, MANAGEMENT_DEFAULTS } from './calls.js';

export interface AdminClientOptions extends ConnectionOptions {
  /** A `cnpy_…` key. Keep it on a server: it must never reach a browser. */
  apiKey: string;
}

export interface AdminClient extends ApplicationApi {
  /** The settings, social providers and App API log of the key's Application, which has this id. */
  app: (appId: string) => AppSettingsApi;
}

/**
 * Makes a backend's client, which manages the Application and Environment of its API key.
 *
 * @example
 * const admin = createAdminClient({ baseUrl, apiKey });
 * for await (const identity of admin.identities.list({ q: 'acme.com' })) console.log(identity.email);
 */
export function createAdminClient(options: AdminClientOptions): AdminClient {
  if (!options.apiKey) throw new TypeError('createAdminClient needs an apiKey');
  const send = createTransport({ ...MANAGEMENT_DEFAULTS, ...options });
  const baseUrl = baseUrlOf(options);
  const headers = { 'x-api-key': options.apiKey };
  return {
    ...applicationApi(clientUnder<'/api/v1'>(`${baseUrl}/api/v1`, send, headers)),
    app: (appId) => appSettingsApi(baseUrl, send, appId, headers),
  };
}
