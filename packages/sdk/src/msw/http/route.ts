import type { PathParams } from 'msw';
import type { BodyOf, Operation, ResponseOf, Under } from '../../wire.js';
import type { Application, World } from '../fake/model.js';
import { Refusal } from '../fake/refusal.js';
import type { Cookies, DIRECT } from './cookies.js';
import { checkFields, type Field, type Fields } from './fields.js';
import type { Guard } from './guards.js';

export const APP = '/auth/{app_id}';

type WellKnownPath = '/.well-known/jwks.json' | '/auth/{app_id}/.well-known/status.json';

/** As the OpenAPI document has it, less the prefix of the Direct or the App API. */
export type RoutePath = keyof Under<typeof DIRECT> | keyof Under<typeof APP> | WellKnownPath;

/** One request to the mock. */
export interface Call {
  world: World;
  request: Request;
  params: PathParams;
  cookies: Cookies;
  /** Set at the App API, whose path names it. */
  application?: Application;
}

export interface Route {
  method: 'get' | 'post' | 'delete';
  path: RoutePath;
  /** It is under /auth/{app_id}. */
  atApp?: boolean;
  takesBearer: boolean;
  answer(call: Call): Promise<Response>;
}

type Json<Op extends Operation> = ResponseOf<Op> | Promise<ResponseOf<Op>>;

interface RouteSpec<Op extends Operation, Admitted, At = unknown> extends Pick<
  Route,
  'method' | 'path'
> {
  guard: Guard<Admitted>;
  body?: Fields<BodyOf<Op>>;
  headers?: Record<string, Field>;
  /** 200 by default, or 204 if the handler gives nothing. */
  status?: number;
  handle(call: Call & At & { body: BodyOf<Op>; session: Admitted }): Json<Op>;
}

async function readBody(request: Request): Promise<unknown> {
  const text = await request.text();
  if (text === '') return {};
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? ''))
    throw new Refusal('request.unsupported_media_type');
  try {
    return JSON.parse(text) ?? {};
  } catch {
    throw new Refusal('request.malformed', { message: 'The body is not valid JSON' });
  }
}

/** A plain Response, because MSW copies the cookies of an HttpResponse into its store. */
export function jsonResponse(json: unknown, status: number): Response {
  return new Response(JSON.stringify(json), {
    status,
    headers: { 'content-type': 'application/json; charset=utf-8' },
  });
}

/** The operation's id gives the handler the generated types of its body and its answer. */
export function route<Op extends Operation, Admitted>(
  _operation: Op,
  spec: RouteSpec<Op, Admitted>,
): Route {
  return {
    method: spec.method,
    path: spec.path,
    takesBearer: spec.guard.takesBearer,
    async answer(call) {
      const { request, application } = call;
      const session = spec.guard.admit(call);
      const input = await readBody(request.clone());
      const body = (spec.body && checkFields(input, spec.body)) as BodyOf<Op>;
      checkFields(Object.fromEntries(request.headers), spec.headers ?? {});
      const answer: unknown = await spec.handle({ ...call, body, session });
      // The App API has no `{data}` envelope, also on the routes that it shares.
      const json = (application && (answer as { data?: unknown } | undefined)?.data) ?? answer;
      return json === undefined
        ? new Response(null, { status: 204 })
        : jsonResponse(json, spec.status ?? 200);
    },
  };
}

/** Mounts a route of the Direct API at the App API. */
export function atApp(shared: Route): Route {
  return { ...shared, atApp: true };
}

/** A route that only the App API has. */
export function appRoute<Op extends Operation, Admitted>(
  operation: Op,
  spec: RouteSpec<Op, Admitted, { application: Application }>,
): Route {
  return atApp(route(operation, spec as RouteSpec<Op, Admitted>));
}

export function message(text: string): { data: { message: string } } {
  return { data: { message: text } };
}
