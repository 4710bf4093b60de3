import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';
import { sendRaw } from '../../../test/harness/raw-http.js';

const LOGIN = `${DIRECT}/login`;
const KIB = 1024;

/** Alex's login as text, with one more member that `JSON.stringify` might not write. */
const loginWith = (member) => `${JSON.stringify(alex).slice(0, -1)},${member}}`;

function envelope({ clock }, statusCode, code, fields = {}) {
  return {
    statusCode,
    code,
    message: expect.stringMatching(/\w/),
    timestamp: clock.now().toISOString(),
    path: LOGIN,
    method: 'POST',
    ...fields,
  };
}

function expectRefusal({ status, error }, expected, label) {
  expect.soft({ status, error }, label).toEqual({ status: expected.statusCode, error: expected });
}

test('a body that cannot be read as JSON gets 400 in the envelope', async ({ canopy }) => {
  const bodies = {
    'cut off': '{"email":',
    'not JSON': 'email=alex',
    'only spaces': '  ',
    'two values': '{}{}',
    'a bare NUL': loginWith('"note":"\0"'),
    'invalid UTF-8': Buffer.from(loginWith('"note":"\xff\xfe"'), 'latin1'),
    'a __proto__ key': loginWith('"__proto__":{"admin":true}'),
    'an escaped __proto__ key': loginWith('"note":{"\\u005f_proto__":{}}'),
    'a constructor with a prototype': loginWith('"constructor":{"prototype":{"admin":true}}'),
  };

  for (const [label, body] of Object.entries(bodies)) {
    expectRefusal(
      await canopy.post(LOGIN, body),
      envelope(canopy, 400, 'request.malformed'),
      label,
    );
  }
});

test('a value of the wrong type or shape gets 400, with details that name its field', async ({
  canopy,
}) => {
  const nested = '['.repeat(30_000) + ']'.repeat(30_000);
  const all = ['account_slug', 'email', 'password'];
  const cases = [
    ['a number for a password', { ...alex, password: 12345678 }, ['password']],
    ['a list for an email', { ...alex, email: [alex.email] }, ['email']],
    ['all wrong at once', { account_slug: null, email: { $ne: '' }, password: true }, all],
    ['no slug', { ...alex, account_slug: 'Acme Prod' }, ['account_slug']],
    ['no email', { ...alex, email: 'alex' }, ['email']],
    ['a huge password', { ...alex, password: 'x'.repeat(60 * KIB) }, ['password']],
    ['NUL in an email', { ...alex, email: 'alex\0@acme.com' }, ['email']],
    ['NUL after the password', { ...alex, password: `${alex.password}\0` }, ['password']],
    ['NUL in a key', { ...alex, 'a\0': 1 }, ['body']],
    ['half a surrogate pair', { ...alex, password: `${alex.password}\ud83d` }, ['password']],
    ['a number past the largest', loginWith('"note":1e999'), ['note']],
    ['deep nesting', loginWith(`"note":${nested}`), ['note']],
    ['a list for a body', [alex], ['body']],
    ['a string for a body', '"alex"', ['body']],
    ['null for a body', 'null', all],
    ['an empty object', {}, all],
    ['an empty body', '', all],
    ['no body', undefined, all],
  ];

  for (const [label, body, fields] of cases) {
    const details = fields.map((field) => expect.stringMatching(`^${field}\\b`));
    const expected = envelope(canopy, 400, 'request.validation_failed', { details });
    expectRefusal(await canopy.post(LOGIN, body), expected, label);
  }
});

test('a body is read only when it says that it is JSON', async ({ canopy }) => {
  const send = (type) =>
    canopy.post(LOGIN, Buffer.from(JSON.stringify(alex)), { headers: { 'content-type': type } });
  const expected = envelope(canopy, 415, 'request.unsupported_media_type');

  for (const type of [
    'text/plain',
    'text/plain; application/json',
    'application/x-www-form-urlencoded',
    'multipart/form-data; boundary=x',
    'nonsense',
    null,
  ]) {
    expectRefusal(await send(type), expected, String(type));
  }
  expect(await send('Application/JSON; charset=UTF-8')).toMatchObject({ status: 200 });
});

