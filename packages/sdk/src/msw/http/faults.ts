import type { RoutePath } from './route.js';

/** Which requests a fault meets. By default all, until `recover()`. */
export interface FaultScope {
  /** Only this route, such as `/login` or `/refresh`, at the Direct and the App API alike. */
  path?: RoutePath;
  /** Only this many requests. */
  times?: number;
}

/** A spell of 429s. */
export interface RateLimitOptions extends FaultScope {
  /** The seconds in `Retry-After`: 60 by default. */
  retryAfter?: number;
}

/** A spell in which the server cannot be used. */
export interface OutageOptions extends FaultScope {
  /**
   * - `network`, the default: no answer.
   * - `unavailable`: Canopy's 503, as when its database is away.
   * - `bad_gateway`: a proxy's 502 page.
   * - `lost_reply`: the request takes effect, and its answer never arrives.
   */
  kind?: 'network' | 'unavailable' | 'bad_gateway' | 'lost_reply';
}

export type Fault = FaultScope &
  ({ kind: NonNullable<OutageOptions['kind']> } | { kind: 'rate_limit'; retryAfter: number });

/** The faults that are switched on. Of those that fit a request, the newest meets it. */
export class Faults {
  #faults: (Fault & { times: number })[] = [];

  add(fault: Fault): void {
    this.#faults.unshift({ ...fault, times: fault.times ?? Infinity });
  }

  clear(): void {
    this.#faults = [];
  }

  take(path: RoutePath): Fault | undefined {
    const fault = this.#faults.find((each) => each.times > 0 && (each.path ?? path) === path);
    if (fault) fault.times--;
    return fault;
  }
}
