import { randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import { ACME, API, DIRECT, owner, PORTAL } from './demo.js';
import { login } from './direct-api.js';

export const STOREFRONT = `${ACME}/applications/storefront`;
export const PRODUCTION = `${STOREFRONT}/environments/production`;
export const IDENTITIES = `${API}/identities`;
export const INVITES = `${API}/identity-invites`;
export const KEYS = `${API}/api-keys`;
export const EVENTS = `${API}/audit-events`;
export const MEMBERS = `${ACME}/members`;
export const MEMBER_INVITES = `${ACME}/member-invites`;

/** Passes the rules of every kind of Directory. */
export const NEW_PASSWORD = 'A-new-passw0rd-of-note';

export const CREATED = { status: 201 };
export const DONE = { status: 204 };
export const DENIED = { status: 403, code: 'auth.permission_denied' };
export const CONFLICT = { status: 409, code: 'request.conflict' };
export const LIMIT_REACHED = { status: 409, code: 'request.limit_reached' };
export const INVALID_KEY = { status: 401, code: 'auth.invalid_api_key' };

/** A 400 with a line of detail that starts with the field's name. */
export const invalid = (field) => ({
  status: 400,
  code: 'request.validation_failed',
  error: { details: expect.arrayContaining([expect.stringMatching(`^${field}\\b`)]) },
});

export const unique = (prefix) => `${prefix}-${randomBytes(5).toString('hex')}`;
export const uniqueEmail = () => `${unique('person')}@example.com`;
export const inEnvironment = (slug) => ({ headers: { 'x-canopy-environment': slug } });
export const inDays = ({ clock }, days) =>
  new Date(clock.now().getTime() + days * 86_400_000).toISOString();

export const identityBody = (fields) => ({
  email: uniqueEmail(),
  first_name: 'Test',
  last_name: 'Person',
  ...fields,
});

/** Posts what must be accepted, and gives what was made. */
export async function create(client, path, body, options) {
  const response = await client.post(path, body, options);
  expect(response.status, `POST ${path}: ${response.text}`).toBe(201);
  return response.data;
}

/** One field of each item of a list. */
export async function listed(client, path, field, options) {
  const response = await client.get(path, options);
  expect(response.status, `GET ${path}: ${response.text}`).toBe(200);
  return response.body.items.map((item) => item[field]);
}

/** Sends `count` requests at once, and gives their statuses in rising order. */
export async function race(count, send) {
  const responses = await Promise.all(Array.from({ length: count }, (_, index) => send(index)));
  return responses.map(({ status }) => status).sort();
}

export const signInAsOwner = (canopy, applicationSlug = 'storefront') =>
  canopy.signInToPortal(owner, applicationSlug);

/** A new member of the Account that has this Application, signed in there. It has `id` and `login`. */
export async function addMember(canopy, role, applicationSlug = 'storefront') {
  const { tenancy, people, hasher, members } = canopy.core;
  const credentials = { email: uniqueEmail(), password: owner.password };
  const { id } = await people.create({
    directoryId: (await tenancy.portalEntrance()).directory.id,
    email: credentials.email,
    firstName: 'Test',
    lastName: 'Member',
    emailVerifiedAt: canopy.clock.now(),
    passwordHash: await hasher.hash(credentials.password),
  });
  await members.add(id, (await canopy.tenant(applicationSlug)).account.id, role);
  const browser = await canopy.signInToPortal(credentials, applicationSlug);
  return Object.assign(browser, { id, login: credentials });
}

/** A client with a key that `issuer` makes through the API. It has the key's `id`. */
export async function issueKey(canopy, issuer, fields, options) {
  const mode = fields?.scopes ? 'scoped' : 'full_access';
  const body = { name: 'Backend', access_mode: mode, ...fields };
  const { id, key } = await create(issuer, KEYS, body, options);
  return Object.assign(canopy.browser({ apiKey: key }), { id });
}

export const tokenOf = (url) => new URL(url).searchParams.get('token');

/** An invite, with the token of its mail (`mailed`) and that of its `accept_url` (`shown`). */
export async function invite(canopy, issuer, body, path = INVITES) {
  const sent = await create(issuer, path, { email: uniqueEmail(), ...body });
  const [mail] = await canopy.mailTo(sent.email);
  return { ...sent, mailed: mail?.token, shown: sent.accept_url && tokenOf(sent.accept_url) };
}

export const inviteMember = (canopy, issuer, body) => invite(canopy, issuer, body, MEMBER_INVITES);

export const inviteInfo = (client, token, door = DIRECT) =>
  client.post(`${door}/invite-info`, { token });

export const accept = (client, token, fields, door = DIRECT) =>
  client.post(`${door}/accept-invite`, { token, password: NEW_PASSWORD, ...fields });

export const acceptAtPortal = (client, token, fields) => accept(client, token, fields, PORTAL);

/** A login to an Application of the demo Account. */
export const loginTo = (client, applicationSlug, { email, password = NEW_PASSWORD }, options) =>
  login(
    client,
    { account_slug: 'acme-prod', application_slug: applicationSlug, email, password },
    options,
  );
