import { baseUrlOf, createTransport, type ConnectionOptions } from '../http/transport.js';
import { applicationApi, type ApplicationApi } from './application-api.js';
import { clientUnder, MANAGEMENT_TIMEOUT_MS } from './calls.js';

export interface AdminClientOptions extends ConnectionOptions {
  /** A `cnpy_…` key. Keep it on a server: it must never reach a browser. */
  apiKey: string;
}

/**
 * Makes a backend's client, which manages the Application and Environment of its API key.
 *
 * @example
 * const admin = createAdminClient({ baseUrl, apiKey });
 * for await (const identity of admin.identities.list({ q: 'acme.com' })) console.log(identity.email);
 */
export function createAdminClient(options: AdminClientOptions): ApplicationApi {
  if (!options.apiKey) throw new TypeError('createAdminClient needs an apiKey');
  const send = createTransport({ timeoutMs: MANAGEMENT_TIMEOUT_MS, ...options });
  return applicationApi(
    clientUnder<'/api/v1'>(`${baseUrlOf(options)}/api/v1`, send, { 'x-api-key': options.apiKey }),
  );
}
