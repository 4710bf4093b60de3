// A frozen tab can hold a lock for ever. Going ahead is safe, as the tabs share one idempotency key.
const PATIENCE_MS = 5000;
const SETTLE_MS = 50;

export type Lock = <T>(work: () => Promise<T>) => Promise<T>;

export interface Store {
  get(name: string): string | null;
  /** Null removes it. */
  set(name: string, value: string | null): void;
}

export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(5)).join('-');
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Runs `work` once, under the Web Lock if it can be had in time. Losing the lock does not fail it. */
export function webLock(name: string): Lock {
  return async (work) => {
    let running: ReturnType<typeof work> | undefined;
    const run = (): ReturnType<typeof work> => (running ??= work());
    await navigator.locks
      .request(name, { signal: AbortSignal.timeout(PATIENCE_MS) }, run)
      .catch((): unknown => running ?? navigator.locks.request(name, { steal: true }, run))
      .catch(() => undefined);
    return run();
  };
}

/** For a browser with no Web Locks: write a claim, let any rival's land, and see whose stayed. */
export function storageLock(store: Store): Lock {
  return async (work) => {
    const claim = randomKey();
    for (let waited = 0; waited < PATIENCE_MS && store.get('lock') !== claim; waited += SETTLE_MS) {
      if (!store.get('lock')) store.set('lock', claim);
      await sleep(SETTLE_MS);
    }
    store.set('lock', claim);
    try {
      return await work();
    } finally {
      if (store.get('lock') === claim) store.set('lock', null);
    }
  };
}
