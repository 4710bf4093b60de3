import { importPKCS8, SignJWT } from 'jose';
import { addSeconds, MINUTE } from '../../platform/clock.js';
import { invalidInput } from '../../platform/errors.js';
import type { Json } from './profile.js';
import type { SocialProvider } from './provider.entity.js';

/** A key is often pasted from JSON or an `.env` file, with its line breaks still escaped. */
function importKey(pem: string): ReturnType<typeof importPKCS8> {
  return importPKCS8(pem.replace(/\\[rn]/g, '\n').trim(), 'ES256');
}

export async function checkAppleMetadata(metadata: Json, privateKey: unknown): Promise<void> {
  const problems = ['teamId', 'keyId']
    .filter((name) => typeof metadata[name] !== 'string' || metadata[name] === '')
    .map((name) => `provider_metadata.${name} is required for Apple`);
  const key = typeof privateKey === 'string' && (await importKey(privateKey).catch(() => null));
  if (!key)
    problems.push("provider_metadata.privateKey must be the text of Apple's .p8 file: a P-256 key");
  if (problems.length > 0) throw invalidInput(...problems);
}

/** Apple has no fixed secret. This one is signed for a single request. */
export async function signAppleSecret(
  { clientId, metadata }: SocialProvider,
  privateKey: string,
  now: Date,
): Promise<string> {
  const { teamId, keyId } = metadata as { teamId: string; keyId: string };
  return new SignJWT()
    .setProtectedHeader({ alg: 'ES256', kid: keyId })
    .setIssuer(teamId)
    .setSubject(clientId)
    .setAudience('https://appleid.apple.com')
    .setIssuedAt(now)
    .setExpirationTime(addSeconds(now, 5 * MINUTE))
    .sign(await importKey(privateKey));
}
