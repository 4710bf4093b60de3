import type { Door } from '../door.js';

/** Each issuer has its own keys, so no token of one can pass for another's. */
export type Issuer = 'identity' | 'portal';

export const ISSUERS: readonly Issuer[] = ['identity', 'portal'];

export function issuerOf(door: Door): Issuer {
  return door === 'portal' ? 'portal' : 'identity';
}

/** The `iss` claim. The issuer's keys are at `/.well-known/jwks.json` under it. */
export function issuerUrl(publicUrl: string, issuer: Issuer): string {
  return issuer === 'portal' ? `${publicUrl}/v1/auth` : publicUrl;
}
