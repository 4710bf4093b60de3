import { CanopyError } from '../../platform/errors.js';
import { isLoopbackHost, parseWebUrl } from '../../platform/origin.js';
import type { CorsRule } from '../http/cors.js';
import { createGuard, type Guard } from '../http/guard.js';

function isLocal(url: string): boolean {
  return isLoopbackHost(parseWebUrl(url)?.hostname ?? '');
}

function refusal(): CanopyError {
  return new CanopyError('auth.origin_not_allowed', {
    message: 'The /dev routes answer only on localhost',
  });
}

export function devCors(publicUrl: string): CorsRule {
  const own = new URL(publicUrl).origin;
  return {
    paths: /^\/dev\//,
    origins: { allow: (origin) => origin === own || isLocal(origin), refusal },
  };
}

/** Listening on loopback is not enough: a web page can point its own name at 127.0.0.1. */
export function localOnly(publicUrl: string): Guard {
  const own = new URL(publicUrl).host;
  return createGuard({ schemes: [] }, async ({ headers: { host = '' } }) => {
    if (host !== own && !isLocal(`http://${host}`)) throw refusal();
    return {};
  });
}
