/**
 * For Canopy's own hosted pages, which ship with the server. It can change in any release.
 *
 * @packageDocumentation
 */
export { identityClientAt } from './client.js';
export { createTransport } from './http/transport.js';
