import { CanopyError } from '../error.js';
import type { CodeTable } from './error-styles.js';
import { checked } from './responses.js';

export type Send = (request: Request) => Promise<Response>;

export interface ConnectionOptions {
  /** The server's public URL, with its path if it has one. */
  baseUrl: string;
  /** Replaces the global `fetch`. */
  fetch?: Send;
  /** How long one request to Canopy may take. 15 seconds by default, and 60 for management. */
  timeoutMs?: number;
}

export interface TransportOptions extends ConnectionOptions {
  codes?: CodeTable;
}

export function baseUrlOf({ baseUrl }: ConnectionOptions): string {
  return new URL(baseUrl, pageUrl()).href.replace(/\/+$/, '');
}

/** Unset outside a browser. */
export function pageUrl(): string | undefined {
  return typeof document === 'undefined' ? undefined : location.href;
}

/** The global is looked up on each call, so a mock that starts later still intercepts. */
export function fetchOf(options: ConnectionOptions): Send {
  return (request) => (options.fetch ?? fetch)(request);
}

function abortable(request: Request, { signal }: AbortController): Request {
  try {
    return new Request(request, { signal });
  } catch {
    // In a test under jsdom, Node's Request may refuse jsdom's signal.
    return request;
  }
}

/**
 * Sends requests to Canopy, and throws a CanopyError for anything but a success. A browser keeps its
 * cookies to itself, and the jar stays empty. Elsewhere the jar stands in, for this client alone.
 */
export function createTransport(options: TransportOptions): Send {
  const jar = new Map<string, string>();
  const send = fetchOf(options);

  return async (original) => {
    const controller = new AbortController();
    const request = abortable(original, controller);
    if (jar.size > 0) request.headers.set('cookie', [...jar.values()].join('; '));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(reject, options.timeoutMs ?? 15_000, new Error('Timed out'));
    });
    const exchange = async (): Promise<Response> => {
      const response = await send(request);
      for (const line of (response.headers as Partial<Headers>).getSetCookie?.() ?? []) {
        const [pair = '', name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
        if (value) jar.set(name, pair);
        else jar.delete(name);
      }
      return checked(response, options.codes);
    };

    try {
      return await Promise.race([exchange(), timeout]);
    } catch (cause) {
      if (cause instanceof CanopyError) throw cause;
      // Left open, it would hold a process, and its late answer could set a cookie that is spent by then.
      if (!request.signal.aborted) controller.abort();
      const hint = pageUrl() ? ", and that it allows this page's origin" : '';
      throw new CanopyError(
        'sdk.network',
        `No answer from ${baseUrlOf(options)}. Check that it can be reached${hint}`,
        { cause },
      );
    } finally {
      clearTimeout(timer);
    }
  };
}
