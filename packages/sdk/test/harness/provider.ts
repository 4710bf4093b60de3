import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { GuardedOutbound } from '../../../../apps/server/src/platform/outbound.js';
import { expect, serve } from './server.js';

/** A node's settings that let it reach a provider on loopback, as `canopy dev` does. */
export const REACHES_LOOPBACK = {
  outbound: new GuardedOutbound({ mode: 'dev', outboundAllow: [] }),
};

/**
 * A stand-in for a provider, as the custom provider `acme-id` of a demo Application. Its page sends the
 * browser straight back with `answer`: `{ email, displayName }` or `{ error }`.
 */
export async function addProvider(canopy, answer, { slug = 'notes', baseUrl = canopy.url } = {}) {
  const provider = { answer };
  const profiles = new Map();
  const origin = await serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://provider');
    const json = (body) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (pathname === '/token')
      return json({ access_token: new URLSearchParams(await text(request)).get('code') });
    if (pathname === '/userinfo') return json(profiles.get(request.headers.authorization.slice(7)));
    if (pathname !== '/authorize') return response.writeHead(404).end();

    const { email, displayName: name, error } = provider.answer;
    const code = randomUUID();
    profiles.set(code, { sub: email, email, email_verified: true, name });
    const query = new URLSearchParams({
      state: searchParams.get('state'),
      ...(error ? { error } : { code }),
    });
    response.writeHead(302, { location: `${searchParams.get('redirect_uri')}?${query}` }).end();
  });

  const { id } = (await canopy.tenant(slug)).application;
  const added = await (
    await canopy.keyOf(slug)
  ).post(`/v1/${id}/auth/oauth-config`, {
    provider: 'acme-id',
    client_id: 'canopy',
    client_secret: 'secret',
    redirect_uris: [`${baseUrl}/auth/${id}/oauth/acme-id/callback`],
    authorization_url: `${origin}/authorize`,
    token_url: `${origin}/token`,
    userinfo_url: `${origin}/userinfo`,
    trust_email: true,
  });
  expect(added.status, added.text).toBe(200);
  return provider;
}

/** Goes to Canopy, to the provider and to the callback, as a browser would. Gives where that sends it. */
export async function followRedirects(browser, startUrl) {
  let url = startUrl;
  for (let hop = 0; hop < 3; hop++) {
    const response = await browser.get(url, { via: { url: '' } });
    expect(response.status, response.text).toBe(302);
    url = response.headers.location;
  }
  return url;
}
