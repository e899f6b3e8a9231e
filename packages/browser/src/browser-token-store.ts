import { type SharedTokenStore, sharedTokenStore, type TokenBackend, type Tokens } from '@stopline/core';
import { createStore, get, update } from 'idb-keyval';
import { unlessLeaving, watchLeaving } from './leaving.ts';
import { pendingWrite } from './pending-write.ts';

/**
 * Keeps the tokens in IndexedDB, for all tabs and workers of an origin. One of them refreshes, under a Web Lock,
 * and a sign-out reaches them all. It needs HTTPS or localhost.
 *
 * @example
 * const store = browserTokenStore('my-app');
 * store.subscribe((tokens) => tokens || location.assign('/login'));
 */
export function browserTokenStore<T extends Tokens = Tokens>(name: string): SharedTokenStore<T> {
  if (typeof name !== 'string' || !name) throw new TypeError('browserTokenStore needs a name');
  // Not localStorage: another tab's write to that may not be visible yet when the lock is granted.
  const table = createStore('stopline-tokens', 'tokens');
  const id = `stopline-tokens:${name}`;
  const pending = pendingWrite(`${id}:pending`);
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
      pending.clear();
      const sender = channel ?? new BroadcastChannel(id);
      sender.postMessage('changed');
      if (sender !== channel) sender.close();
    }
    return swapped;
  };

  /** Finishes a write that an earlier page began. */
  async function read(): Promise<string | undefined> {
    // Checked on use and not before, since a module that makes the store may be loaded on a server too.
    if (!isSupported()) throw new Error(UNSUPPORTED);
    const unfinished = pending.read();
    if (unfinished && !(await swap(unfinished.from, unfinished.to)) && pending.read()?.to === unfinished.to)
      pending.clear();
    return get<string>(name, table);
  }

  const swapRefreshed: TokenBackend['swap'] = async (expected, next) => {
    if (expected && next) pending.note(expected, next);
    // Another reader may have finished this very write from its note.
    return (await swap(expected, next)) || (!!next && (await read()) === next);
  };

  return sharedTokenStore({
    place: `the token store "${name}" in IndexedDB`,
    read,
    swap,
    async lock(work) {
      if (!isSupported()) throw new Error(UNSUPPORTED);
      // A refresh that starts now would spend the token, and its response would find no page.
      await unlessLeaving();
      let held = true;
      const lost = (): Promise<never> =>
        Promise.reject(new Error(`the lock on the token store "${name}" was lost`));
      try {
        return await navigator.locks.request(id, () =>
          work((expected, next) => (held ? swapRefreshed(expected, next) : lost())),
        );
      } finally {
        held = false;
      }
    },
    watch(onChange) {
      if (!isSupported()) return;
      watchLeaving();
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
