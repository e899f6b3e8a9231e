import type { CacheStore } from '@stopline/core';
import { LRUCache } from 'lru-cache';
import type { TieredCacheStore } from './stores/tiered.ts';

/** What became of the latest lookups. */
export interface CacheWindow {
  hits: number;
  /** Misses of responses that were never stored. */
  misses: number;
  /** Misses of responses that the store has had, and dropped for space. */
  evicted: number;
  /** Stale responses that proved to be the same. */
  unchanged: number;
  /** Stale responses that had changed. */
  changed: number;
  /** What the tuned store holds now. */
  bytes: number;
}

/** What an adaptive cache sets. Each is there only if its bounds were given. */
export interface Tuning {
  /** The longest that a response stays fresh, in milliseconds. */
  ttl?: number;
  /** Of the first tier, in bytes. */
  capacity?: number;
}

type Bounds = { min: number; max: number };

/** The options of an adaptive cache. */
export interface AdaptiveOptions {
  ttl?: Bounds;
  capacity?: Bounds;
  /** How many of the latest lookups count. It is evaluated after each half of that. 1,000 by default. */
  window?: number;
  /** In place of the built-in policy. What it gives is held to the bounds. */
  policy?(window: CacheWindow, current: Tuning): Tuning;
}

type Lookup = Exclude<keyof CacheWindow, 'bytes'>;

/** Fewer revalidations than this say nothing yet. */
const MIN_REVALIDATIONS = 10;

/** Doubles the TTL while stale entries seldom prove to have changed, and halves it while they often do. */
function nextTtl({ changed, unchanged }: CacheWindow, ttl: number): number {
  const revalidations = changed + unchanged;
  if (revalidations < MIN_REVALIDATIONS) return ttl;
  // From 0 no factor would lead anywhere.
  if (changed / revalidations < 0.1) return Math.max(ttl * 2, 1);
  return changed / revalidations > 0.25 ? ttl / 2 : ttl;
}

/** Grows the store while evictions cause misses, and shrinks it while it is half empty. */
function nextCapacity(
  { hits, misses, evicted, unchanged, changed, bytes }: CacheWindow,
  capacity: number,
): number {
  const lookups = hits + misses + evicted + unchanged + changed;
  if (evicted > 0.02 * lookups) return Math.max(capacity, 1024) * 1.5;
  return !evicted && bytes < capacity / 2 ? capacity * 0.75 : capacity;
}

const builtInPolicy = (window: CacheWindow, { ttl, capacity }: Tuning): Tuning => ({
  ttl: ttl === undefined ? undefined : nextTtl(window, ttl),
  capacity: capacity === undefined ? undefined : nextCapacity(window, capacity),
});

/** Keeps the rolling window, and applies a policy to it. */
export class AdaptivePolicy {
  current: Tuning = {};
  readonly #options: AdaptiveOptions;
  readonly #windowSize: number;
  readonly #lookups: Lookup[] = [];
  /** What was stored lately, which tells a miss for want of space from a first one. */
  readonly #storedKeys: LRUCache<string, true>;
  readonly #store: CacheStore;
  #lookupCount = 0;

  constructor(options: AdaptiveOptions, entries: TieredCacheStore) {
    const store = entries.tiers[0] ?? entries;
    const { ttl, capacity, window = 1000 } = options;
    if (
      (!ttl && !capacity) ||
      [ttl, capacity].some((bounds) => bounds && !(bounds.min >= 0 && bounds.min <= bounds.max))
    ) {
      throw new TypeError(
        'adaptive needs bounds for ttl, capacity or both, such as { min: 1000, max: 60_000 }',
      );
    }
    if (!Number.isInteger(window) || window < 2)
      throw new TypeError('window takes a number of lookups, from 2');
    if (capacity && store.capacity === undefined)
      throw new TypeError(`The store "${store.name}" has no capacity to tune`);
    this.#options = options;
    this.#windowSize = window;
    this.#storedKeys = new LRUCache({ max: window * 10 });
    this.#store = store;
    this.#apply({ ttl: ttl?.min, capacity: store.capacity });
  }

  noteStored(key: string): void {
    this.#storedKeys.set(key, true);
  }

  noteRemoved(key: string): void {
    this.#storedKeys.delete(key);
  }

  noteCleared(): void {
    this.#storedKeys.clear();
  }

  noteLookup(key: string, outcome: Lookup): void {
    const wasEvicted = this.#storedKeys.get(key) && outcome === 'misses';
    this.#lookups[this.#lookupCount++ % this.#windowSize] = wasEvicted ? 'evicted' : outcome;
    const isDue = this.#lookupCount % Math.floor(this.#windowSize / 2) === 0;
    if (isDue) this.evaluate().catch((error) => console.error('stopline: the cache policy threw:', error));
  }

  async evaluate(): Promise<Tuning> {
    const window = { hits: 0, misses: 0, evicted: 0, unchanged: 0, changed: 0, bytes: 0 };
    for (const lookup of this.#lookups) window[lookup]++;
    if (this.#options.capacity) window.bytes = (await this.#store.size()).bytes;
    this.#apply((this.#options.policy ?? builtInPolicy)(window, { ...this.current }));
    return { ...this.current };
  }

  #apply(wanted: Tuning): void {
    for (const name of ['ttl', 'capacity'] as const) {
      const bounds = this.#options[name];
      const value = wanted[name] ?? Number.NaN;
      if (bounds && !Number.isNaN(value))
        this.current[name] = Math.min(Math.max(Math.round(value), bounds.min), bounds.max);
    }
    if (this.current.capacity !== undefined) this.#store.capacity = this.current.capacity;
  }
}
