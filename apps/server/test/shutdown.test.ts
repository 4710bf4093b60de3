import { alex, DIRECT, expect, test } from './harness/index.js';
import { beginPost } from './harness/raw-http.js';

test('a node that is stopped finishes the login in flight, and its session lasts', async ({
  cluster,
  canopy,
}) => {
  const other = await cluster.start();
  await canopy.get('/healthz');
  const finish = await beginPost(canopy, `${DIRECT}/login`);

  const stopped = canopy.server.stop();
  const { status, headers, body } = await finish(alex);
  await stopped;

  expect({ status, headers }).toMatchObject({ status: 200, headers: { connection: 'close' } });
  await expect(canopy.get('/healthz')).rejects.toThrow('fetch failed');
  const token = body.data.access_token;
  expect(await other.get(`${DIRECT}/me`, { token })).toMatchObject({ status: 200 });
});
