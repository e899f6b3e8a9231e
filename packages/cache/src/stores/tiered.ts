import type { CacheEntry, CacheSize, CacheStore } from '@stopline/core';

/** How long loads took, in milliseconds. */
export interface LoadTimes {
  mean: number;
  max: number;
}

/** What one tier has done. A hit here is an entry that was there, fresh or not. */
export interface TierStats {
  hits: number;
  misses: number;
  /** Reads and writes that failed or timed out. */
  errors: number;
  /** Of the hits. */
  loadTime: LoadTimes;
}

/** Stores from the fastest to the slowest, as one. */
export interface TieredCacheStore extends CacheStore {
  readonly tiers: readonly CacheStore[];
  /** As `get`, but it counts in the statistics, and names the tier that had the entry. */
  find(key: string): Promise<{ entry: CacheEntry; tier: string } | undefined>;
  /** Clears the tier of this name, or all. */
  clear(tier?: string): Promise<void>;
  /** Of the tier of this name, or the sum of all. */
  size(tier?: string): Promise<CacheSize>;
  /** By the name of the tier. */
  stats(): Record<string, TierStats>;
}

interface TieredOptions {
  /** How long to wait for a tier to read or write. 2,000 ms by default. */
  timeout?: number;
  /** Gets what a tier failed with. By default the first failure of each goes to `console.warn`. */
  onError?(error: unknown, tier: string): void;
}

export function addTime(times: LoadTimes, count: number, ms: number): void {
  times.mean += (ms - times.mean) / count;
  times.max = Math.max(times.max, ms);
}

/**
 * Joins stores. A read takes the first that has the entry, and fills those before it. A write goes to all. A tier that
 * fails or hangs is a miss, and fails no request.
 *
 * @example
 * tieredCacheStore([memoryCacheStore(), fileCacheStore('.cache')]);
 */
export function tieredCacheStore(
  stores: CacheStore | readonly CacheStore[],
  options?: TieredOptions,
): TieredCacheStore {
  if (!options && 'tiers' in Object(stores)) return stores as TieredCacheStore;
  const tiers = [stores].flat().flatMap((store) => (store as TieredCacheStore | undefined)?.tiers ?? store);
  if (!tiers.length || tiers.some((tier) => typeof tier?.get !== 'function'))
    throw new TypeError('A cache needs a store, such as memoryCacheStore()');
  if (new Set(tiers.map(({ name }) => name)).size < tiers.length)
    throw new TypeError('Each tier needs a name of its own');
  const { timeout = 2000, onError } = options ?? {};
  const counted = tiers.map((tier) => ({
    tier,
    stats: { hits: 0, misses: 0, errors: 0, loadTime: { mean: 0, max: 0 } },
    /** Keys whose change this tier has missed, so that what it has under them is out of date. */
    doubted: new Set<string>(),
  }));
  /** The reads under way, which a write to their key overtakes. */
  const reads = new Set<{ key: string; isOvertaken: boolean }>();

  /** Gives `FAILED` in place of an error. What a tier answers at once is not made to wait. */
  function guarded<T>(
    { tier, stats }: (typeof counted)[number],
    work: () => T | Promise<T>,
  ): T | typeof FAILED | Promise<T | typeof FAILED> {
    const fail = (error: unknown): typeof FAILED => {
      if (!stats.errors++ && !onError)
        console.warn(
          `stopline: the cache store "${tier.name}" failed, and is passed over: ${(error as Error)?.message}`,
        );
      try {
        onError?.(error, tier.name);
      } catch {
        // A listener changes no outcome.
      }
      return FAILED;
    };
    try {
      const result = work();
      if (typeof (result as Promise<T> | undefined)?.then !== 'function') return result;
      return new Promise<T>((resolve, reject) => {
        const timer = setTimeout(
          () => reject(new Error(`no answer within ${timeout} ms`)),
          Math.min(timeout, 2 ** 31 - 1),
        );
        Promise.resolve(result)
          .then(resolve, reject)
          .then(() => clearTimeout(timer));
      }).catch(fail);
    } catch (error) {
      return fail(error);
    }
  }

  async function read(
    key: string,
    isCounted: boolean,
  ): Promise<{ entry: CacheEntry; tier: string } | undefined> {
    const reading = { key, isOvertaken: false };
    for (const [at, one] of counted.entries()) {
      const start = performance.now();
      let entry = one.doubted.has(key) ? undefined : guarded(one, () => one.tier.get(key));
      if (entry instanceof Promise) {
        reads.add(reading);
        entry = await entry;
        reads.delete(reading);
        if (reading.isOvertaken) return read(key, isCounted);
      }
      const found = entry !== FAILED && ArrayBuffer.isView(entry?.body) ? entry : undefined;
      if (isCounted && !found) one.stats.misses++;
      if (!found) continue;
      if (isCounted) addTime(one.stats.loadTime, ++one.stats.hits, performance.now() - start);
      for (const faster of counted.slice(0, at)) guarded(faster, () => faster.tier.put(key, found));
      return { entry: found, tier: one.tier.name };
    }
  }

  async function change(key: string, work: (tier: CacheStore) => unknown): Promise<void> {
    overtake(key);
    await Promise.all(
      counted.map(async (one) => {
        if ((await guarded(one, () => work(one.tier))) !== FAILED) one.doubted.delete(key);
        else if (one.doubted.add(key).size > MAX_DOUBTED)
          one.doubted.delete(one.doubted.values().next().value as string);
      }),
    );
    overtake(key);
  }

  function overtake(key?: string): void {
    for (const reading of reads) reading.isOvertaken ||= key === undefined || reading.key === key;
  }

  function named(name: string | undefined): CacheStore[] {
    const picked = tiers.filter((tier) => name === undefined || tier.name === name);
    if (picked.length) return picked;
    throw new TypeError(`There is no tier "${name}", but ${tiers.map((tier) => tier.name).join(' and ')}`);
  }

  return {
    name: tiers.map(({ name }) => name).join('+'),
    tiers,
    find: (key) => read(key, true),
    get: async (key) => (await read(key, false))?.entry,
    put: (key, entry) => change(key, (tier) => tier.put(key, entry)),
    remove: (key) => change(key, (tier) => tier.remove(key)),
    async clear(name) {
      // The slowest first, or a read in between would fill the faster ones again.
      const failures: unknown[] = [];
      for (const tier of named(name).reverse())
        await (async () => tier.clear())().catch((error) => failures.push(error));
      overtake();
      if (failures.length) throw failures[0];
    },
    clearExpired: async () =>
      (await Promise.all(tiers.map((tier) => tier.clearExpired()))).reduce((sum, count) => sum + count),
    size: async (name) =>
      (await Promise.all(named(name).map((tier) => tier.size()))).reduce((a, b) => ({
        entries: a.entries + b.entries,
        bytes: a.bytes + b.bytes,
      })),
    stats: () => Object.fromEntries(counted.map(({ tier, stats }) => [tier.name, structuredClone(stats)])),
  };
}

const FAILED = Symbol('failed');
const MAX_DOUBTED = 10_000;
