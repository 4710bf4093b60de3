import { DIRECT, expect, test } from '../../../test/harness/index.js';
import { buildApp } from '../../app.js';

test('a route that names no guard stops the start', async ({ canopy }) => {
  const app = await buildApp(canopy.core, () => false);
  app.register(
    async (door) => {
      door.get('/open', { config: { guard: 'public' } }, () => ({}));
      door.get('/forgotten', () => ({}));
    },
    { prefix: '/door' },
  );

  await expect(app.ready()).rejects.toThrow('GET /door/forgotten must set config.guard');
});

test('a guard refuses before the body is read', async ({ canopy }) => {
  expect(await canopy.post(`${DIRECT}/logout`, '{')).toMatchObject({
    status: 401,
    code: 'auth.invalid_token',
  });
});
