import { createPublicKey, randomUUID } from 'node:crypto';
import { decodeProtectedHeader, exportJWK, generateKeyPair, SignJWT } from 'jose';
import {
  claimsOf,
  deleteSession,
  INVALID_TOKEN,
  listSessions,
  logout,
  me,
  OK,
  refresh,
} from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, sam, test } from '../../../test/harness/index.js';
import { storedPerson } from '../../../test/harness/population.js';

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const sign = (claims, header, key) => new SignJWT(claims).setProtectedHeader(header).sign(key);

async function genuineToken(canopy) {
  const browser = await canopy.signIn(alex);
  const { token } = browser.defaults;
  return { token, claims: claimsOf(browser), header: decodeProtectedHeader(token) };
}

async function expectRefused(canopy, tokens) {
  for (const [name, token] of Object.entries(tokens)) {
    expect(await me(canopy, { token: await token }), name).toMatchObject(INVALID_TOKEN);
  }
}

test('every route for the signed-in refuses a missing, mangled or expired token with a challenge', async ({
  canopy,
  clock,
}) => {
  const { token: expired, claims } = await genuineToken(canopy);
  clock.advance({ minutes: 15 });
  const routes = [
    me,
    listSessions,
    logout,
    (client, options) => deleteSession(client, claims.sid, options),
  ];

  for (const call of routes) {
    for (const token of [undefined, 'mangled', expired]) {
      expect(await call(canopy, { token })).toMatchObject({
        ...INVALID_TOKEN,
        headers: { 'www-authenticate': 'Bearer' },
      });
    }
  }
});

test('a token that has passed once still expires', async ({ canopy, clock }) => {
  const { token } = await genuineToken(canopy);
  expect(await me(canopy, { token })).toMatchObject(OK);
  clock.advance({ minutes: 14 });
  expect(await me(canopy, { token })).toMatchObject(OK);

  clock.advance({ minutes: 1 });
  expect(await me(canopy, { token })).toMatchObject(INVALID_TOKEN);
});

test('a token counts only in the Authorization header, under the Bearer scheme in any case', async ({
  canopy,
}) => {
  const { token } = await genuineToken(canopy);
  const statusWith = async (authorization) =>
    (await me(canopy, { headers: { authorization } })).status;

  expect(await statusWith(`bearer ${token}`)).toBe(200);
  for (const header of [token, `Basic ${token}`, 'Bearer', `Bearer ${token} ${token}`]) {
    expect(await statusWith(header)).toBe(401);
  }
  expect(await canopy.get(`${DIRECT}/me?access_token=${token}`)).toMatchObject(INVALID_TOKEN);
});

test('a token that was damaged or edited is 401', async ({ canopy }) => {
  const { token, claims, header } = await genuineToken(canopy);
  const [head, body, signature] = token.split('.');
  const { id: samsId } = await storedPerson(canopy, sam);

  await expectRefused(canopy, {
    'cut short': token.slice(0, -10),
    'two parts': `${head}.${body}`,
    'five parts': `${token}.a.b`,
    'no signature': `${head}.${body}.`,
    'a signature that is not base64url': `${head}.${body}.***`,
    'a header that is not JSON': `AAAA.${body}.${signature}`,
    'a header of null': `${encode(null)}.${body}.${signature}`,
    'claims of null': `${head}.${encode(null)}.${signature}`,
    'an object for a kid': `${encode({ ...header, kid: {} })}.${body}.${signature}`,
    'an unknown critical header': `${encode({ ...header, crit: ['x'], x: 1 })}.${body}.${signature}`,
    'another subject': `${head}.${encode({ ...claims, sub: samsId })}.${signature}`,
    'a later expiry': `${head}.${encode({ ...claims, exp: claims.exp + 1 })}.${signature}`,
  });
});

test("a token is 401 unless the issuer's own key signed it with RS256", async ({ canopy }) => {
  const { claims, header } = await genuineToken(canopy);
  const { signingKeys } = canopy.core;
  const { publicJwk } = await signingKeys.current('identity');
  const publicPem = createPublicKey({ key: publicJwk, format: 'jwk' }).export({
    type: 'spki',
    format: 'pem',
  });
  const portal = await signingKeys.current('portal');
  const foreign = await generateKeyPair('RS256');
  const jwk = await exportJWK(foreign.publicKey);

  await expectRefused(canopy, {
    'alg none': `${encode({ ...header, alg: 'none' })}.${encode(claims)}.`,
    'HS256 with the public key': sign(claims, { ...header, alg: 'HS256' }, Buffer.from(publicPem)),
    'a foreign key under our kid': sign(claims, header, foreign.privateKey),
    'a foreign key under its own kid': sign(
      claims,
      { ...header, kid: 'foreign' },
      foreign.privateKey,
    ),
    'a foreign key that the header carries': sign(
      claims,
      { alg: 'RS256', jwk },
      foreign.privateKey,
    ),
    "the portal's key": sign(claims, { ...header, kid: portal.kid }, portal.privateKey),
  });
});

test('the right key does not make up for wrong claims', async ({ canopy }) => {
  const { claims, header } = await genuineToken(canopy);
  const { privateKey } = await canopy.core.signingKeys.current('identity');
  const signedWith = (changes) => sign({ ...claims, ...changes }, header, privateKey);

  expect(await me(canopy, { token: await signedWith({}) })).toMatchObject(OK);
  await expectRefused(canopy, {
    'another issuer': signedWith({ iss: 'https://other.example' }),
    'another type': signedWith({ type: 'user' }),
    'no type': signedWith({ type: undefined }),
    'no expiry': signedWith({ exp: undefined }),
    'no session': signedWith({ sid: undefined }),
    'an unknown session': signedWith({ sid: randomUUID() }),
  });
});

test("an erased person's tokens fail at once", async ({ canopy }) => {
  const browser = await canopy.signIn(alex);
  await canopy.db.query('DELETE FROM people WHERE email = $1', [alex.email]);

  expect(await me(browser)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
});
