import { once } from 'node:events';
import { createTestIssuer } from '@canopy/verify/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './app.js';

const canopy = await createTestIssuer();

async function startApi() {
  const server = createApp(canopy.verifier()).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return (token, note) =>
    fetch(`http://127.0.0.1:${server.address().port}/api/notes`, {
      method: note ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify(note),
    });
}

test('each identity sees its own notes only', async () => {
  const call = await startApi();
  const [alex, sam] = [await canopy.mint({ sub: 'alex' }), await canopy.mint({ sub: 'sam' })];

  expect((await call(alex, { text: 'Water the ferns' })).status).toBe(201);

  expect(await (await call(alex)).json()).toMatchObject([{ text: 'Water the ferns' }]);
  expect(await (await call(sam)).json()).toEqual([]);
});

test.for([{}, { text: ' ' }, { text: 'x'.repeat(281) }])('bad note %# is refused', async (note) => {
  const call = await startApi();

  expect((await call(await canopy.mint(), note)).status).toBe(400);
});

test.for([
  ['TOKEN_MISSING', () => ''],
  ['TOKEN_EXPIRED', () => canopy.mint({ exp: 1 })],
  ['WRONG_TENANT', () => canopy.mint({ application_id: 'app_other' })],
])('the API answers 401 %s', async ([code, mint]) => {
  const call = await startApi();

  const response = await call(await mint());

  expect([response.status, (await response.json()).error.code]).toEqual([401, code]);
});

test('a token stops working when its session is revoked', async () => {
  const call = await startApi();
  const token = await canopy.mint({ sid: 'lost-phone' });
  expect((await call(token)).status).toBe(200);

  canopy.revoke('lost-phone');

  expect((await call(token)).status).toBe(401);
});
