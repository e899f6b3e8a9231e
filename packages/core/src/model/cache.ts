type Maybe<T> = T | Promise<T>;

/** How a cache had a part in a response. */
export interface CacheInfo {
  /**
   * `hit` is a stored response that is fresh, `stale` one that is not, and `revalidated` one that the server has just
   * confirmed. With `miss` the body came from the network.
   */
  state: 'hit' | 'stale' | 'revalidated' | 'miss';
  /** The name of the store that had it. */
  tier?: string;
}

/** What a cache store keeps under a key. */
export interface CacheEntry {
  /** Plain JSON data, which the store does not read. */
  meta: unknown;
  body: Uint8Array;
  /** In milliseconds since 1970. From then on `clearExpired` removes it. Until it does, `get` still gives it. */
  expiresAt?: number;
}

/** How much a store holds. */
export interface CacheSize {
  entries: number;
  /** As stored, with the keys and the `meta`. */
  bytes: number;
}

/** Where the HTTP cache and the image fetcher keep their entries. It may drop any of them at any time. */
export interface CacheStore {
  /** For statistics, such as `memory`. */
  readonly name: string;
  /** The most bytes that it holds. An adaptive cache sets this. */
  capacity?: number;
  /** A damaged entry is a miss. */
  get(key: string): Maybe<CacheEntry | undefined>;
  put(key: string, entry: CacheEntry): Maybe<void>;
  remove(key: string): Maybe<void>;
  clear(): Maybe<void>;
  /** Gives how many it removed. */
  clearExpired(): Maybe<number>;
  size(): Maybe<CacheSize>;
}

/** The options of the built-in stores. */
export interface CacheStoreOptions {
  /** The most bytes to hold. Past that, the least recently used entries go. */
  capacity?: number;
  /** Its name in statistics. */
  name?: string;
}

/** Rejects a capacity that would make every comparison false. */
export function checkCapacity(capacity: number): number {
  if (typeof capacity === 'number' && capacity >= 0) return capacity;
  throw new TypeError(`capacity takes a number of bytes, not ${capacity}`);
}
