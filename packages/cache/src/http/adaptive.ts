import type { CacheStore } from '@stopline/core';
import { LRUCache } from 'lru-cache';

/** What became of the latest lookups. */
export interface CacheWindow {
  hits: number;
  /** Misses of answers that were never stored. */
  misses: number;
  /** Misses of answers that the store has had, and dropped for space. */
  evicted: number;
  /** Stale answers that proved to be the same. */
  unchanged: number;
  /** Stale answers that had changed. */
  changed: number;
  /** What the tuned store holds now. */
  bytes: number;
}

/** What an adaptive cache sets. Each is there only if its bounds were given. */
export interface Tuning {
  /** The longest that an answer stays fresh, in milliseconds. */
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

export type Lookup = Exclude<keyof CacheWindow, 'bytes'>;

/** Fewer revalidations than this say nothing yet. */
const ENOUGH = 10;

function builtIn(
  { hits, misses, evicted, unchanged, changed, bytes }: CacheWindow,
  { ttl, capacity }: Tuning,
): Tuning {
  const changedShare = changed / (changed + unchanged);
  const ttlFactor = changed + unchanged < ENOUGH ? 1 : changedShare < 0.1 ? 2 : changedShare > 0.25 ? 0.5 : 1;
  const isShort = evicted > 0.02 * (hits + misses + evicted + unchanged + changed);
  const capacityFactor = isShort ? 1.5 : !evicted && bytes < (capacity ?? 0) / 2 ? 0.75 : 1;
  // From 0 no factor would lead anywhere.
  return {
    ttl: ttl === undefined ? ttl : ttlFactor > 1 ? Math.max(ttl * ttlFactor, 1) : ttl * ttlFactor,
    capacity: capacity === undefined ? capacity : Math.max(capacity, isShort ? 1024 : 0) * capacityFactor,
  };
}

/** Keeps the rolling window, and applies a policy to it. */
export class Tuner {
  current: Tuning = {};
  readonly #options: AdaptiveOptions;
  readonly #size: number;
  readonly #lookups: Lookup[] = [];
  /** What was stored lately, which tells a miss for want of space from a first one. */
  readonly #stored: LRUCache<string, true>;
  readonly #store: CacheStore;
  #count = 0;

  constructor(options: AdaptiveOptions, store: CacheStore) {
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
    this.#size = window;
    this.#stored = new LRUCache({ max: window * 10 });
    this.#store = store;
    this.#apply({ ttl: ttl?.min, capacity: store.capacity });
  }

  remember(key: string, isStored: boolean): void {
    if (isStored) this.#stored.set(key, true);
    else this.#stored.delete(key);
  }

  note(key: string, lookup: Lookup): void {
    this.#lookups[this.#count++ % this.#size] =
      this.#stored.get(key) && lookup === 'misses' ? 'evicted' : lookup;
    if (this.#count % (this.#size >> 1)) return;
    this.evaluate().catch((error) => console.error('stopline: the cache policy threw:', error));
  }

  async evaluate(): Promise<Tuning> {
    const window = { hits: 0, misses: 0, evicted: 0, unchanged: 0, changed: 0, bytes: 0 };
    for (const lookup of this.#lookups) window[lookup]++;
    if (this.#options.capacity) window.bytes = (await this.#store.size()).bytes;
    this.#apply((this.#options.policy ?? builtIn)(window, { ...this.current }));
    return { ...this.current };
  }

  #apply(wanted: Tuning): void {
    for (const name of ['ttl', 'capacity'] as const) {
      const [bounds, value = Number.NaN] = [this.#options[name], wanted[name]];
      if (bounds && !Number.isNaN(value))
        this.current[name] = Math.min(Math.max(Math.round(value), bounds.min), bounds.max);
    }
    if (this.current.capacity !== undefined) this.#store.capacity = this.current.capacity;
  }
}
