import { http, HttpResponse, type HttpHandler } from 'msw';
import type { World } from '../fake/model.js';
import { Refusal } from '../fake/refusal.js';
import { applicationWithId } from '../fake/tenancy.js';
import { Cookies, DIRECT } from './cookies.js';
import { envelope, flat } from './error-styles.js';
import type { Fault, Faults } from './faults.js';
import { APP, jsonResponse, type Call, type Route } from './route.js';

const CANOPY_PATHS = [
  `${DIRECT}/*`,
  '/v1/auth/*',
  '/portal/v1/*',
  '/api/v1/*',
  '/auth/app_*',
  '/v1/app_*',
  '/oauth/*',
  '/.well-known/openid-configuration',
  '/healthz',
  '/readyz',
  '/openapi.json',
];

function refuse({ world, request }: Pick<Call, 'world' | 'request'>, refusal: Refusal): Response {
  const { status, options } = refusal;
  const style = request.url.startsWith(`${world.tenancy.issuer}/auth/`) ? flat : envelope;
  const response = jsonResponse(style(request, refusal), status);
  if (options.retryAfter !== undefined)
    response.headers.set('retry-after', String(options.retryAfter));
  return response;
}

function refuseAsNotFaked(world: World, request: Request): Response {
  const route = `${request.method} ${new URL(request.url).pathname}`;
  const message = `@canopy/sdk/msw does not fake ${route}. Put a handler of your own before the mock's`;
  return refuse({ world, request }, new Refusal('server.internal_error', { status: 501, message }));
}

async function answer(route: Route, call: Call): Promise<Response> {
  try {
    const application = route.atApp
      ? applicationWithId(call.world.tenancy, call.params.app_id)
      : undefined;
    return await route.answer({ ...call, application });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const response = refuse(call, error);
    if (error.status === 401 && route.takesBearer)
      response.headers.set('www-authenticate', 'Bearer');
    return response;
  }
}

async function answerUnder(fault: Fault | undefined, route: Route, call: Call): Promise<Response> {
  switch (fault?.kind) {
    case 'rate_limit':
      return refuse(call, new Refusal('request.rate_limited', { retryAfter: fault.retryAfter }));
    case 'unavailable':
      return refuse(call, new Refusal('server.unavailable', { retryAfter: 2 }));
    case 'bad_gateway':
      return HttpResponse.html('<h1>502 Bad Gateway</h1>', { status: 502 });
    case 'network':
      return HttpResponse.error();
    case 'lost_reply':
      await answer(route, call);
      return HttpResponse.error();
    case undefined: {
      const response = await answer(route, call);
      call.cookies.deliver(response);
      return response;
    }
  }
}

function prefixOf({ atApp, path }: Route): string {
  if (atApp) return APP;
  return path.includes('/.well-known/') ? '' : DIRECT;
}

/** A handler for each route, and then those that answer for the rest of Canopy. */
export function createHandlers(
  routes: Route[],
  worldNow: () => World,
  faults: Faults,
): HttpHandler[] {
  const { issuer } = worldNow().tenancy;
  const faked = routes.map((route) => {
    const url = issuer + (prefixOf(route) + route.path).replace(/\{(\w+)\}/g, ':$1');
    return http[route.method](url, ({ request, params }) => {
      const world = worldNow();
      const cookies = new Cookies(world, request);
      return answerUnder(faults.take(route.path), route, { world, request, params, cookies });
    });
  });
  const others = CANOPY_PATHS.map((path) =>
    http.all(issuer + path, ({ request }) => refuseAsNotFaked(worldNow(), request)),
  );
  return [...faked, ...others];
}
