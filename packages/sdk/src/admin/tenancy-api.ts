import type { Client } from 'openapi-fetch';
import { done, unwrap } from '../http/responses.js';
import type { BodyOf, Operation, ResultOf, Under } from '../wire.js';
import { ifMatch, type Create, type Get, type VersionOptions } from './calls.js';
import { listOf, type List } from './listing.js';

export type AccountClient = Client<Under<'/portal/v1/accounts'>>;

type UpdateVersioned<Op extends Operation> = (
  slug: string,
  changes: BodyOf<Op>,
  options?: VersionOptions,
) => Promise<ResultOf<Op>>;
type DeleteVersioned = (slug: string, options?: VersionOptions) => Promise<void>;

/** An Account's Applications, by their slugs. */
export interface ApplicationsApi {
  list: List<'accountListApplications'>;
  get: Get<'accountGetApplication'>;
  create: Create<'accountCreateApplication'>;
  update: UpdateVersioned<'accountUpdateApplication'>;
  delete: DeleteVersioned;
}

/** An Application's Environments, by their slugs. */
export interface EnvironmentsApi {
  list: List<'accountListEnvironments'>;
  get: Get<'accountGetEnvironment'>;
  create: (input: BodyOf<'accountCreateEnvironment'>) => Promise<ResultOf<'accountGetEnvironment'>>;
  update: UpdateVersioned<'accountUpdateEnvironment'>;
  delete: DeleteVersioned;
}

export function applicationsApi(api: AccountClient, accountSlug: string): ApplicationsApi {
  const [all, one] = [
    '/{accountSlug}/applications',
    '/{accountSlug}/applications/{appSlug}',
  ] as const;
  const pathOf = (slug: string): { accountSlug: string; appSlug: string } => ({
    accountSlug,
    appSlug: slug,
  });
  return {
    list: listOf((query) => api.GET(all, { params: { path: { accountSlug }, query } })),
    get: (slug) => unwrap(api.GET(one, { params: { path: pathOf(slug) } })),
    create: (body) => unwrap(api.POST(all, { params: { path: { accountSlug } }, body })),
    update: (slug, body, options) =>
      unwrap(api.PATCH(one, { params: { path: pathOf(slug), header: ifMatch(options) }, body })),
    delete: (slug, options) =>
      done(api.DELETE(one, { params: { path: pathOf(slug), header: ifMatch(options) } })),
  };
}

export function environmentsApi(
  api: AccountClient,
  path: { accountSlug: string; appSlug: string },
): EnvironmentsApi {
  const all = '/{accountSlug}/applications/{appSlug}/environments';
  const one = `${all}/{envSlug}` as const;
  const pathOf = (slug: string): typeof path & { envSlug: string } => ({
    ...path,
    envSlug: slug,
  });
  return {
    list: listOf((query) => api.GET(all, { params: { path, query } })),
    get: (slug) => unwrap(api.GET(one, { params: { path: pathOf(slug) } })),
    create: async (body) => (await unwrap(api.POST(all, { params: { path }, body }))).environment,
    update: (slug, body, options) =>
      unwrap(api.PATCH(one, { params: { path: pathOf(slug), header: ifMatch(options) }, body })),
    delete: (slug, options) =>
      done(api.DELETE(one, { params: { path: pathOf(slug), header: ifMatch(options) } })),
  };
}
