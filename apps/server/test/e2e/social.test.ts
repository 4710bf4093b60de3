import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { onTestFinished } from 'vitest';
import { expect } from '../harness/index.js';
import { ProviderStandIn, s256 } from '../harness/provider-stand-in.js';
import { AUTH, jane, Social } from '../harness/social.js';
import { test } from './fixtures.js';
import { Frontend } from './frontend.js';

const VERIFIER = 'v'.repeat(43);

/**
 * A node behind a proxy on `localhost`, which turns a redirect to a provider into one to the stand-in.
 * That is on 127.0.0.1, which to a browser is another site.
 */
async function startBehindProxy(cluster, standIn) {
  const callbacks = [];
  const proxy = createServer((request, response) => {
    const { method, headers, url } = request;
    if (url.includes('/callback')) callbacks.push([method, headers['sec-fetch-site']]);
    const onward = forward(canopy.url + url, { method, headers, agent: false }, (answer) => {
      const { location } = answer.headers;
      const moved = location?.startsWith('https:') && { location: standIn.urlFor(location) };
      answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, ...moved }));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const publicUrl = `http://localhost:${proxy.address().port}`;
  const canopy = await cluster.start({ publicUrl, outbound: standIn.outbound });
  return { canopy, publicUrl, callbacks };
}

test.for([
  ['apple', 'POST'],
  ['google', 'GET'],
])(
  "the state cookie survives %s's cross-site %s",
  async ([provider, method], { cluster, clock, newPage }) => {
    const standIn = Object.assign(await ProviderStandIn.start(clock), { visitor: jane });
    onTestFinished(() => standIn.stop());
    const { canopy, publicUrl, callbacks } = await startBehindProxy(cluster, standIn);
    const page = await newPage();
    const frontend = await Frontend.open(page, canopy);
    await (await Social.at(canopy, standIn, 'notes')).register(provider);
    await canopy.allowOrigins('notes', [frontend.origin]);

    const query = { redirect_to: frontend.origin, code_challenge: s256(VERIFIER) };
    await page.goto(`${publicUrl}${AUTH}/oauth/${provider}?${new URLSearchParams(query)}`);
    await page.click('button');
    await page.waitForURL(({ origin }) => origin === frontend.origin);
    const code = new URL(page.url()).searchParams.get('code');
    const { body } = await frontend.post(`${AUTH}/oauth/exchange`, {
      code,
      code_verifier: VERIFIER,
    });

    expect(callbacks).toEqual([[method, 'cross-site']]);
    expect(body.user).toMatchObject({ email: jane.email, display_name: 'Jane Doe' });
    expect(await page.context().cookies()).toEqual([]);
  },
);
