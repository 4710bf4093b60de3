import { alex, DIRECT, expect, SECRET, test } from '../../../test/harness/index.js';

const NEW_SECRET = 'the secret that replaces the first one';
const WRONG_SECRET = 'a secret that this database never had';

test('a wrong secret stops the start, and says how to change one', async ({ cluster, canopy }) => {
  for (const previousSecret of [undefined, NEW_SECRET]) {
    await expect(cluster.start({ secret: WRONG_SECRET, previousSecret })).rejects.toMatchObject({
      name: 'OperatorError',
      message: expect.stringMatching(/^CANOPY_SECRET is not .*CANOPY_PREVIOUS_SECRET/),
    });
  }

  const browser = await canopy.signIn(alex);
  const via = await cluster.start();
  expect(await browser.get(`${DIRECT}/me`, { via })).toMatchObject({ status: 200 });
});

test('changing the secret signs nobody out, and retires the old one', async ({
  cluster,
  canopy,
}) => {
  const browser = await canopy.signIn(alex);
  const keys = (await canopy.get('/.well-known/jwks.json')).body;

  try {
    const rewrapping = await cluster.start({ secret: NEW_SECRET, previousSecret: SECRET });
    const later = await cluster.start({ secret: NEW_SECRET });

    for (const via of [rewrapping, later, canopy]) {
      expect(await browser.get(`${DIRECT}/me`, { via })).toMatchObject({ status: 200 });
      const refreshed = await browser.post(`${DIRECT}/refresh`, undefined, { via });
      expect(refreshed.status).toBe(200);
      expect((await via.get('/.well-known/jwks.json')).body).toEqual(keys);
    }
    await expect(cluster.start({ secret: SECRET })).rejects.toThrow('CANOPY_SECRET is not');
  } finally {
    // The installation outlives this test.
    await cluster.start({ secret: SECRET, previousSecret: NEW_SECRET });
  }
});
