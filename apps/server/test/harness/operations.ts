import { addMember, uniqueEmail } from './management.js';
import { addPerson } from './population.js';
import { PARAMETERS, REQUESTS } from './route-fixtures.js';

const FIXTURES = 'test/harness/route-fixtures.ts';

/** Every route of the OpenAPI document that the node serves. */
export async function documentedOperations(canopy) {
  const { paths } = (await canopy.get('/openapi.json')).body;
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([verb, operation]) => ({
      name: `${verb.toUpperCase()} ${path}`,
      method: verb.toUpperCase(),
      path,
      schemes: (operation.security ?? []).flatMap(Object.keys),
      permission: operation['x-permission'],
      needsBody: Boolean(operation.requestBody?.required),
      success: Math.min(...Object.keys(operation.responses).map(Number).filter(Boolean)),
    })),
  );
}

export async function guardedOperations(canopy) {
  return (await documentedOperations(canopy)).filter(({ schemes }) => schemes.length > 0);
}

/** What the fixtures need to make things in the Account that has this Application. */
export async function sideOf(canopy, applicationSlug) {
  const tenant = await canopy.tenant(applicationSlug);
  return { canopy, tenant, owner: await addMember(canopy, 'owner', applicationSlug) };
}

/** A new client of the side with a credential of this scheme: a member of `role`, or a key with `scopes`. */
export async function callerOf({ canopy, tenant }, scheme, { role = 'owner', scopes } = {}) {
  const { slug } = tenant.application;
  if (scheme === 'apiKey') return canopy.keyOf(slug, scopes);
  if (scheme === 'portalBearer') return addMember(canopy, role, slug);
  const login = await addPerson(canopy, tenant, uniqueEmail());
  if (scheme === 'identityBearer') return Object.assign(await canopy.signIn(login), { login });
  if (scheme !== 'appBearer') throw new Error(`Teach callerOf() the scheme ${scheme}`);
  const { body } = await canopy.post(`/auth/${tenant.application.id}/login`, login);
  return Object.assign(canopy.browser({ token: body.access_token }), { login });
}

function requestFixtureOf({ name, method, path, needsBody }) {
  const [key] = Object.keys(REQUESTS)
    .filter((key) => key.startsWith(`${method} `) && path.endsWith(key.split(' ')[1]))
    .sort((a, b) => b.length - a.length);
  if (key) return REQUESTS[key];
  if (needsBody) throw new Error(`${name} takes a body. Add '${name}' to REQUESTS in ${FIXTURES}`);
  return () => ({});
}

/** Makes all that the route acts on, and gives a request that `caller` can make with success. */
export async function arrange(operation, side, caller) {
  const context = { ...side, caller, path: operation.path };
  const segments = [];
  const template = operation.path.split('/');
  for (const [index, segment] of template.entries()) {
    if (!segment.startsWith('{')) {
      segments.push(segment);
      continue;
    }
    const key = `${template[index - 1]}/${segment}`;
    if (!PARAMETERS[key])
      throw new Error(`${operation.name} needs an id. Add '${key}' to PARAMETERS in ${FIXTURES}`);
    segments.push(await PARAMETERS[key]({ ...context, parent: segments.join('/') }));
  }
  const request = await requestFixtureOf(operation)(context);
  return { ...request, method: operation.method, segments };
}

// The App API's settings and gate have coarser codes of their own.
const CODED = {
  'auth.invalid_token': 'AUTH_INVALID_TOKEN',
  'auth.invalid_api_key': 'AUTH_INVALID_API_KEY',
  'auth.wrong_principal': 'FORBIDDEN',
  'auth.permission_denied': 'FORBIDDEN',
  'request.not_found': 'RESOURCE_NOT_FOUND',
};

export const isCoded = ({ path }) => path.startsWith('/v1/{app_id}/');

/** A refusal as that route words it. */
export const worded = (operation, { status, code }) => ({
  status,
  code: isCoded(operation) ? CODED[code] : code,
});

export function send(client, { method, segments, body, headers }, options) {
  return client.request(method, segments.join('/'), body, { headers, ...options });
}
