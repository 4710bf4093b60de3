import { isApplicationId } from '../../platform/ids.js';
import type { Door } from '../door.js';

/** Each issuer has its own keys, so no token of one can pass for another's. */
export type Issuer = 'identity' | 'portal' | `app:${string}`;

/** Those of the installation. Each Application is one more, for its App API tokens. */
export const ISSUERS: readonly Issuer[] = ['identity', 'portal'];

export function appIssuer(applicationId: string): Issuer {
  return `app:${applicationId}`;
}

export function issuerOf(door: Door, applicationId: string): Issuer {
  if (door === 'app') return appIssuer(applicationId);
  return door === 'portal' ? 'portal' : 'identity';
}

/** The `iss` claim. The issuer's keys are at `/.well-known/jwks.json` under it. */
export function issuerUrl(publicUrl: string, issuer: Issuer): string {
  if (issuer === 'identity') return publicUrl;
  return issuer === 'portal'
    ? `${publicUrl}/v1/auth`
    : `${publicUrl}/auth/${issuer.slice('app:'.length)}`;
}

/** The issuer that an `iss` claim names, if it is one that this installation could have. */
export function parseIssuerUrl(publicUrl: string, url: unknown): Issuer | undefined {
  if (typeof url !== 'string') return undefined;
  const id = url.slice(url.lastIndexOf('/') + 1);
  return [...ISSUERS, ...(isApplicationId(id) ? [appIssuer(id)] : [])].find(
    (issuer) => issuerUrl(publicUrl, issuer) === url,
  );
}
