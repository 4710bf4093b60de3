import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';

test("a foreign page cannot use up its visitor's logins", async ({ cluster }) => {
  const canopy = await cluster.start({ throttle: 'strict' });
  const simplePost = {
    origin: 'https://foreign.example',
    headers: { 'content-type': 'text/plain' },
  };

  for (let attempt = 0; attempt < 6; attempt++) {
    expect(await canopy.post('/v1/identity/%61uth/login', 'x', simplePost)).toMatchObject({
      code: 'auth.origin_not_allowed',
    });
  }

  expect(await canopy.post(`${DIRECT}/login`, alex)).toMatchObject({ status: 200 });
});

test('after logout, a client that still sends its old token can sign in again', async ({
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  await browser.post(`${DIRECT}/logout`);

  expect(await browser.post(`${DIRECT}/login`, alex)).toMatchObject({ status: 200 });
});

test('null for an optional slug is as good as leaving it out', async ({ canopy }) => {
  const login = { ...alex, application_slug: null, environment_slug: null };

  expect(await canopy.post(`${DIRECT}/login`, login)).toMatchObject({ data: { expires_in: 900 } });
});

test("a test Environment's token neither sees nor revokes production's sessions", async ({
  canopy,
}) => {
  await canopy.configure('storefront', { signInMethods: ['password'] }, 'development');
  const production = await canopy.signIn(alex);
  const development = await canopy.signIn({ ...alex, environment_slug: 'development' });
  const { items } = (await production.get(`${DIRECT}/sessions`)).body;
  const productionSession = items.find(({ current }) => current);

  expect(items).toHaveLength(2);
  expect((await development.get(`${DIRECT}/sessions`)).body.items).toMatchObject([
    { current: true },
  ]);
  expect(await development.delete(`${DIRECT}/sessions/${productionSession.id}`)).toMatchObject({
    status: 404,
  });
  expect(await production.get(`${DIRECT}/me`)).toMatchObject({ status: 200 });
});
