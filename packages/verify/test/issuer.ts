import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { onTestFinished } from 'vitest';
import { nowInSeconds } from './time.js';
import { watchedVerifier } from './watched-verifier.js';

async function makeKey(kid) {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}

export const [FIRST_KEY, SECOND_KEY] = await Promise.all(['first', 'second'].map(makeKey));

/** Serves on loopback until the test ends, and gives the URL. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * An issuer for what the real server cannot be made to do. A test changes `keys` and `status`, or
 * sets `faults.jwks` or `faults.status` to a function that answers in the issuer's place.
 */
export async function startIssuer(path = '') {
  const issuer = {
    keys: [FIRST_KEY],
    status: { paused: false, paused_reason: null, revoked: [], cursor: '1', has_more: false },
    faults: {},
  };
  const server = createServer((request, response) => {
    const url = new URL(request.url, issuer.url);
    const isKeys = url.pathname === `${path}/.well-known/jwks.json`;
    const fault = isKeys ? issuer.faults.jwks : issuer.faults.status;
    if (fault) return fault(response, url);
    if (isKeys) return answer(200, { keys: issuer.keys.map(({ jwk }) => jwk) })(response);
    if (/^\/auth\/\w+\/\.well-known\/status\.json$/.test(url.pathname))
      return answer(200, issuer.status)(response);
    return answer(404, { error: { code: 'request.not_found' } })(response);
  });
  issuer.url = (await listen(server)) + path;

  const claims = (overrides) => ({
    type: 'identity',
    iss: issuer.url,
    sub: 'alex',
    sid: 'session',
    jti: randomUUID(),
    iat: nowInSeconds(),
    exp: nowInSeconds() + 900,
    amr: ['pwd'],
    account_id: 'acme',
    application_id: 'app_shop',
    environment_id: 'live',
    environment_slug: 'production',
    environment_default: true,
    ...overrides,
  });

  return Object.assign(issuer, {
    claims,
    mint: (overrides, { kid, privateKey, alg = 'RS256' } = FIRST_KEY) =>
      new SignJWT(claims(overrides)).setProtectedHeader({ alg, kid }).sign(privateKey),
    verifier: (options) =>
      watchedVerifier({ issuer: issuer.url, applicationId: 'app_shop', ...options }),
    revoke(sid = 'session') {
      issuer.status.revoked.push({ sid, until: new Date(Date.now() + 900_000).toISOString() });
    },
    /** Hangs up on every caller. The port stays taken, so that nothing else can answer on it. */
    stop() {
      issuer.faults = { jwks: hangUp, status: hangUp };
    },
    restore() {
      issuer.faults = {};
    },
  });
}

const hangUp = (response) => response.destroy();

export const hang = () => undefined;

export const answer = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
