import { expect, test } from '../../../test/harness/index.js';
import { buildApp } from '../../app.js';

test('a healthy node says so, and its probes stay out of the log', async ({ canopy }) => {
  expect(await canopy.get('/healthz')).toMatchObject({ status: 200, body: { status: 'ok' } });
  expect(await canopy.get('/readyz')).toMatchObject({ status: 200, body: { status: 'ok' } });
  await canopy.get('/nowhere');

  expect(canopy.logs.filter(({ msg }) => msg === 'request')).toMatchObject([{ path: '/nowhere' }]);
});

test('a node that is shutting down is alive but not ready', async ({ canopy }) => {
  const draining = await buildApp(canopy.core, () => true);

  expect((await draining.inject('/healthz')).statusCode).toBe(200);
  expect((await draining.inject('/readyz')).json()).toMatchObject({
    error: { statusCode: 503, code: 'server.unavailable' },
  });
});
