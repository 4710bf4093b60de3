import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { serve } from '../../test/harness/server.js';
import { LOGIN, refusal, StubServer } from '../../test/harness/stub-server.js';

/** An API that records its requests, and answers the nth with `statusOf(n)`. */
async function startApi(statusOf = (_count) => 200, headers = {}) {
  const seen = [];
  const url = await serve(async (request, response) => {
    seen.push({ authorization: request.headers.authorization, body: await text(request) });
    response.writeHead(statusOf(seen.length), headers).end('from the API');
  });
  return { url, seen };
}

async function signedInFor({ url }) {
  const server = new StubServer();
  const client = server.client({
    apiOrigins: [url],
    fetch: (request) => (request.url.includes('/v1/identity/') ? server.fetch : fetch)(request),
  });
  await client.signIn(LOGIN);
  return { server, client };
}

const post = (body) => ({ method: 'POST', body, duplex: 'half' });

test.for([
  { kind: 'a string', call: (url) => [url, post('a=1')] },
  { kind: 'a form', call: (url) => [new URL(url), post(new URLSearchParams({ a: '1' }))] },
  { kind: 'a stream', call: (url) => [url, post(new Blob(['a=1']).stream())] },
  { kind: 'a Request', call: (url) => [new Request(url, post('a=1'))] },
])('after one 401 a POST of $kind is sent again, intact, with a new token', async ({ call }) => {
  const api = await startApi((count) => (count === 1 ? 401 : 200));
  const { server, client } = await signedInFor(api);
  const first = await client.getAccessToken();

  expect((await client.fetch(...call(api.url))).status).toBe(200);
  expect(server.count('refresh')).toBe(1);
  expect(api.seen).toEqual([
    { authorization: `Bearer ${first}`, body: 'a=1' },
    { authorization: `Bearer ${await client.getAccessToken()}`, body: 'a=1' },
  ]);
});

test('an API that always answers 401 gets one retry, and then the caller gets the 401', async () => {
  const api = await startApi(() => 401);
  const { server, client } = await signedInFor(api);
  const response = await client.fetch(api.url, post('a=1'));

  expect([response.status, await response.text()]).toEqual([401, 'from the API']);
  expect([api.seen.length, server.count('refresh')]).toEqual([2, 1]);
  expect(client.getState().status).toBe('signed_in');
});

test('many calls that are refused together share one refresh', async () => {
  const api = await startApi(() => 401);
  const { server, client } = await signedInFor(api);
  await Promise.all(Array.from({ length: 20 }, () => client.fetch(api.url)));

  expect([api.seen.length, server.count('refresh')]).toEqual([40, 1]);
});

test.for([
  { answer: refusal(500, 'server.internal_error'), status: 'unavailable' },
  { answer: refusal(401, 'auth.invalid_token'), status: 'signed_out' },
])(
  'when the refresh ends in $status, the first 401 reaches the caller',
  async ({ answer, status }) => {
    const api = await startApi(() => 401);
    const { server, client } = await signedInFor(api);
    server.instead.refresh = () => answer;

    expect(await (await client.fetch(api.url)).text()).toBe('from the API');
    expect(api.seen).toHaveLength(1);
    expect(client.getState().status).toBe(status);
  },
);

test('no token goes to a third party, directly or by a redirect', async () => {
  const thirdParty = await startApi((count) => (count === 1 ? 401 : 200));
  const api = await startApi(() => 302, { location: thirdParty.url });
  const { server, client } = await signedInFor(api);
  await client.fetch(thirdParty.url);
  await client.fetch(api.url);

  expect(thirdParty.seen.map(({ authorization }) => authorization)).toEqual([undefined, undefined]);
  expect(server.count('refresh')).toBe(0);
});

test("the caller's own Authorization is left alone, and when signed out none is sent", async () => {
  const api = await startApi();
  const { client } = await signedInFor(api);
  await client.fetch(api.url, { headers: { authorization: 'Basic mine' } });
  await client.signOut();
  await client.fetch(api.url);

  expect(api.seen.map(({ authorization }) => authorization)).toEqual(['Basic mine', undefined]);
});
