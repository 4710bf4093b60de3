import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { GuardedOutbound } from '../../src/platform/outbound.js';
import { FORM_TYPE, JSON_TYPE } from './requests.js';

const textFields = (names) => ({
  type: 'object',
  properties: Object.fromEntries(names.split(' ').map((name) => [name, { type: 'string' }])),
});
const CLIENT = 'client_id client_secret client_assertion client_assertion_type';

/** oidc-provider reads these itself, so their routes have no schema of the request. */
const PROTOCOL_FIELDS = {
  '/oauth/authorize': textFields(
    'client_id redirect_uri response_type response_mode scope state nonce code_challenge ' +
      'code_challenge_method prompt max_age login_hint id_token_hint claims request resource',
  ),
  '/oauth/token': textFields(
    `${CLIENT} grant_type code code_verifier redirect_uri refresh_token scope resource`,
  ),
  '/oauth/revoke': textFields(`${CLIENT} token token_type_hint`),
  '/oauth/introspect': textFields(`${CLIENT} token token_type_hint`),
};

const parametersOf = (place, schema) =>
  Object.entries(schema?.properties ?? {}).map(([name, field]) => ({
    in: place,
    name,
    schema: field,
  }));

function withProtocolFields(route) {
  const schema = PROTOCOL_FIELDS[route.path];
  if (!schema) return route;
  return route.method === 'GET'
    ? { ...route, parameters: parametersOf('query', schema) }
    : { ...route, content: { [FORM_TYPE]: { schema } } };
}

function documented({ paths, components }) {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([verb, operation]) => ({
      method: verb.toUpperCase(),
      path,
      schemes: (operation.security ?? []).flatMap(Object.keys),
      permission: operation['x-permission'],
      parameters: operation.parameters ?? [],
      content: operation.requestBody?.content ?? {},
      responses: operation.responses,
      components,
    })),
  );
}

function hidden({ method, url, schema, config }) {
  const type = url.startsWith('/oauth/api/') ? JSON_TYPE : FORM_TYPE;
  return {
    method,
    path: url.replace(/:(\w+)/g, '{$1}'),
    schemes: config.guard.schemes ?? [],
    parameters: [
      ...parametersOf('path', schema.params),
      ...parametersOf('query', schema.querystring),
      ...parametersOf('header', schema.headers),
    ],
    content: schema.body ? { [type]: { schema: schema.body } } : {},
  };
}

/** It judges URLs as the product does, which takes no look-up, and fetches none. */
export function closedOutbound() {
  const guarded = new GuardedOutbound({ mode: 'serve', outboundAllow: [] });
  return {
    problemWith: (url) => guarded.problemWith(url),
    fetch: () => Promise.reject(new Error('The property tests fetch nothing')),
  };
}

/** A node that can reach nothing, with the routes of its document and its hidden ones under /oauth. */
export async function startWithRoutes(cluster) {
  const served = [];
  const watch = ({ fastify }) => fastify.addHook('onRoute', (route) => void served.push(route));
  subscribe('fastify.initialization', watch);
  const canopy = await cluster
    // Thousands of requests here carry a password.
    .start({ outbound: closedOutbound(), hashMemoryKib: 1024, logLevel: 'error' })
    .finally(() => unsubscribe('fastify.initialization', watch));

  const isHidden = ({ method, url, schema }) =>
    schema?.hide && url.startsWith('/oauth/') && method !== 'HEAD';
  const routes = [
    ...documented((await canopy.get('/openapi.json')).body),
    ...served.filter(isHidden).map(hidden),
  ].map((route) => ({ ...withProtocolFields(route), name: `${route.method} ${route.path}` }));
  return { canopy, routes };
}
