import { alex, DIRECT, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { sendRaw } from '../../../test/harness/raw-http.js';

const login = (node) => node.post(`${DIRECT}/login`, alex);

async function startThrottled(cluster, mode) {
  const node = await cluster.start({ mode, throttle: 'strict' });
  for (let count = 0; count < 5; count++) await node.post(`${DIRECT}/login`, {});
  return node;
}

test("dev's 429 says how to clear the counters, and that works", async ({ cluster }) => {
  const dev = await startThrottled(cluster, 'dev');

  expect((await login(dev)).error.message).toContain(`DELETE ${PUBLIC_URL}/dev/throttles`);
  expect(await dev.delete('/dev/throttles')).toMatchObject({ status: 204 });
  expect(await login(dev)).toMatchObject({ status: 200 });
  expect((await dev.get('/openapi.json')).text).not.toContain('"/dev/');
});

test('only a local page can clear the counters', async ({ cluster }) => {
  const dev = await startThrottled(cluster, 'dev');
  const refused = { status: 403, error: { code: 'auth.origin_not_allowed' } };

  for (const origin of ['https://other.example', 'http://localhost.other.example', 'null']) {
    expect(await dev.delete('/dev/throttles', { origin }), origin).toMatchObject(refused);
  }
  const underAnotherName = ['DELETE /dev/throttles HTTP/1.1', 'Host: other.example'];
  expect(await sendRaw(dev, underAnotherName)).toMatchObject(refused);
  expect(await login(dev)).toMatchObject({ status: 429 });

  const origin = 'http://localhost:5173';
  expect(await dev.delete('/dev/throttles', { origin })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': origin },
  });
});

test('serve has no /dev route, and its 429 mentions none', async ({ cluster }) => {
  const serve = await startThrottled(cluster, 'serve');

  expect(await serve.delete('/dev/throttles')).toMatchObject({ status: 404 });
  const refused = await login(serve);
  expect(refused.status).toBe(429);
  expect(refused.text).not.toContain('/dev');
});
