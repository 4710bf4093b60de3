import { exportJWK, generateKeyPair, SignJWT, type CryptoKey, type JWTPayload } from 'jose';
import type { ResponseOf } from '../../wire.js';

type PublicJwk = ResponseOf<'identityGetKeys'>['keys'][number];

interface SigningKey {
  privateKey: CryptoKey;
  jwk: PublicJwk;
}

// One for all mocks, as a key is slow to make. It outlives a reset, because verifiers cache it.
let key: Promise<SigningKey> | undefined;

async function createKey(): Promise<SigningKey> {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const { n = '', e = '' } = await exportJWK(publicKey);
  const kid = crypto.randomUUID();
  return { privateKey, jwk: { kty: 'RSA', use: 'sig', alg: 'RS256', kid, n, e } };
}

export async function publicJwk(): Promise<PublicJwk> {
  return (await (key ??= createKey())).jwk;
}

export async function sign(claims: JWTPayload): Promise<string> {
  const { privateKey, jwk } = await (key ??= createKey());
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: jwk.kid })
    .sign(privateKey);
}
