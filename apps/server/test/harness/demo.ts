import { DEMO } from '../../src/core/demo/demo.js';

const identity = (email) => ({ account_slug: DEMO.accountSlug, email, password: DEMO.password });

/** The bodies of the demo people's logins. */
export const alex = identity('alex@acme.com');
export const sam = identity('sam@acme.com');
export const mia = identity('mia@acme.com');
export const owner = { email: DEMO.ownerEmail, password: DEMO.ownerPassword };

export const DIRECT = '/v1/identity/auth';
export const PORTAL = '/v1/auth';
export const ACME = `/portal/v1/accounts/${DEMO.accountSlug}`;
export const API = '/api/v1';
