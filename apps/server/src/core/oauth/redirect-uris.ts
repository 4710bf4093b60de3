import { invalidInput } from '../../platform/errors.js';
import { parseUrl } from '../../platform/origin.js';
import type { OAuthClient } from './client.entity.js';

/** A native app's own scheme, such as `com.example.app:/callback`. RFC 8252 asks for a reversed domain. */
export function hasAppScheme(uri: string): boolean {
  return parseUrl(uri)?.protocol.includes('.') ?? false;
}

function problemWith(uri: string, isPublic: boolean, besideAppScheme: boolean): string | null {
  const url = /^[\x21-\x7e]+$/.test(uri) ? parseUrl(uri) : null;
  if (!url || url.username || url.password)
    return 'must be a whole URL, in ASCII, with no password';
  if (/[#*]/.test(uri)) return 'must have no fragment or wildcard: it is matched exactly';
  if (hasAppScheme(uri))
    return isPublic ? null : "can have an app's own scheme only for a public client";

  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  if (uri.startsWith('https://'))
    return isLoopback && besideAppScheme
      ? "must be http on loopback, beside an app's own scheme"
      : null;
  return uri.startsWith('http://') && isLoopback
    ? null
    : 'must be an https URL (http only on loopback)';
}

/** They are kept as typed, because a request must match one character for character. */
export function checkRedirectUris(client: OAuthClient): void {
  const { redirectUris, postLogoutRedirectUris, secretHash } = client;
  const besideAppScheme = redirectUris.some(hasAppScheme);
  const lists = { redirect_uris: redirectUris, post_logout_redirect_uris: postLogoutRedirectUris };
  const problems = Object.entries(lists).flatMap(([field, uris]) =>
    uris.flatMap((uri, index) => {
      const problem = problemWith(uri, secretHash === null, besideAppScheme);
      return problem ? `${field}.${index} ${problem}` : [];
    }),
  );
  if (problems.length > 0) throw invalidInput(...problems);
}
