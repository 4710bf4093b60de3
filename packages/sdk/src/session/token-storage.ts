import { CanopyError } from '../error.js';
import { createQueue, randomKey } from './tab-lock.js';
import type { Tabs } from './tabs.js';

/** Where a client keeps its session. `localStorage` and React Native's AsyncStorage fit as they are. */
export interface TokenStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

const ENTRIES = ['mark', 'key', 'token', 'verifier'];

/**
 * Moves what `tabs` share into the app's own storage. The session reads and writes without waiting, so
 * it works on a copy: that is read anew with each turn at the lock, and written out in order.
 */
export function keptIn(storage: TokenStorage, name: string, tabs: Tabs): Tabs {
  const saved = new Map<string, string | null | undefined>();
  const unsaved = new Map<string, string | null>();
  const queue = createQueue();
  let onLoad: (() => void) | undefined;

  const inTurn = (work: () => Promise<void>): Promise<void> =>
    queue(work).catch((cause: unknown) => {
      throw new CanopyError('sdk.storage_failed', 'The token storage failed', { cause });
    });

  const load = (): Promise<void> =>
    inTurn(async () => {
      for (const key of ENTRIES) saved.set(key, await storage.getItem(`${name}.${key}`));
    }).then(onLoad);

  const save = (): Promise<void> =>
    inTurn(async () => {
      for (const [key, value] of unsaved) {
        const entry = `${name}.${key}`;
        await (value === null ? storage.removeItem(entry) : storage.setItem(entry, value));
        saved.set(key, value);
        if (unsaved.get(key) === value) unsaved.delete(key);
        // Other tabs hear only of writes to localStorage.
        if (key === 'mark') tabs.set('ping', randomKey());
      }
    });

  // What fails stays unsaved, and goes out with the next write.
  const trySave = (): Promise<void> => save().catch(() => undefined);

  return {
    load,
    save,
    get: (key) => (unsaved.has(key) ? unsaved : saved).get(key) ?? null,
    set(key, value) {
      unsaved.set(key, value);
      void trySave();
    },
    lock: (work) => tabs.lock(() => load().then(work).finally(trySave)),
    watch(onWrite, onOnline) {
      onLoad = onWrite;
      tabs.watch(() => void load().catch(() => undefined), onOnline);
    },
  };
}
