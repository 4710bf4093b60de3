import { pageUrl } from '../http/transport.js';
import { createQueue, storageLock, webLock, type Lock, type Store } from './tab-lock.js';

/** What the clients of one session share. It holds no token but the App API's refresh token. */
export interface Tabs extends Store {
  /** One at a time: in this client, and across the tabs. */
  lock: Lock;
  /** Calls back when another tab writes, or the network returns. */
  watch(onWrite: () => void, onOnline: () => void): void;
  /** Set where `get` and `set` work on a copy: brings it up to date. */
  load?: () => Promise<void>;
  /** Set along with `load`: resolves once every `set` so far is stored. */
  save?: () => Promise<void>;
}

/** In a browser, the tabs of one origin. Elsewhere each client is on its own, as it has its own cookies. */
export function createTabs(name: string): Tabs {
  const inBrowser = pageUrl() !== undefined;
  // Holds what storage does not take, as when it is blocked or full.
  const memory = new Map<string, string | null>();
  const store: Store = {
    get(key) {
      try {
        if (inBrowser && !memory.has(key)) return localStorage.getItem(`${name}:${key}`);
      } catch {
        // Blocked, so nothing was ever stored.
      }
      return memory.get(key) ?? null;
    },
    set(key, value) {
      memory.set(key, value);
      if (!inBrowser) return;
      try {
        if (value === null) localStorage.removeItem(`${name}:${key}`);
        else localStorage.setItem(`${name}:${key}`, value);
        memory.delete(key);
      } catch {
        // It stays in memory.
      }
    },
  };

  const queue = createQueue();
  return {
    ...store,
    lock(work) {
      const across =
        inBrowser &&
        ((navigator as Partial<Navigator>).locks ? webLock(name, store) : storageLock(store));
      return queue(() => (across ? across(work) : work()));
    },
    watch(onWrite, onOnline) {
      if (!inBrowser) return;
      addEventListener('storage', onWrite);
      // A page in the back/forward cache hears of no writes.
      addEventListener('pageshow', onWrite);
      addEventListener('online', onOnline);
    },
  };
}
