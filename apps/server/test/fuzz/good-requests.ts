import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { sidOf } from '../harness/direct-api.js';
import { create, NEW_PASSWORD, unique } from '../harness/management.js';
import { callerOf, sideOf } from '../harness/operations.js';
import { clientBody } from '../harness/relying-party.js';
import { PARAMETERS, REQUESTS } from '../harness/route-fixtures.js';
import { configOf } from '../harness/social.js';
import { arrangePublic, FRONTEND } from './public-requests.js';
import { runsOf } from './seed.js';
import { fitting } from './values.js';

const MORE_PARAMETERS = {
  'oauth/{provider}': () => 'github',
  'sessions/{sessionId}': async ({ canopy, tenant, owner, parent }) => {
    const identity = parent.replace(/\/sessions$/, '');
    await owner.post(`${identity}/password`, { password: NEW_PASSWORD });
    const { email } = (await owner.get(identity)).data;
    const login = { account_slug: tenant.account.slug, email, password: NEW_PASSWORD };
    return sidOf(await canopy.signIn(login));
  },
  'oauth-clients/{id}': async ({ owner, parent }) =>
    (await create(owner, parent, clientBody())).client_id,
};

const MORE_REQUESTS = { 'POST oauth-clients': () => ({ body: clientBody() }) };

/** The demo's storefront, with every way of signing in turned on. */
export async function openSide(canopy) {
  await canopy.configure('storefront', {
    signInMethods: ['password', 'email_code', 'passkey'],
    signupEnabled: true,
    mfaChallengeEnrolled: true,
    mfaFactorAllowlist: ['totp', 'webauthn', 'email_otp'],
    mfaTrustedDeviceDays: 7,
  });
  await canopy.allowOrigins('storefront', [FRONTEND]);
  const side = await sideOf(canopy, 'storefront');
  const providers = `/v1/${side.tenant.application.id}/auth/oauth-config`;
  await side.owner.post(providers, configOf('github'));
  return side;
}

/** A new Account, for a route that may pause, rename or delete what the next one needs. */
export async function spareSide(canopy) {
  const { provisioning } = canopy.core;
  const [name, slug] = ['Spare', unique('spare')];
  const account = await provisioning.createAccount({ name, slug });
  await provisioning.createApplication(account, { name, slug, directory: 'shared' });
  return sideOf(canopy, slug);
}

async function realIds(context) {
  const values = {};
  const segments = [];
  const template = context.path.split('/');
  for (const [index, segment] of template.entries()) {
    const [, name] = /^\{(\w+)\}$/.exec(segment) ?? [];
    const key = `${template[index - 1]}/${segment}`;
    const make = PARAMETERS[key] ?? MORE_PARAMETERS[key] ?? (() => randomUUID());
    if (name) values[name] = await make({ ...context, parent: segments.join('/') });
    segments.push(name ? values[name] : segment);
  }
  return values;
}

function fixtureOf({ method, path }) {
  const [key] = Object.keys(REQUESTS)
    .filter((key) => key.startsWith(`${method} `) && path.endsWith(key.split(' ')[1]))
    .sort((a, b) => b.length - a.length);
  return REQUESTS[key] ?? MORE_REQUESTS[`${method} ${path.split('/').at(-1)}`];
}

/** The fields that are known, and made-up values for the others that are required. */
function filled(route, schema, fields) {
  const made = fc.sample(fitting(schema), { ...runsOf(route.name, 1), numRuns: 1 })[0];
  if (!schema.properties) return made;
  const valueOf = (name) =>
    fields[name] ?? (schema.required?.includes(name) ? made[name] : undefined);
  return Object.fromEntries(Object.keys(schema.properties).map((name) => [name, valueOf(name)]));
}

/**
 * A `caller`, and a `base` request that should succeed, made from the fixtures of the guard tests.
 * A route that has none gets one from its schema.
 */
export async function goodRequest(route, side, scheme, round) {
  const context = { ...side, path: route.path, round };
  const { caller, fields = {} } = scheme
    ? {
        caller:
          scheme === 'portalBearer' && route.permission ? side.owner : await callerOf(side, scheme),
      }
    : await arrangePublic(context);
  const path = await realIds({ ...context, caller });
  const fixture = scheme ? await fixtureOf(route)?.({ ...context, caller }) : undefined;

  const [media] = Object.values(route.content);
  const body = fixture?.body ?? (media && filled(route, media.schema ?? {}, fields));
  const query = route.parameters
    .filter((parameter) => parameter.in === 'query')
    .map(({ name }) => [name, fields[name]]);
  return {
    caller,
    base: { path, query: Object.fromEntries(query), header: fixture?.headers, body },
  };
}
