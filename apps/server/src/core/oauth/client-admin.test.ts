import { alex, expect, test } from '../../../test/harness/index.js';
import { invalid, signInAsOwner } from '../../../test/harness/management.js';
import {
  CALLBACK,
  clientBody,
  clientsAt,
  RelyingParty,
} from '../../../test/harness/relying-party.js';

test('a secret is shown once, and rotating it ends the old one but no session', async ({
  canopy,
}) => {
  const app = await RelyingParty.register(canopy);
  const { tokens } = await app.signIn(alex);
  const { client_secret: secret, ...shown } = app.client;
  expect((await app.admin.get(app.path)).data).toEqual(shown);
  expect((await app.admin.get(clientsAt())).body.items).toEqual([shown]);

  const { data } = await app.admin.post(`${app.path}/rotate-secret`);
  expect((await app.refresh(tokens, { client_secret: secret })).status).toBe(401);
  expect((await app.refresh(tokens, { client_secret: data.client_secret })).status).toBe(200);
});

test('a public client has no secret to rotate', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy, { client_type: 'public' });

  expect(app.client).not.toHaveProperty('client_secret');
  expect((await app.admin.post(`${app.path}/rotate-secret`)).status).toBe(409);
});

test('a changed redirect URI counts at once', async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const { browser } = await app.signIn(alex);
  await app.admin.patch(app.path, { redirect_uris: [`${CALLBACK}2`] });

  expect((await app.authorize(browser)).response.status).toBe(400);
  expect((await app.authorize(browser, { redirect_uri: `${CALLBACK}2` })).code).toBeDefined();
});

test("deleting a client revokes its sessions, and no other client's", async ({ canopy }) => {
  const app = await RelyingParty.register(canopy);
  const other = await RelyingParty.register(canopy, { admin: app.admin });
  const { browser, tokens } = await app.signIn(alex);
  const kept = await other.tokensFor(browser);

  expect((await app.admin.delete(`${clientsAt('back-office')}/${app.client.id}`)).status).toBe(404);
  expect((await app.admin.delete(app.path)).status).toBe(204);
  expect((await app.userinfo(tokens)).status).toBe(401);
  expect((await other.userinfo(kept)).status).toBe(200);
});

test('a redirect URI that is unsafe or cannot match exactly is refused', async ({ canopy }) => {
  const admin = await signInAsOwner(canopy);
  const uris = [
    'javascript:alert(1)',
    'data:text/html,x',
    'http://app.example.com/callback',
    'https://*.example.com/',
    `${CALLBACK}#part`,
    'https://user:password@app.example.com/',
    'https://app.example.com/a b',
    '/callback',
    'com.example.app:/callback',
  ];

  for (const field of ['redirect_uris', 'post_logout_redirect_uris'])
    for (const uri of uris)
      expect(await admin.post(clientsAt(), clientBody({ [field]: [uri] })), uri).toMatchObject(
        invalid(`${field}.0`),
      );
});
