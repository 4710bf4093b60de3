import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { onTestFinished } from 'vitest';
import { Client } from '../../../test/harness/client.js';
import { expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { CLIENT_ID, CLIENT_SECRET } from '../../../test/harness/provider-stand-in.js';
import { AUTH, landed, LANDING, Social } from '../../../test/harness/social.js';

const FORM = { headers: { 'content-type': 'application/x-www-form-urlencoded' } };

async function startProvider(authMethod) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: CLIENT_ID,
        client_secret: CLIENT_SECRET,
        token_endpoint_auth_method: authMethod,
        redirect_uris: [`${PUBLIC_URL}${AUTH}/oauth/corp/callback`],
      },
    ],
    clientAuthMethods: [authMethod],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.test`, email_verified: true, name: 'Jane Doe' }),
    }),
  });
  server.on('request', provider.callback());
  return issuer;
}

/** Answers the provider's login and consent pages, and gives the URL that it sends the browser to. */
async function consent(issuer, url) {
  const browser = new Client('');
  const follow = ({ headers }) => browser.get(new URL(headers.location, issuer).href);
  let answer = await browser.get(url);
  for (const form of ['prompt=login&login=jane', 'prompt=consent']) {
    const page = new URL(answer.headers.location, issuer);
    expect(page.origin).toBe(issuer);
    answer = await follow(await browser.post(page.href, form, FORM));
  }
  return answer.headers.location;
}

test.for(['client_secret_post', 'client_secret_basic'])(
  'a real OpenID provider that takes only %s signs someone in, through the real guard',
  async (authMethod, { cluster }) => {
    const issuer = await startProvider(authMethod);
    const canopy = await cluster.start({ mode: 'dev' });
    const social = await Social.at(canopy, undefined, 'notes');
    const { body: found } = await new Client(issuer).get('/.well-known/openid-configuration');
    await social.register('corp', {
      authorization_url: found.authorization_endpoint,
      token_url: found.token_endpoint,
      userinfo_url: found.userinfo_endpoint,
      provider_metadata: { token_endpoint_auth_method: authMethod },
      trust_email: true,
    });

    const browser = canopy.browser();
    const started = await social.start('corp', { redirect_to: LANDING }, browser);
    const callback = await consent(issuer, started.headers.location);
    const { code } = landed(await browser.get(callback.replace(PUBLIC_URL, '')));

    expect(social.failures).toEqual([]);
    expect((await social.exchange(code)).body.user).toMatchObject({
      email: 'jane@example.test',
      email_verified: true,
      display_name: 'Jane Doe',
    });
  },
);
