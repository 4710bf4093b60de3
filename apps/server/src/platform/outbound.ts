import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns/promises';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP } from 'node:net';
import type { Settings } from './config/settings.js';
import { isLoopbackHost } from './origin.js';

const TIMEOUT_MS = 10_000;
const MAX_BYTES = 256 * 1024;

export interface OutboundRequest {
  method?: string;
  headers?: Record<string, string> | Headers;
  body?: URLSearchParams;
}

/** Requests to other servers, at URLs that an admin may have chosen. */
export interface Outbound {
  /** Why this URL could never be fetched, or null. A name is judged when it is resolved. */
  problemWith(url: URL): string | null;
  fetch(url: string, request?: OutboundRequest): Promise<Response>;
}

/** Gives every address of a host name. */
export type Resolver = (hostname: string) => Promise<string[]>;

const systemResolver: Resolver = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

/** Keeps an admin's URL from reaching the operator's own network: https, public addresses, no redirects. */
export class GuardedOutbound implements Outbound {
  constructor(
    private readonly settings: Pick<Settings, 'mode' | 'outboundAllow'>,
    private readonly resolve: Resolver = systemResolver,
    private readonly timeoutMs = TIMEOUT_MS,
  ) {}

  problemWith(url: URL): string | null {
    const isDevLoopback = this.settings.mode === 'dev' && isLoopbackHost(url.hostname);
    if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isDevLoopback))
      return 'must be an https URL';
    if (url.username || url.password) return 'must hold no user name or password';
    const host = hostOf(url);
    return isIP(host) && !this.allows(host)
      ? 'must not be at a private address, unless CANOPY_OUTBOUND_ALLOW lists it'
      : null;
  }

  async fetch(text: string, request: OutboundRequest = {}): Promise<Response> {
    const url = new URL(text);
    const problem = this.problemWith(url);
    if (problem) throw new Error(`${url.origin} ${problem}`);

    const signal = AbortSignal.timeout(this.timeoutMs);
    try {
      const response = await read(await this.send(url, request, signal));
      // A body of no stated length seems whole when it is cut off.
      signal.throwIfAborted();
      return response;
    } catch (cause) {
      if (!signal.aborted) throw cause;
      throw new Error(`${url.origin} took more than ${this.timeoutMs / 1000} s`, { cause });
    }
  }

  private send(
    url: URL,
    { method, headers, body }: OutboundRequest,
    signal: AbortSignal,
  ): Promise<IncomingMessage> {
    const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
    return new Promise((resolve, reject) => {
      send(url, {
        method,
        headers: { 'user-agent': 'Canopy', ...Object.fromEntries(new Headers(headers)) },
        signal,
        agent: false,
        // The socket gets the very addresses that were checked, so a name cannot change in between.
        lookup: (hostname, { all }, done) => {
          this.addressesOf(hostname).then(
            (found) => {
              const addresses = found.map((address) => ({ address, family: isIP(address) }));
              if (all) done(null, addresses);
              else done(null, found[0] ?? '', addresses[0]?.family);
            },
            (error: unknown) => {
              done(error as Error, []);
            },
          );
        },
      })
        .on('response', resolve)
        .on('error', reject)
        // After a 101, Node closes the request with neither a response nor an error.
        .on('close', () => {
          reject(new Error(`${url.origin} gave no answer`));
        })
        .end(body?.toString());
    });
  }

  private async addressesOf(hostname: string): Promise<string[]> {
    const addresses = await this.resolve(hostname);
    if (addresses.length > 0 && addresses.every((address) => this.allows(address)))
      return addresses;
    throw new Error(`${hostname} is at a private address that CANOPY_OUTBOUND_ALLOW does not list`);
  }

  private allows(text: string): boolean {
    const address = ipaddr.process(text);
    const range = address.range();
    // Only 2000::/3 is public in IPv6. The rest holds forms that wrap an IPv4 address.
    const isPublic =
      range === 'unicast' &&
      (address.kind() === 'ipv4' || address.match(ipaddr.parseCIDR('2000::/3')));
    return (
      isPublic ||
      (range === 'loopback' && this.settings.mode === 'dev') ||
      this.settings.outboundAllow
        .map((allowed) => ipaddr.parseCIDR(allowed))
        .some((allowed) => allowed[0].kind() === address.kind() && address.match(allowed))
    );
  }
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

async function read(message: IncomingMessage): Promise<Response> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`The answer is larger than ${MAX_BYTES / 1024} KiB`);
    chunks.push(chunk);
  }
  return new Response(size > 0 ? Buffer.concat(chunks) : null, {
    status: message.statusCode,
    headers: { 'content-type': message.headers['content-type'] ?? '' },
  });
}
