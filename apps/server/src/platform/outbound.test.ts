import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { GuardedOutbound } from './outbound.js';

// Every name here resolves to 127.0.0.1 first, so a guard that failed would reach only `serve`'s server.
const toLoopback = async () => ['127.0.0.1'];

function guard({ mode = 'serve', allow = [], resolve = toLoopback, timeoutMs = 60_000 } = {}) {
  return new GuardedOutbound({ mode, outboundAllow: allow }, resolve, timeoutMs);
}

async function serve(handler = (_request, response) => response.end()) {
  const server = createServer(handler);
  const seen = { connections: 0 };
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  return Object.assign(seen, { port, url: `http://provider.localhost:${port}/` });
}

const problem = (url, options) => guard(options).problemWith(new URL(url));

test.for([
  '127.0.0.1',
  '2130706433',
  '0x7f.1',
  '0.0.0.0',
  '10.0.0.1',
  '100.64.0.1',
  '169.254.0.1',
  '172.16.0.1',
  '192.168.0.1',
  '198.18.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '[::]',
  '[::1]',
  '[::10.0.0.1]',
  '[::ffff:10.0.0.1]',
  '[64:ff9b::10.0.0.1]',
  '[2002:a00:1::]',
  '[2001::1]',
  '[fd00::1]',
  '[fe80::1]',
])('the address %s is private', (host) => {
  expect(problem(`https://${host}/`)).toContain('private address');
});

test('a name or a public address passes, over https and with no user name', () => {
  for (const host of ['id.example.test', '172.32.0.1', '[2600::1]'])
    expect(problem(`https://${host}:8443/token`)).toBeNull();
  for (const url of ['http://id.example.test/', 'http://localhost/', 'ftp://id.example.test/'])
    expect(problem(url)).toBe('must be an https URL');
  expect(problem('https://user@id.example.test/')).toContain('user name');
});

test('the operator can allow a range, but not http', () => {
  const options = { allow: ['10.1.0.0/16', 'fd00::/8'] };
  for (const host of ['10.1.2.3', '[::ffff:10.1.2.3]', '[fd00::1]'])
    expect(problem(`https://${host}/`, options)).toBeNull();
  expect(problem('https://10.2.0.1/', options)).toContain('private address');
  expect(problem('http://10.1.2.3/', options)).toBe('must be an https URL');
});

test('dev mode allows loopback, over http too, and nothing more', () => {
  const dev = { mode: 'dev' };
  for (const host of ['localhost', '127.0.0.1', '[::1]'])
    expect(problem(`http://${host}/`, dev)).toBeNull();
  expect(problem('http://id.example.test/', dev)).toBe('must be an https URL');
  expect(problem('https://10.0.0.1/', dev)).toContain('private address');
});

test('what is refused gets no connection', async () => {
  const server = await serve();
  const allow = ['127.0.0.1/32'];
  const named = `https://provider.test:${server.port}/`;
  const mixed = async () => ['127.0.0.1', '::ffff:127.0.0.1', '127.0.0.2'];

  await expect(guard({ allow }).fetch(server.url)).rejects.toThrow('https');
  await expect(guard().fetch(`https://127.0.0.1:${server.port}/`)).rejects.toThrow('private');
  await expect(guard().fetch(named)).rejects.toThrow('private');
  await expect(guard({ allow, resolve: mixed }).fetch(named)).rejects.toThrow('private');
  await expect(guard({ resolve: async () => [] }).fetch(named)).rejects.toThrow('provider.test');
  expect(server.connections).toBe(0);
});

test('an allowed name is resolved once, and spoken to in TLS at that address', async () => {
  const server = await serve();
  const asked = [];
  const resolve = (name) => (asked.push(name), toLoopback());
  const outbound = guard({ allow: ['127.0.0.1/32'], resolve });

  // The server speaks plain HTTP, so the handshake fails.
  await expect(outbound.fetch(`https://provider.test:${server.port}/`)).rejects.toMatchObject({
    code: 'EPROTO',
  });
  expect([asked, server.connections]).toEqual([['provider.test'], 1]);
});

test('a request carries its method, headers and form', async () => {
  const { url } = await serve(async (request, response) => {
    const { method, headers } = request;
    response.writeHead(201).end(JSON.stringify({ method, headers, body: await text(request) }));
  });
  const body = new URLSearchParams({ name: 'é' });
  const response = await guard({ mode: 'dev' }).fetch(url, {
    method: 'POST',
    headers: { accept: 'application/json' },
    body,
  });

  expect(response.status).toBe(201);
  expect(await response.json()).toMatchObject({
    method: 'POST',
    headers: { accept: 'application/json', 'content-length': '11', 'user-agent': 'Canopy' },
    body: 'name=%C3%A9',
  });
});

test('a redirect is not followed', async () => {
  const target = await serve();
  const { url } = await serve((_request, response) =>
    response.writeHead(307, { location: `http://127.0.0.1:${target.port}/` }).end(),
  );
  expect((await guard({ mode: 'dev' }).fetch(url)).status).toBe(307);
  expect(target.connections).toBe(0);
});

test('an answer may have 256 KiB', async () => {
  const { url } = await serve((request, response) =>
    response.end(Buffer.alloc(Number(request.url.slice(1)))),
  );
  const fetchBytes = (size) => guard({ mode: 'dev' }).fetch(url + size);

  expect((await (await fetchBytes(256 * 1024)).arrayBuffer()).byteLength).toBe(256 * 1024);
  await expect(fetchBytes(256 * 1024 + 1)).rejects.toThrow('larger than 256 KiB');
});

test.for([
  ['never answers', () => {}],
  ['never ends its body', (_request, response) => response.write('{')],
  [
    'never ends a body of no stated length',
    ({ socket }) => socket.write('HTTP/1.0 200 OK\r\n\r\n{'),
  ],
])('a server that %s is given up', async ([, handler]) => {
  const { url } = await serve(handler);
  await expect(guard({ mode: 'dev', timeoutMs: 300 }).fetch(url)).rejects.toThrow('took more than');
});

test('a name that never resolves is given up', async () => {
  const { url } = await serve();
  const outbound = guard({ mode: 'dev', timeoutMs: 50, resolve: () => new Promise(() => {}) });
  await expect(outbound.fetch(url)).rejects.toThrow('took more than');
});

test('a server that switches protocols is given up', async () => {
  const { url } = await serve(({ socket }) =>
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'),
  );
  await expect(guard({ mode: 'dev' }).fetch(url)).rejects.toThrow('no answer');
});
