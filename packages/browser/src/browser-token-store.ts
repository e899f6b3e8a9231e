import { type SharedTokenStore, sharedTokenStore, type TokenBackend } from '@stopline/core';
import { createStore, get, update } from 'idb-keyval';

/**
 * Keeps the tokens in IndexedDB, for all tabs and workers of an origin. One of them refreshes, under a Web Lock,
 * and a sign-out reaches them all. It needs HTTPS or localhost.
 *
 * @example
 * const store = browserTokenStore('my-app');
 * store.subscribe((tokens) => tokens || location.assign('/login'));
 */
export function browserTokenStore(name: string): SharedTokenStore {
  if (typeof name !== 'string' || !name) throw new TypeError('browserTokenStore needs a name');
  // Not localStorage: another tab's write to that may not be visible yet when the lock is granted.
  const table = createStore('stopline-tokens', 'tokens');
  const id = `stopline-tokens:${name}`;
  let channel: BroadcastChannel | undefined;

  const swap: TokenBackend['swap'] = async (expected, next) => {
    let swapped = false;
    await update<string | undefined>(
      name,
      (current) => {
        swapped = current === expected;
        return swapped ? next : current;
      },
      table,
    );
    if (swapped) {
      const sender = channel ?? new BroadcastChannel(id);
      sender.postMessage('changed');
      if (sender !== channel) sender.close();
    }
    return swapped;
  };

  return sharedTokenStore({
    place: `the token store "${name}" in IndexedDB`,
    // Checked on use and not before, since a module that makes the store may be loaded on a server too.
    read: () => (isSupported() ? get<string>(name, table) : Promise.reject(new Error(UNSUPPORTED))),
    swap,
    async lock(work) {
      if (!isSupported()) throw new Error(UNSUPPORTED);
      let held = true;
      const lost = (): Promise<never> =>
        Promise.reject(new Error(`the lock on the token store "${name}" was lost`));
      try {
        return await navigator.locks.request(id, () =>
          work((expected, next) => (held ? swap(expected, next) : lost())),
        );
      } finally {
        held = false;
      }
    },
    watch(onChange) {
      if (!isSupported()) return;
      channel = new BroadcastChannel(id);
      channel.onmessage = () => onChange();
      // A page that comes back from the back-forward cache may have missed a message.
      const onShow = (event: PageTransitionEvent): unknown => event.persisted && onChange();
      addEventListener('pageshow', onShow);
      return () => {
        removeEventListener('pageshow', onShow);
        channel?.close();
        channel = undefined;
      };
    },
  });
}

const UNSUPPORTED =
  'browserTokenStore needs IndexedDB and Web Locks, which a browser gives only to HTTPS pages and localhost';

const isSupported = (): boolean => !!globalThis.indexedDB && !!globalThis.navigator?.locks;
