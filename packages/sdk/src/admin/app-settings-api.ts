import { segment } from '../http/paths.js';
import { done, unwrap } from '../http/responses.js';
import type { Send } from '../http/transport.js';
import type { BodyOf, QueryOf, ResultOf } from '../wire.js';
import { clientUnder } from './calls.js';
import { pagedBy } from './listing.js';

export type AppConfig = ResultOf<'appAdminGetConfig'>;
/** It never holds the client secret or Apple's private key. */
export type ProviderConfig = ResultOf<'appAdminGetProvider'>;
export type AuditLogPage = ResultOf<'appAdminListAuditLogs'>;
export type AuditLogRow = AuditLogPage['logs'][number];

/** An Application's social providers, by their names. */
export interface ProvidersApi {
  list: () => Promise<ProviderConfig[]>;
  get: (provider: string) => Promise<ProviderConfig>;
  /** Adds one, or replaces the one of that name. */
  put: (input: BodyOf<'appAdminPutProvider'>) => Promise<ProviderConfig>;
  /** A secret that is left out stays, unless a custom provider's URLs change. */
  update: (provider: string, changes: BodyOf<'appAdminUpdateProvider'>) => Promise<ProviderConfig>;
  delete: (provider: string) => Promise<void>;
}

/** One Application's settings, under /v1/{app_id}. Fields have the names of the HTTP API. */
export interface AppSettingsApi {
  getConfig: () => Promise<AppConfig>;
  /** Replaces the whole list. */
  setOrigins: (origins: string[]) => Promise<ResultOf<'appAdminSetOrigins'>>;
  /** Of App API tokens only. */
  setTokenLifetimes: (
    lifetimes: BodyOf<'appAdminSetTokenLifetimes'>,
  ) => Promise<ResultOf<'appAdminSetTokenLifetimes'>>;
  /** Has the Application's backends answer 503. The reason is public. */
  pause: (reason?: string) => Promise<ResultOf<'appAdminSetPaused'>>;
  resume: () => Promise<ResultOf<'appAdminSetPaused'>>;
  providers: ProvidersApi;
  auditLogs: {
    /** Newest first. Await it for one page, or `for await` over it for the rows of that page and all after it. */
    list: (
      query?: QueryOf<'appAdminListAuditLogs'>,
    ) => PromiseLike<AuditLogPage> & AsyncIterable<AuditLogRow>;
  };
}

/** New events push the others down, so the later pages leave out what is newer than the first. */
function positionAfter(
  { nextOffset }: AuditLogPage,
  { offset, logs }: AuditLogPage,
): object | null {
  if (nextOffset === null) return null;
  return { offset: nextOffset, ...(offset === 0 && { to: logs[0]?.created_at }) };
}

export function appSettingsApi(
  baseUrl: string,
  send: Send,
  appId: string,
  headers?: Record<string, string>,
): AppSettingsApi {
  const api = clientUnder<'/v1/{app_id}'>(`${baseUrl}/v1/${segment(appId)}`, send, headers);
  const [all, one] = ['/auth/oauth-config', '/auth/oauth-config/{provider}'] as const;
  const named = (provider: string): { params: { path: { provider: string } } } => ({
    params: { path: { provider } },
  });

  return {
    getConfig: () => unwrap(api.GET('/config')),
    setOrigins: (allowed_origins) =>
      unwrap(api.PATCH('/config/cors', { body: { allowed_origins } })),
    setTokenLifetimes: (body) => unwrap(api.PATCH('/config/jwt', { body })),
    pause: (reason) => unwrap(api.PATCH('/config/pause', { body: { paused: true, reason } })),
    resume: () => unwrap(api.PATCH('/config/pause', { body: { paused: false } })),
    providers: {
      list: async () => (await unwrap(api.GET(all))).configs,
      get: (provider) => unwrap(api.GET(one, named(provider))),
      put: async (body) => (await unwrap(api.POST(all, { body }))).config,
      update: async (provider, body) =>
        (await unwrap(api.PATCH(one, { ...named(provider), body }))).config,
      delete: (provider) => done(api.DELETE(one, named(provider))),
    },
    auditLogs: {
      list: pagedBy((query) => api.GET('/audit-logs', { params: { query } }), {
        itemsOf: ({ logs }) => logs,
        positionAfter,
      }),
    },
  };
}
