import createClient, { type Client } from 'openapi-fetch';
import { pathSerializer } from '../http/paths.js';
import type { Send, TransportOptions } from '../http/transport.js';
import type { BodyOf, Operation, ResultOf, Under } from '../wire.js';
import { MANAGEMENT_CODES } from './error-codes.js';

export const MANAGEMENT_DEFAULTS: Omit<TransportOptions, 'baseUrl'> = {
  // A bulk request hashes up to 200 passwords, one after another.
  timeoutMs: 60_000,
  codes: MANAGEMENT_CODES,
};

export type Get<Op extends Operation> = (id: string) => Promise<ResultOf<Op>>;
export type Create<Op extends Operation> = (input: BodyOf<Op>) => Promise<ResultOf<Op>>;
export type Update<Op extends Operation> = (
  id: string,
  changes: BodyOf<Op>,
) => Promise<ResultOf<Op>>;
export type Act = (id: string) => Promise<void>;

export interface VersionOptions {
  /** The `version` that you last read. If it has changed since, the call rejects with `request.stale_version`. */
  ifVersion?: number;
}

/** A management client for the routes under `Prefix`. It follows no redirect, which would carry an API key along. */
export function clientUnder<Prefix extends string>(
  baseUrl: string,
  fetch: Send,
  headers?: Record<string, string | undefined>,
): Client<Under<Prefix>> {
  return createClient({ baseUrl, fetch, headers, pathSerializer, redirect: 'manual' });
}

export function byId(id: string): { params: { path: { id: string } } } {
  return { params: { path: { id } } };
}

export function ifMatch(options: VersionOptions | undefined): { 'if-match'?: string } {
  return options?.ifVersion === undefined ? {} : { 'if-match': `"${options.ifVersion}"` };
}
