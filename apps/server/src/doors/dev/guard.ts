import { CanopyError } from '../../platform/errors.js';
import { isLoopbackHost, parseWebUrl } from '../../platform/origin.js';
import { createGuard, type Guard } from '../http/guard.js';
import type { CorsRule } from '../http/cors.js';

function isLocal(url: string): boolean {
  return isLoopbackHost(parseWebUrl(url)?.hostname ?? '');
}

export const devCors: CorsRule = { paths: /^\/dev\//, origins: isLocal };

/** Listening on loopback is not enough: a web page can point its own name at 127.0.0.1. */
export function localOnly(publicUrl: string): Guard {
  const own = new URL(publicUrl);
  return createGuard({ schemes: [] }, async ({ headers: { host = '', origin } }) => {
    const hostPasses = host === own.host || isLocal(`http://${host}`);
    const originPasses = origin === undefined || origin === own.origin || isLocal(origin);
    if (hostPasses && originPasses) return {};
    throw new CanopyError('auth.origin_not_allowed', {
      message: 'The /dev routes answer only on localhost',
    });
  });
}
