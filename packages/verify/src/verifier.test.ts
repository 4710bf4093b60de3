import fc from 'fast-check';
import { base64url, UnsecuredJWT } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FIRST_KEY, SECOND_KEY, startIssuer } from '../test/issuer.js';
import { advance, nowInSeconds } from '../test/time.js';

const iso = (seconds) => new Date(seconds * 1000).toISOString();

test('a good token gives its claims, which no caller can change for the next', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier({ issuer: `${issuer.url}/` });
  const token = await issuer.mint({ jti: 'one' });
  const claims = await verifier.verify(token);

  expect(() => (claims.sub = 'sam')).toThrow(TypeError);
  expect(() => claims.amr.push('mfa')).toThrow(TypeError);
  expect(await verifier.verify(token)).toEqual(issuer.claims({ jti: 'one' }));
});

test('alg none, HS256 and a signature by another key are refused', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const hmac = { kid: FIRST_KEY.kid, alg: 'HS256', privateKey: base64url.decode(FIRST_KEY.jwk.n) };

  expect(await verifier.outcome(new UnsecuredJWT(issuer.claims()).encode())).toBe('TOKEN_INVALID');
  expect(await verifier.outcome(await issuer.mint({}, hmac))).toBe('TOKEN_INVALID');
  expect(verifier.requests()).toBe(0);
  const misnamed = await issuer.mint({}, { ...SECOND_KEY, kid: FIRST_KEY.kid });
  expect(await verifier.outcome(misnamed)).toBe('TOKEN_INVALID');
});

test.for([
  ['an ID token', () => ({ type: undefined, aud: 'client', nonce: 'n', at_hash: 'h' })],
  ['a token of the type user', () => ({ type: 'user' })],
  ['a token of an issuer below this one', (url) => ({ iss: `${url}/v1/auth` })],
  ['a token whose issuer has a slash more', (url) => ({ iss: `${url}/` })],
  ['a token whose exp is text', () => ({ exp: '9999999999' })],
  ['a token of over 8,192 characters', () => ({ padding: 'x'.repeat(8192) })],
  ...['iss', 'exp', 'iat', 'sub', 'sid', 'amr', 'account_id', 'environment_id'].map((name) => [
    `a token with no ${name}`,
    () => ({ [name]: undefined }),
  ]),
])('%s is refused, although the right key signed it', async ([, claims]) => {
  const issuer = await startIssuer();
  const token = await issuer.mint(claims(issuer.url));

  expect(await issuer.verifier().outcome(token)).toBe('TOKEN_INVALID');
});

test('a clock that is 5 seconds off passes, in either direction', async () => {
  const issuer = await startIssuer();
  const tokens = [{ iat: nowInSeconds() + 5 }, { exp: nowInSeconds() - 5 }];
  const outcomes = (verifier) =>
    Promise.all(tokens.map(async (claims) => verifier.outcome(await issuer.mint(claims))));

  expect(await outcomes(issuer.verifier())).toEqual(['accepted', 'accepted']);
  expect(await outcomes(issuer.verifier({ clockToleranceSeconds: 0 }))).toEqual([
    'TOKEN_NOT_YET_VALID',
    'TOKEN_EXPIRED',
  ]);
});

test.for([
  [20, 'TOKEN_EXPIRED', 'exp'],
  [-20, 'TOKEN_NOT_YET_VALID', 'iat'],
])('a clock that is %i minutes off gives %s, with both times', async ([minutes, code, claim]) => {
  const issuer = await startIssuer();
  const [token, claims] = [await issuer.mint(), issuer.claims()];
  advance({ minutes });

  await expect(issuer.verifier().verify(token)).rejects.toMatchObject({
    code,
    status: 401,
    message: expect.stringMatching(`${iso(claims[claim])}.*${iso(nowInSeconds())}`),
  });
});

test('a token is refused before its nbf, and accepted from then on', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const token = await issuer.mint({ nbf: nowInSeconds() + 60 });

  expect(await verifier.outcome(token)).toBe('TOKEN_NOT_YET_VALID');
  advance({ minutes: 1 });
  expect(await verifier.outcome(token)).toBe('accepted');
});

test.for([
  ['expires', () => undefined, 910, 'TOKEN_EXPIRED'],
  ['is revoked', (issuer) => issuer.revoke(), 11, 'SESSION_REVOKED'],
  ['has its key retired', (issuer) => (issuer.keys = [SECOND_KEY]), 300, 'TOKEN_INVALID'],
])('a cached token is refused once it %s', async ([, change, seconds, code]) => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const token = await issuer.mint();
  expect(await verifier.verify(token)).toBe(await verifier.verify(token));

  change(issuer);
  advance({ seconds });
  expect([await verifier.outcome(token), await verifier.outcome(token)]).toEqual([code, code]);
});

test.for([
  [3, 3],
  [2, 4],
  [0, 6],
])(
  'a cache of %i checks %i signatures for three tokens that come twice',
  async ([cacheSize, checks]) => {
    const issuer = await startIssuer();
    const verifier = issuer.verifier({ cacheSize });
    const tokens = [await issuer.mint(), await issuer.mint(), await issuer.mint()];
    const signatures = vi.spyOn(crypto.subtle, 'verify');
    onTestFinished(() => signatures.mockRestore());

    for (const token of [...tokens, ...tokens.toReversed()]) await verifier.verify(token);
    expect(signatures).toHaveBeenCalledTimes(checks);
  },
);

test('no string, and no value of another type, gives anything but a refusal', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const part = fc.oneof(fc.string(), fc.json()).map(base64url.encode);
  const header = fc
    .record({ alg: fc.constant('RS256'), kid: fc.oneof(fc.constant('first'), fc.jsonValue()) })
    .map((fields) => base64url.encode(JSON.stringify(fields)));
  const input = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.tuple(fc.oneof(header, part), part, part).map((parts) => parts.join('.')),
    fc.anything(),
    fc.constant(Buffer.from(await issuer.mint())),
  );

  await fc.assert(
    fc.asyncProperty(input, async (value) => {
      expect(await verifier.outcome(value)).toBe(value ? 'TOKEN_INVALID' : 'TOKEN_MISSING');
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test('no change to a good token is accepted, not even one that decodes to the same bytes', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const token = await issuer.mint();
  await verifier.verify(token);
  const edited = fc
    .tuple(fc.nat(token.length), fc.nat(2), fc.string({ unit: 'binary-ascii', maxLength: 2 }))
    .map(([at, cut, text]) => token.slice(0, at) + text + token.slice(at + cut))
    .filter((text) => text !== token);
  // The last character of a signature has four bits to spare.
  const spare = String.fromCharCode(token.charCodeAt(token.length - 1) + 1);

  await fc.assert(
    fc.asyncProperty(edited, async (text) => {
      expect(await verifier.outcome(text)).toBe('TOKEN_INVALID');
    }),
    {
      seed: 5,
      numRuns: 1000,
      examples: [[token.slice(0, -1) + spare], [`${token}==`], [`${token} `]],
    },
  );
});
