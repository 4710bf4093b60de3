import { onTestFinished } from 'vitest';
import { alex, DIRECT, expect, SECRET, test } from '../../test/harness/index.js';

const linesOf = ({ logs }, { headers }) =>
  logs.filter((line) => line.request_id === headers['x-request-id']);

test('each request logs one line, under an id that its answer carries and no caller chooses', async ({
  canopy,
}) => {
  const options = { from: '192.0.2.1', headers: { 'x-request-id': 'mine' } };
  const login = await canopy.post(`${DIRECT}/login`, alex, options);
  const missing = await canopy.get('/nowhere', options);

  expect(linesOf(canopy, login)).toMatchObject([
    {
      level: 'info',
      time: expect.stringMatching(/^\d{4}-.+Z$/),
      request_id: expect.stringMatching(/^[0-9a-f-]{36}$/),
      method: 'POST',
      path: `${DIRECT}/login`,
      status: 200,
      address: '192.0.2.1',
    },
  ]);
  expect(linesOf(canopy, missing)).toMatchObject([{ path: '/nowhere', status: 404 }]);
});

test('a request whose URL the router refuses has an id and a line too', async ({ canopy }) => {
  const refused = await canopy.get('/%zz');

  expect(refused.headers).toHaveProperty('x-request-id');
  expect(linesOf(canopy, refused)).toMatchObject([{ path: '/%zz', status: 400 }]);
});

test('even at the trace level, the log holds no password, token, cookie or query', async ({
  cluster,
}) => {
  const node = await cluster.start({ logLevel: 'trace' });
  const browser = await node.signIn(alex);
  const secrets = [SECRET, alex.password, browser.defaults.token, ...Object.values(browser.jar)];

  const refreshed = await browser.post(`${DIRECT}/refresh?token=hunter2`);
  secrets.push('hunter2', refreshed.data.access_token, ...Object.values(browser.jar));
  await node.post(`${DIRECT}/login`, { ...alex, password: 'hunter2 is wrong' });
  await node.post(`${DIRECT}/login`, '{"password": hunter2}');
  await browser.get(`${DIRECT}/me`, { apiKey: 'hunter2' });
  await browser.get('/nowhere?token=hunter2');
  await browser.get('/%zz?token=hunter2');
  await browser.get('/docs/static/nowhere.js?token=hunter2');
  await browser.get('/healthz?token=hunter2', { headers: { padding: 'x'.repeat(17 * 1024) } });
  await browser.post(`${DIRECT}/logout`);

  const log = JSON.stringify(node.logs);
  expect(log).toContain(`${DIRECT}/logout`);
  for (const secret of secrets) expect(log).not.toContain(secret);
});

test("a server's fault is a plain 500, and its cause is logged without the query's values", async ({
  canopy,
  storage,
}) => {
  await storage.db.query('ALTER TABLE sessions ADD CONSTRAINT broken CHECK (false)');
  onTestFinished(() => storage.db.query('ALTER TABLE sessions DROP CONSTRAINT broken'));

  const headers = { 'user-agent': 'hunter2' };
  const failed = await canopy.post(`${DIRECT}/login`, alex, { headers });

  expect(failed).toMatchObject({ status: 500, code: 'server.internal_error' });
  expect(failed.text).not.toContain('broken');
  expect(linesOf(canopy, failed)).toMatchObject([
    { level: 'error', err: { message: expect.stringContaining('broken') } },
    { status: 500 },
  ]);
  expect(JSON.stringify(canopy.logs)).not.toContain('hunter2');
});
