import { pageUrl } from '../http/transport.js';
import { storageLock, webLock, type Lock, type Store } from './tab-lock.js';

/** What the clients of one session share. It never holds a token. */
export interface Tabs extends Store {
  /** One at a time: in this client, and across the tabs. */
  lock: Lock;
  /** Calls back when another tab writes, or the network returns. */
  watch(onWrite: () => void, onOnline: () => void): void;
}

/** In a browser, the tabs of one origin. Elsewhere each client is on its own, as it has its own cookies. */
export function createTabs(name: string): Tabs {
  const inBrowser = pageUrl() !== undefined;
  // Takes over from the first time that storage fails, as it does when it is blocked or full.
  let memory = inBrowser ? undefined : new Map<string, string | null>();
  const store: Store = {
    get(key) {
      try {
        if (!memory) return localStorage.getItem(`${name}:${key}`);
      } catch {
        memory = new Map();
      }
      return memory.get(key) ?? null;
    },
    set(key, value) {
      try {
        if (memory) memory.set(key, value);
        else if (value === null) localStorage.removeItem(`${name}:${key}`);
        else localStorage.setItem(`${name}:${key}`, value);
      } catch {
        memory = new Map([[key, value]]);
      }
    },
  };

  let queue: Promise<unknown> = Promise.resolve();
  return {
    ...store,
    lock(work) {
      const across =
        inBrowser &&
        ((navigator as Partial<Navigator>).locks ? webLock(name, store) : storageLock(store));
      const result = queue.then(() => (across ? across(work) : work()));
      queue = result.catch(() => undefined);
      return result;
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
