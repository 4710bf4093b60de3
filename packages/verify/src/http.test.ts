import { createServer } from 'node:http';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listen, startIssuer } from '../test/issuer.js';
import { nowInSeconds } from '../test/time.js';
import { requireAuth as expressAuth } from './express.js';
import { requireAuth as fastifyAuth } from './fastify.js';
import { authenticate, withAuth } from './fetch.js';

/** Each puts `handle` behind the verifier at `/`, and gives a function that requests it. */
const FRAMEWORKS = {
  async Express(verifier, handle) {
    const app = express().get('/', expressAuth(verifier), (request, response) =>
      response.json(handle(request.auth)),
    );
    const url = await listen(createServer(app));
    return (init) => fetch(url, init);
  },
  async Fastify(verifier, handle) {
    const app = Fastify({ forceCloseConnections: true });
    // With a slow onSend hook, a refusal is still unsent when the onRequest hook ends.
    app.addHook('onSend', () => new Promise((resolve) => setImmediate(resolve)));
    app.get('/', { onRequest: fastifyAuth(verifier) }, async (request) => handle(request.auth));
    onTestFinished(() => app.close());
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    return (init) => fetch(url, init);
  },
  async Hono(verifier, handle) {
    const app = new Hono().onError((_error, context) => context.body(null, 500));
    app.use(async (context, next) => {
      const { claims, response } = await authenticate(verifier, context.req.raw);
      if (response) return response;
      context.set('auth', claims);
      return next();
    });
    app.get('/', (context) => context.json(handle(context.get('auth'))));
    return (init) => app.request('/', init);
  },
};

describe.for(Object.keys(FRAMEWORKS))('%s', (framework) => {
  async function serve(verifier) {
    let handled = false;
    const request = await FRAMEWORKS[framework](verifier, ({ sub }) => {
      handled = true;
      return { sub };
    });
    return async (authorization) => {
      handled = false;
      const response = await request({ headers: authorization ? { authorization } : {} });
      const headers = Object.fromEntries(response.headers);
      const body = headers['content-type']?.includes('json') ? await response.json() : undefined;
      return { status: response.status, headers, body, handled };
    };
  }

  test('a good token reaches the handler with its claims, however Bearer is spelt', async () => {
    const issuer = await startIssuer();
    const get = await serve(issuer.verifier());

    for (const scheme of ['Bearer ', 'bearer ', 'BEARER  ']) {
      expect(await get(scheme + (await issuer.mint()))).toMatchObject({
        status: 200,
        body: { sub: 'alex' },
      });
    }
  });

  test('a request with no bearer token is challenged, with no error code', async () => {
    const issuer = await startIssuer();
    const get = await serve(issuer.verifier());

    for (const authorization of [undefined, 'Bearer', 'Basic YTpi', await issuer.mint()]) {
      expect(await get(authorization)).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': 'Bearer realm="api"' },
        body: { error: { code: 'TOKEN_MISSING' } },
        handled: false,
      });
    }
  });

  test("a refused token is challenged with the reason, in RFC 6750's characters", async () => {
    const issuer = await startIssuer();
    const get = await serve(issuer.verifier({ requireMfa: true }));
    const amr = ['pwd', 'mfa'];
    const description = String.raw`[\x20\x21\x23-\x5b\x5d-\x7e]+`;

    for (const [claims, code, error] of [
      [{ amr, exp: nowInSeconds() - 60 }, 'TOKEN_EXPIRED', 'invalid_token'],
      [{ amr, application_id: '"\\\r\né😀' }, 'WRONG_TENANT', 'invalid_token'],
      [{}, 'MFA_REQUIRED', 'insufficient_user_authentication'],
    ]) {
      expect(await get(`Bearer ${await issuer.mint(claims)}`)).toMatchObject({
        status: 401,
        headers: {
          'cache-control': 'no-store',
          'www-authenticate': expect.stringMatching(
            `^Bearer realm="api", error="${error}", error_description="${description}"$`,
          ),
        },
        body: { error: { code, message: expect.any(String), remediation: expect.any(String) } },
        handled: false,
      });
    }
  });

  test('a pause is 503 with the reason and Retry-After, and no challenge', async () => {
    const issuer = await startIssuer();
    Object.assign(issuer.status, { paused: true, paused_reason: 'Upgrade' });
    const get = await serve(issuer.verifier());
    const response = await get(`Bearer ${await issuer.mint()}`);

    expect(response).toMatchObject({
      status: 503,
      headers: { 'retry-after': '60' },
      body: { error: { code: 'APP_PAUSED', details: { paused_reason: 'Upgrade' } } },
      handled: false,
    });
    expect(response.headers).not.toHaveProperty('www-authenticate');
  });

  test("a fault that is not the token's goes to the framework's error handler", async () => {
    const get = await serve({ verify: () => Promise.reject(new Error('Broken')) });

    expect(await get('Bearer token')).toMatchObject({ status: 500, handled: false });
  });
});

test("withAuth runs its handler only for a good token, with the runtime's other arguments", async () => {
  const issuer = await startIssuer();
  const route = withAuth(issuer.verifier(), (_request, { sub }, context) =>
    Response.json({ sub, context }),
  );
  const get = (token) =>
    route(new Request(issuer.url, { headers: { authorization: `Bearer ${token}` } }), { id: 1 });

  expect(await (await get(await issuer.mint())).json()).toEqual({
    sub: 'alex',
    context: { id: 1 },
  });
  expect(await get('wrong')).toMatchObject({ status: 401 });
});