test('a route that needs no body takes an empty one of any type', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);

  for (const type of ['application/json', 'text/plain', 'application/x-www-form-urlencoded']) {
    const headers = { 'content-type': type };
    expect((await browser.post(`${DIRECT}/refresh`, '', { headers })).status, type).toBe(200);
  }
});

test('a body of 64 KiB is read, and one of a byte more gets 413', async ({ canopy }) => {
  const padded = (bytes) => JSON.stringify(alex).padEnd(bytes);
  const tooLarge = envelope(canopy, 413, 'request.too_large');

  expect(await canopy.post(LOGIN, padded(64 * KIB))).toMatchObject({ status: 200 });
  expectRefusal(await canopy.post(LOGIN, padded(64 * KIB + 1)), tooLarge);
  const wide = { ...alex, note: 'é'.repeat(33 * KIB) };
  expectRefusal(await canopy.post(LOGIN, wide), tooLarge, 'bytes count, not characters');

  const head = [`POST ${LOGIN} HTTP/1.1`, 'Host: localhost', 'Content-Type: application/json'];
  const chunks = `10001\r\n${padded(0x10001)}\r\n0\r\n\r\n`;
  const chunked = await sendRaw(canopy, [...head, 'Transfer-Encoding: chunked'], chunks);
  expectRefusal(chunked, tooLarge, 'with no length declared');
});

test('an unknown route or method gets 404, whose path leaves out the query', async ({ canopy }) => {
  for (const [method, path, body] of [
    ['GET', '/nowhere'],
    ['GET', LOGIN],
    ['PUT', `${DIRECT}/me`, {}],
    ['POST', '/nowhere', {}],
    ['GET', '/docs/static/nowhere.js'],
  ]) {
    const expected = envelope(canopy, 404, 'request.not_found', { method, path });
    expectRefusal(await canopy.request(method, `${path}?token=secret`, body), expected, path);
  }
});

test('a mangled URL gets a 4xx in the envelope', async ({ canopy }) => {
  const browser = await canopy.signIn(alex);

  for (const [id, status, code, details] of [
    ['%zz', 400, 'request.malformed'],
    ['%c3%28', 400, 'request.malformed'],
    ['%00', 400, 'request.validation_failed', [expect.stringMatching(/^id /)]],
    ['not-a-uuid', 404, 'request.not_found'],
    ['x'.repeat(2 * KIB), 414, 'request.url_too_long'],
  ]) {
    const path = `${DIRECT}/sessions/${id}`;
    const expected = envelope(canopy, status, code, { method: 'DELETE', path, details });
    expectRefusal(await browser.delete(path), expected, id.slice(0, 20));
  }
});

test('what is not even a request gets the envelope, and the server serves on', async ({
  canopy,
}) => {
  const head = ['GET /healthz HTTP/1.1', 'Host: localhost'];
  const cases = [
    ['a huge header', [...head, `Cookie: ${'x'.repeat(17 * KIB)}`], 431, 'headers_too_large'],
    ['a header with no colon', [...head, 'nonsense'], 400, 'malformed'],
    ['a length that is no number', [...head, 'Content-Length: many'], 400, 'malformed'],
    ['another protocol', ['HELLO'], 400, 'malformed'],
  ];

  for (const [label, lines, status, code] of cases) {
    const expected = envelope(canopy, status, `request.${code}`, { method: '', path: '' });
    expectRefusal(await sendRaw(canopy, lines), expected, label);
  }
  expect(await canopy.post(LOGIN, alex)).toMatchObject({ status: 200 });
});

test('a request with no Host gets 400 in the envelope', async ({ canopy }) => {
  const expected = envelope(canopy, 400, 'request.malformed');

  expectRefusal(await sendRaw(canopy, [`POST ${LOGIN} HTTP/1.1`]), expected);
});

test('a mangled cookie or bearer gets 401', async ({ canopy }) => {
  for (const value of ['%zz', '"', '%00', 'ÿþ', 'a.b.c', 'x'.repeat(8 * KIB)]) {
    const cookies = { ca_identity_refresh_token: value };
    const answers = [
      await canopy.post(`${DIRECT}/refresh`, undefined, { cookies }),
      await canopy.get(`${DIRECT}/me`, { token: value }),
    ];
    const refused = { status: 401, code: 'auth.invalid_token' };
    expect(answers, value.slice(0, 20)).toMatchObject([refused, refused]);
  }
});
