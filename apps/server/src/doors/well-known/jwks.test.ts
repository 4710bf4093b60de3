import { createLocalJWKSet, jwtVerify } from 'jose';
import { alex, expect, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { portalTokens } from '../../../test/harness/population.js';

const IDENTITY_KEYS = '/.well-known/jwks.json';
const PORTAL_KEYS = '/v1/auth/.well-known/jwks.json';

test.for([IDENTITY_KEYS, PORTAL_KEYS])(
  '%s holds one 2048-bit public key, and no private part',
  async (path, { canopy }) => {
    const { body, headers } = await canopy.get(path);

    expect(body).toEqual({
      keys: [
        {
          kty: 'RSA',
          use: 'sig',
          alg: 'RS256',
          kid: expect.any(String),
          n: expect.any(String),
          e: 'AQAB',
        },
      ],
    });
    expect(Buffer.from(body.keys[0].n, 'base64url')).toHaveLength(256);
    expect(headers['cache-control']).toBe('public, max-age=300');
  },
);

test("any node's key set verifies an identity's token, and never a portal user's", async ({
  cluster,
  canopy,
}) => {
  const other = await cluster.start();
  const identityKeys = createLocalJWKSet((await other.get(IDENTITY_KEYS)).body);
  const portalKeys = createLocalJWKSet((await other.get(PORTAL_KEYS)).body);
  const { token } = (await canopy.signIn(alex)).defaults;
  const { accessToken: portalToken } = await portalTokens(canopy);

  expect(await jwtVerify(token, identityKeys)).toMatchObject({ payload: { iss: PUBLIC_URL } });
  expect(await jwtVerify(portalToken, portalKeys)).toMatchObject({
    payload: { iss: `${PUBLIC_URL}/v1/auth` },
  });
  await expect(jwtVerify(portalToken, identityKeys)).rejects.toMatchObject({
    code: 'ERR_JWKS_NO_MATCHING_KEY',
  });
});
