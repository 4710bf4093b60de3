import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';

const wrong = { ...alex, password: 'not the right password' };

const login = (node, body, options) => node.post(`${DIRECT}/login`, body, options);

/** Sends the requests all at once, and counts the answers by status. */
async function tally(count, send) {
  const answers = await Promise.all(Array.from({ length: count }, (_, index) => send(index)));
  const counts = {};
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

test('the sixth login in 15 minutes gets 429, and works after Retry-After', async ({
  cluster,
  clock,
}) => {
  const node = await cluster.start({ throttle: 'strict' });
  expect(await tally(5, () => login(node, alex))).toEqual({ 200: 5 });

  const refused = await login(node, alex);
  expect(refused).toMatchObject({ status: 429, code: 'request.rate_limited' });
  expect(refused.headers['retry-after']).toBe('900');
  expect(refused.setCookies).toEqual({});

  clock.advance({ seconds: 899.5 });
  expect(await login(node, alex)).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
  clock.advance({ seconds: 0.5 });
  expect(await login(node, alex)).toMatchObject({ status: 200 });
});

test('the window slides, and a refused request does not prolong it', async ({ cluster, clock }) => {
  const node = await cluster.start({ throttle: 'strict' });
  await tally(2, () => login(node, {}));
  clock.advance({ minutes: 10 });
  expect(await tally(10, () => login(node, {}))).toEqual({ 400: 3, 429: 7 });

  clock.advance({ minutes: 5 });
  expect(await tally(10, () => login(node, {}))).toEqual({ 400: 2, 429: 8 });
  expect((await login(node, {})).headers['retry-after']).toBe('600');
});

test('each endpoint has its own quota for each address', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'strict' });

  for (const from of ['192.0.2.1', '192.0.2.2']) {
    for (const [route, max, status, retryAfter] of [
      ['login', 5, 400, '900'],
      ['select-application', 10, 400, '900'],
      ['refresh', 10, 401, '60'],
    ]) {
      const send = () => node.post(`${DIRECT}/${route}`, {}, { from });
      expect(await tally(max + 1, send), route).toEqual({ [status]: max, 429: 1 });
      expect((await send()).headers['retry-after'], route).toBe(retryAfter);
    }
  }
});

test('another spelling of the URL gets no new quota', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'strict' });
  await tally(5, () => login(node, {}));

  for (const spelling of ['login?again=1', '%6cogin']) {
    expect((await node.post(`${DIRECT}/${spelling}`, alex)).status, spelling).toBe(429);
  }
});

test('a throttled refresh does not spend its cookie', async ({ cluster, clock }) => {
  const node = await cluster.start({ throttle: 'strict' });
  const browser = await node.signIn(alex);
  await tally(10, () => node.post(`${DIRECT}/refresh`));

  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 429 });
  clock.advance({ minutes: 1 });
  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
});

test.for(['strict', 'failures'])(
  'in %s mode, parallel guesses across two nodes cannot overrun the limit',
  async (throttle, { cluster }) => {
    const nodes = [await cluster.start({ throttle }), await cluster.start({ throttle })];

    expect(await tally(40, (index) => login(nodes[index % 2], wrong))).toEqual({ 401: 5, 429: 35 });
  },
);

test('in failures mode a success is free, and clears no earlier failure', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'failures' });
  await tally(4, () => login(node, wrong));

  for (let count = 0; count < 6; count++) expect((await login(node, alex)).status).toBe(200);
  expect(await login(node, wrong)).toMatchObject({ status: 401 });
  expect(await login(node, alex)).toMatchObject({ status: 429 });
});

test('with the throttles off, neither an address nor an email has a limit', async ({ cluster }) => {
  const node = await cluster.start({ throttle: 'off' });

  expect(await tally(22, () => login(node, wrong))).toEqual({ 401: 22 });
});
