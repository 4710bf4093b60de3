import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { bundleSdk } from '../../test/harness/bundle.js';
import { alex, clientOf, expect, serve, test } from '../../test/harness/server.js';
import { LOGIN, StubServer } from '../../test/harness/stub-server.js';
import { CanopyError } from '../index.js';

const failureOf = (call) =>
  call.then(
    () => null,
    (error) => error,
  );

test("the server's refusals arrive as CanopyError, with status, code, details and retryAfter", async ({
  cluster,
}) => {
  const client = clientOf(await cluster.start({ throttle: 'strict' }));
  const wrong = () => failureOf(client.signIn({ ...alex, password: 'not the password' }));

  const error = await wrong();
  expect(error).toBeInstanceOf(CanopyError);
  expect(error).toMatchObject({
    name: 'CanopyError',
    message: 'Invalid email or password',
    status: 401,
    code: 'auth.invalid_credentials',
    details: [],
    retryAfter: undefined,
  });
  expect(await failureOf(client.resetPassword({ token: 'any' }))).toMatchObject({
    status: 400,
    code: 'request.validation_failed',
    details: [expect.stringMatching(/^password /)],
  });

  for (let tries = 1; tries < 5; tries++) await wrong();
  expect(await wrong()).toMatchObject({
    status: 429,
    code: 'request.rate_limited',
    retryAfter: 900,
  });
});

test.for([
  { answer: "a proxy's error page", status: 502, body: '<h1>Bad Gateway</h1>' },
  { answer: "a captive portal's page", status: 200, body: '<h1>Welcome</h1>' },
  { answer: "another API's error", status: 401, body: '{"error":"unauthorized"}' },
  { answer: "another API's code", status: 401, body: '{"error":"no","code":"DENIED"}' },
  { answer: "another API's object", status: 429, body: '{"error":{"code":"RATE_LIMITED"}}' },
  { answer: "another API's success", status: 200, body: '{"ok":true}' },
])("$answer is not taken for Canopy's answer", async ({ status, body }) => {
  const client = new StubServer().client({ fetch: async () => new Response(body, { status }) });

  await expect(client.signIn(LOGIN)).rejects.toMatchObject({ code: 'sdk.unexpected_response' });
});

test("a Retry-After date is read on the server's clock, not the device's", async () => {
  const headers = {
    date: 'Mon, 01 Jan 2001 10:00:00 GMT',
    'retry-after': 'Mon, 01 Jan 2001 10:02:00 GMT',
  };
  const client = new StubServer().client({
    fetch: async () => new Response('', { status: 503, headers }),
  });

  await expect(client.signIn(LOGIN)).rejects.toMatchObject({ status: 503, retryAfter: 120 });
});

test.for([
  { stall: 'never answers', begin: () => {} },
  { stall: 'stops half way', begin: (response) => response.write('{"data":') },
])('a server that $stall times out, and the connection is dropped', async ({ begin }) => {
  let arrived;
  const reached = new Promise((resolve) => (arrived = resolve));
  const url = await serve((_request, response) => {
    begin(response);
    arrived({ dropped: new Promise((resolve) => response.on('close', resolve)) });
  });

  const failure = failureOf(clientOf({ url }, { timeoutMs: 1000 }).signIn(alex));
  const { dropped } = await reached;
  expect(await failure).toMatchObject({
    status: 0,
    code: 'sdk.network',
    cause: { message: 'Timed out' },
  });
  await dropped;
});

test('the global fetch is looked up on each call', async () => {
  const server = new StubServer();
  const client = server.client({ fetch: undefined });
  vi.stubGlobal('fetch', server.fetch);
  onTestFinished(() => void vi.unstubAllGlobals());

  expect(await client.signIn(LOGIN)).toMatchObject({ status: 'signed_in' });
});

test('a process ends by itself, signed in or waiting to retry', async ({ canopy }) => {
  const busy = await serve((_request, response) =>
    response.writeHead(503, { 'retry-after': '3600' }).end(),
  );
  const silent = await serve(() => {});
  const program = `${await bundleSdk()}
    const client = (baseUrl, timeoutMs) => Canopy.createCanopyClient({ baseUrl, timeoutMs, accountSlug: 'acme-prod' });
    const waiting = [client('${busy}', 3600e3), client('${silent}', 100)];
    waiting.forEach(({ subscribe }) => subscribe(() => {}));
    Promise.all([client('${canopy.url}', 3600e3).signIn(${JSON.stringify(alex)}), ...waiting.map(({ restore }) => restore())])
      .then((all) => console.log(all.map(({ status }) => status).join()));`;

  const { stdout } = await promisify(execFile)(process.execPath, ['-e', program], {
    timeout: 60_000,
  });
  expect(stdout.trim()).toBe('signed_in,unavailable,unavailable');
});
