import { expect, onTestFinished, test, vi } from 'vitest';
import { createAdminClient, createPortalClient } from '../src/admin/index.js';
import document from '../src/generated/openapi.json' with { type: 'json' };
import { createAppClient, createCanopyClient } from '../src/index.js';
import { ALEX, tokenOf } from './harness/stub-server.js';

// Keys, status and health are for verifiers and operators, the gate is for proxies, a browser goes to a provider,
// and Hosted Login is for OpenID Connect libraries.
const NOT_FOR_CLIENTS =
  /\/\.well-known\/|^\/(healthz|readyz)$|\/gate$|\/oauth\/\{provider\}|^\/oauth\//;

const OPERATIONS = Object.entries(document.paths)
  .filter(([path]) => !NOT_FOR_CLIENTS.test(path))
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { operationId }]) => ({
      operationId,
      pattern: new RegExp(`^${method.toUpperCase()} ${path.replace(/\{\w+\}/g, 'id')}$`),
    })),
  );

const applications = [{ id: 'id' }];
const SIGNED_IN = {
  access_token: tokenOf(ALEX.id, 0),
  refresh_token: 'r',
  identity: ALEX,
  user: ALEX,
};
const PICKER = { applications, account: { applications } };
const CHALLENGE = { mfa_challenge: {} };

/** Calls every function in `value`, and then every function in what those give. */
async function callAll(value, depth = 0) {
  if (typeof value?.then === 'function') return callAll(await value, depth);
  if (typeof value !== 'object' || value === null || depth > 3) return;
  for (const [name, member] of Object.entries(value)) {
    if (name === 'startSocialSignIn') {
      await member({ provider: 'id', redirectTo: '' });
      await value.finishSocialSignIn('http://localhost/?code=id');
      continue;
    }
    if (
      [
        'signIn',
        'signOut',
        'revokeAllSessions',
        'fetch',
        'subscribe',
        'finishSocialSignIn',
      ].includes(name)
    )
      continue;
    if (name === 'stepUp') await member({ factor: 'webauthn' });
    await callAll(typeof member === 'function' ? member('id', 'id') : member, depth + 1);
  }
}

test('the SDK reaches every Direct, App, Portal and management operation, and no route that is not one', async () => {
  const sign = async () => ({ id: 'id', response: {} });
  vi.stubGlobal('navigator', { credentials: { create: sign, get: sign } });
  onTestFinished(() => void vi.unstubAllGlobals());
  const sent = new Set();
  let login;
  const options = {
    baseUrl: 'http://localhost',
    async fetch({ method, url }) {
      sent.add(`${method} ${new URL(url).pathname}`);
      const step = url.endsWith('/login') ? login : SIGNED_IN;
      const data = { ...ALEX, ...step, expires_in: 900, challenge: '', options: { challenge: '' } };
      return Response.json({ data });
    },
  };

  const direct = createCanopyClient({ ...options, accountSlug: 'id', applicationSlug: 'id' });
  const portal = createPortalClient(options);
  const app = createAppClient({ ...options, appId: 'id' });
  await app.signUp({});
  for (const client of [direct, portal, app]) {
    await client.restore();
    for (login of client === app ? [CHALLENGE] : [PICKER, CHALLENGE])
      await callAll(client.signIn({}));
    await callAll(client);
    await client.revokeAllSessions?.();
    await client.signOut();
  }
  await callAll(createAdminClient({ ...options, apiKey: 'key' }));

  const missed = OPERATIONS.filter(({ pattern }) => ![...sent].some((line) => pattern.test(line)));
  expect(missed.map(({ operationId }) => operationId)).toEqual([]);
  expect(sent.size).toBe(OPERATIONS.length);
});
