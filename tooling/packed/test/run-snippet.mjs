// Runs one snippet, with a person signed in to the demo's `notes`, and then uses what it exports.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createAppClient, createCanopyClient } from '@canopy/sdk';
import { createAdminClient } from '@canopy/sdk/admin';
import { createVerifier } from '@canopy/verify';

const { baseUrl, apiKey } = JSON.parse(readFileSync('demo.json', 'utf8'));
const credentials = {
  email: `${crypto.randomUUID()}@acme.com`,
  password: `Aa1-${crypto.randomUUID()}`,
};
const { identities } = createAdminClient({ baseUrl, apiKey });
const { id } = await identities.create({ ...credentials, first_name: 'Test', last_name: 'Reader' });
await identities.verifyEmail(id);

const canopy = createCanopyClient({ baseUrl, accountSlug: 'acme-prod', applicationSlug: 'notes' });
await canopy.signIn(credentials);
const token = await canopy.getAccessToken();
const verifier = createVerifier({ issuer: baseUrl, applicationId: 'app_demo' });
const appClient = createAppClient({ baseUrl, appId: 'app_demo' });
Object.assign(globalThis, { apiKey, appClient, canopy, token, verifier });

async function checkGuard(send, origin) {
  const url = `${origin}/me`;
  assert.equal((await send(new Request(url))).status, 401);
  const response = await send(new Request(url, { headers: { authorization: `Bearer ${token}` } }));
  assert.deepEqual(await response.json(), { id });
}

const { app, App, GET } = await import(process.argv[2]);

if (GET) await checkGuard(GET, 'http://localhost');
if (app) {
  // Fastify has a Node server, and Express makes one.
  await app.ready?.();
  const server = (app.server ?? app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await checkGuard(fetch, `http://127.0.0.1:${server.address().port}`);
  server.close();
}
if (App) {
  const [{ createElement }, { renderToString }] = [
    await import('react'),
    await import('react-dom/server'),
  ];
  assert.match(renderToString(createElement(App)), /Loading/);
}
