// Uses every entry but the mock, with nothing that only Node has. Each `@ts-expect-error` fails the
// compilation if an entry's types have turned into `any`.
import { CanopyError, createAppClient, createCanopyClient } from '@canopy/sdk';
import { CanopyError as AdminError, createAdminClient } from '@canopy/sdk/admin';
import { identityClientAt } from '@canopy/sdk/internal';
import { CanopyProvider } from '@canopy/sdk/react';
import { createAppVerifier, createVerifier, VerifyError, type Verifier } from '@canopy/verify';
import { requireAuth as expressAuth } from '@canopy/verify/express';
import { requireAuth as fastifyAuth } from '@canopy/verify/fastify';
import { authenticate } from '@canopy/verify/fetch';
import { createTestIssuer } from '@canopy/verify/testing';

interface Demo {
  baseUrl: string;
  accountId: string;
  apiKey: string;
}

export const ALEX = { email: 'alex@acme.com', password: 'correct horse battery staple' };

function ensure(condition: unknown, promise: string): asserts condition {
  if (!condition) throw new Error(`It is not so that ${promise}`);
}

function failureOf(call: PromiseLike<unknown>): PromiseLike<unknown> {
  return call.then(
    () => undefined,
    (error: unknown) => error,
  );
}

export async function signInAndVerify(
  { baseUrl, accountId }: Omit<Demo, 'apiKey'>,
  send: (request: Request) => Promise<Response>,
): Promise<{ verifier: Verifier; token: string | null }> {
  const canopy = createCanopyClient({ baseUrl, accountSlug: 'acme-prod', fetch: send });
  const step = await canopy.signIn(ALEX);
  // @ts-expect-error -- a step must be told apart first
  void step.identity;
  ensure(step.status === 'signed_in', 'alex signs in');

  const fetch = (url: string): Promise<Response> => send(new Request(url));
  const verifier = createVerifier({ issuer: baseUrl, accountId, fetch });
  const token = await canopy.getAccessToken();
  ensure((await verifier.verify(token)).sub === step.identity.id, "the token is alex's");
  return { verifier, token };
}

async function useMiddleware(verifier: Verifier, token: string | null): Promise<void> {
  const headers = { authorization: `Bearer ${token}` };
  const { claims } = await authenticate(verifier, { headers: new Headers(headers) });
  ensure(claims?.account_slug === 'acme-prod', '/fetch gives the claims');
  const { response } = await authenticate(verifier, { headers: new Headers() });
  ensure(response?.status === 401, '/fetch refuses a request with no token');

  const outcome = await new Promise((next) => {
    expressAuth(verifier)({ headers }, { writeHead: next, end: next }, next);
  });
  ensure(outcome === undefined, '/express lets the token through');

  const request = { headers } as Parameters<ReturnType<typeof fastifyAuth>>[0];
  await fastifyAuth(verifier)(request, undefined as never);
  ensure(request.auth.sub === claims.sub, '/fastify gives the claims');
}

async function useAdmin({ baseUrl, apiKey }: Demo): Promise<void> {
  const { items } = await createAdminClient({ baseUrl, apiKey }).apiKeys.list();
  ensure(items.length === 1, "/admin lists the demo's key");
  const error = await failureOf(createAdminClient({ baseUrl, apiKey: 'wrong' }).identities.list());
  ensure(error instanceof CanopyError && AdminError === CanopyError, 'there is one CanopyError');
}

async function useAppApi({ baseUrl, apiKey }: Demo): Promise<void> {
  const { id: appId } = await createAdminClient({ baseUrl, apiKey }).app('app_demo').getConfig();
  const canopy = createAppClient({ baseUrl, appId });
  const email = `reader-${Date.now()}@acme.com`;
  await canopy.signUp({ email, password: 'Str0ng-enough' });
  const headers = new Headers({ authorization: `Bearer ${await canopy.getAccessToken()}` });
  const { claims } = await authenticate(createAppVerifier({ baseUrl, appId }), { headers });
  ensure(claims?.email === email, 'an App API token has the email');
  const verified: boolean = claims.email_verified;
  ensure(!verified, 'a new email is not verified');
}

async function useTestIssuer(): Promise<void> {
  const issuer = await createTestIssuer();
  const error = await failureOf(issuer.verifier().verify(await issuer.mint({ exp: 1 })));
  ensure(error instanceof VerifyError, 'there is one VerifyError');
  ensure(error.code === 'TOKEN_EXPIRED', '/testing signs what it is told to');
}

export function misuses(): void {
  // @ts-expect-error -- no tenant
  createVerifier({ issuer: '' });
  // @ts-expect-error -- no key
  createAdminClient({ baseUrl: '' });
  // @ts-expect-error -- no client
  CanopyProvider({});
}

export async function useEntries(demo: Demo): Promise<void> {
  const { verifier, token } = await signInAndVerify(demo, (request) => fetch(request));
  await useMiddleware(verifier, token);
  await useAdmin(demo);
  await useAppApi(demo);
  await useTestIssuer();
  ensure(typeof CanopyProvider === 'function', '/react has the provider');
  ensure(typeof identityClientAt === 'function', '/internal loads');
}
