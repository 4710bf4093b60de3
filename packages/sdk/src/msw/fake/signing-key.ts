import { exportJWK, generateKeyPair, SignJWT, type CryptoKey, type JWTPayload } from 'jose';
import type { ResponseOf } from '../../wire.js';

type PublicJwk = ResponseOf<'identityGetKeys'>['keys'][number];

interface SigningKey {
  privateKey: CryptoKey;
  jwk: PublicJwk;
}

// Shared by all mocks, as a key is slow to make. They outlive a reset, because verifiers cache them.
const keys = new Map<string | undefined, Promise<SigningKey>>();

async function createKey(): Promise<SigningKey> {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const { n = '', e = '' } = await exportJWK(publicKey);
  const kid = crypto.randomUUID();
  return { privateKey, jwk: { kty: 'RSA', use: 'sig', alg: 'RS256', kid, n, e } };
}

/** An Application's own, for its App API tokens, or with no id the Direct API's. */
function keyOf(appId: string | undefined): Promise<SigningKey> {
  const key = keys.get(appId) ?? createKey();
  keys.set(appId, key);
  return key;
}

export async function publicJwk(appId?: string): Promise<PublicJwk> {
  return (await keyOf(appId)).jwk;
}

export async function sign(claims: JWTPayload, appId?: string): Promise<string> {
  const { privateKey, jwk } = await keyOf(appId);
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: jwk.kid })
    .sign(privateKey);
}
