import type { VerifierOptions } from './options.js';

export type GetJson = (
  url: string,
  signal: AbortSignal,
) => Promise<{ status: number; json: unknown }>;

/** The global `fetch` is looked up on each call, so a mock that starts later still intercepts. */
export function jsonGetter(custom: VerifierOptions['fetch']): GetJson {
  return async (url, signal) => {
    // Keys are taken from the issuer's own address only.
    const response = await (custom ?? fetch)(url, {
      signal,
      redirect: 'manual',
      cache: 'no-store',
      headers: { accept: 'application/json' },
    });
    const json: unknown = await response.json().catch(() => null);
    // A custom `fetch` may ignore the signal, and its late answer must not replace a newer one.
    signal.throwIfAborted();
    return { status: response.status, json };
  };
}

/** Milliseconds since `time`. After the clock has been set back, everything counts as old. */
export function ageOf(time: number): number {
  const age = Date.now() - time;
  return age < 0 ? Infinity : age;
}

/** A download that is repeated on demand. Callers share the one in flight, and it holds no timer between them. */
export class Download {
  /** When the last one that succeeded began. */
  succeededAt = -Infinity;
  /** When the last one ended, if it failed. */
  failedAt = -Infinity;
  error: unknown;
  #running: { done: Promise<void>; since: number } | undefined;

  constructor(
    private readonly work: (signal: AbortSignal) => Promise<void>,
    private readonly timeoutMs: number,
  ) {}

  get failing(): boolean {
    return this.failedAt > -Infinity;
  }

  get inFlight(): boolean {
    // An edge runtime can cancel one that outlives its request, and it then never settles.
    return this.#running !== undefined && ageOf(this.#running.since) <= 2 * this.timeoutMs;
  }

  /** It never rejects, and resolves within the time-out. */
  run(): Promise<void> {
    if (this.#running && this.inFlight) return this.#running.done;
    const since = Date.now();
    const signal = AbortSignal.timeout(this.timeoutMs);
    const timedOut = new Promise<never>((_resolve, reject) => {
      signal.addEventListener('abort', () => {
        reject(new Error(`No answer within ${this.timeoutMs} ms`));
      });
    });
    const done = Promise.race([this.work(signal), timedOut])
      .then(
        () => {
          this.succeededAt = since;
          this.failedAt = -Infinity;
        },
        (error: unknown) => {
          this.failedAt = Date.now();
          this.error = error;
        },
      )
      .finally(() => {
        if (this.#running?.done === done) this.#running = undefined;
      });
    this.#running = { done, since };
    return done;
  }
}
