// A frozen tab can hold a lock for ever. A holder that is only slow shows it by a heartbeat in the store.
const PATIENCE_MS = 5000;
const BEAT_MS = 1000;
// Time for one tab's write to reach the others.
const SETTLE_MS = 100;

export type Lock = <T>(work: () => Promise<T>) => Promise<T>;

export interface Store {
  get(name: string): string | null;
  /** Null removes it. */
  set(name: string, value: string | null): void;
}

export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(5)).join('-');
}

/** One at a time, within this client. */
export function createQueue(): Lock {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

async function withHeartbeat<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const beat = (): void => {
    store.set('beat', randomKey());
  };
  beat();
  const timer = setInterval(beat, BEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

/** Gives a check that is true once for each spell in which no holder has shown a sign of life. */
function watchHeartbeat(store: Store): () => boolean {
  let last = store.get('beat');
  let since = performance.now();
  return () => {
    const beat = store.get('beat');
    const hasStopped = beat === last && performance.now() - since >= PATIENCE_MS;
    if (hasStopped || beat !== last) since = performance.now();
    last = beat;
    return hasStopped;
  };
}

/** Runs `work` once, under the Web Lock. Losing the lock, or being refused it, does not fail it. */
export function webLock(name: string, store: Store): Lock {
  // All who wait lose patience together. Only one may break the lock, or the next would break it
  // again under its new holder. The lock then passes down the queue as usual.
  const evict = (): Promise<unknown> =>
    navigator.locks.request(`${name}:${store.get('beat') ?? ''}`, { ifAvailable: true }, (won) =>
      won ? navigator.locks.request(name, { steal: true }, () => 0).then(() => sleep(BEAT_MS)) : 0,
    );

  return async (work) => {
    let running: ReturnType<typeof work> | undefined;
    const run = (): ReturnType<typeof work> => (running ??= withHeartbeat(store, work));
    const hasStopped = watchHeartbeat(store);
    const timer = setInterval(() => {
      if (!running && hasStopped()) evict().catch(() => undefined);
    }, SETTLE_MS);
    await navigator.locks.request(name, run).catch(() => undefined);
    clearInterval(timer);
    return run();
  };
}

/** For a browser with no Web Locks: write a claim, let any rival's land, and see whose stayed. */
export function storageLock(store: Store): Lock {
  return async (work) => {
    const claim = randomKey();
    const hasStopped = watchHeartbeat(store);
    while (store.get('lock') !== claim) {
      if (!store.get('lock') || hasStopped()) {
        store.set('lock', claim);
        store.set('beat', claim);
      }
      await sleep(SETTLE_MS);
    }
    try {
      return await withHeartbeat(store, work);
    } finally {
      if (store.get('lock') === claim) store.set('lock', null);
    }
  };
}
