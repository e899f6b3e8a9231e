import type { CacheEntry } from '@stopline/core';
import { KeyedMutex } from '@stopline/core/shared';
import type { AdaptivePolicy } from '../adaptive.ts';
import type { TieredCacheStore } from './tiered.ts';

/** A fetch under way, whose result is to be stored under a key. */
export interface PendingWrite<Details> {
  readonly key: string;
  readonly details: Details;
  /** Set once a removal or a newer result has made whatever this fetch brings out of date. */
  isOutdated: boolean;
}

/** The entries to put, by their keys. `undefined` removes one. */
export type Changes = Map<string, CacheEntry | undefined>;

/**
 * The storage of the HTTP cache and of the image cache. A resource has a primary entry under its own key, and variants,
 * such as those of other users, under keys that are made from a random generation in that entry. So one removal makes
 * them all unreachable, also for other processes, and a fetch that began before it cannot bring any back.
 */
export class VariantStore<Details> {
  readonly #mutex = new KeyedMutex();
  readonly #removals = new Map<string, Promise<void>>();
  readonly #pending = new Map<string, Set<PendingWrite<Details>>>();

  /** @param variantKeysOf The keys that a primary entry lists, so that a removal can free their space. */
  constructor(
    readonly entries: TieredCacheStore,
    readonly variantKeysOf: (primary: CacheEntry | undefined) => string[],
    readonly adaptive: AdaptivePolicy | undefined,
  ) {}

  /** What a read of the key must wait for, if a removal is under way. */
  whenRemoved(key: string): Promise<void> | undefined {
    return this.#removals.has(key) ? this.#mutex.whenIdle(key) : undefined;
  }

  begin(key: string, details: Details): PendingWrite<Details> {
    const write = { key, details, isOutdated: false };
    this.#pending.set(key, (this.#pending.get(key) ?? new Set()).add(write));
    return write;
  }

  end(write: PendingWrite<Details>): void {
    const writes = this.#pending.get(write.key);
    writes?.delete(write);
    if (!writes?.size) this.#pending.delete(write.key);
  }

  /** Those that began since the key was last removed, the oldest first. */
  pendingWrites(key: string): PendingWrite<Details>[] {
    return [...(this.#pending.get(key) ?? [])];
  }

  /** Makes the changes that `plan` gives for the latest primary entry, unless the write is outdated. Tells whether it did. */
  commit(
    write: PendingWrite<Details>,
    plan: (primary: CacheEntry | undefined) => Changes | undefined,
  ): Promise<boolean> {
    return this.#mutex.run(write.key, async () => {
      const primary = await this.entries['~latest'](write.key);
      const changes = write.isOutdated ? undefined : plan(primary);
      if (!changes) return false;
      this.adaptive?.noteStored(write.key);
      // All begin at once, so that a `clear` comes either before the check above or after them all.
      await Promise.all(
        [...changes].map(([key, entry]) => (entry ? this.entries.put(key, entry) : this.entries.remove(key))),
      );
      return true;
    });
  }

  /** Removes a resource with its variants, and then puts the replacement as its primary entry, if there is one. */
  remove(key: string, replacement?: CacheEntry): Promise<void> {
    const { entries } = this;
    this.#outdate(key);
    this.adaptive?.noteRemoved(key);
    const removal = this.#mutex.run(key, async () => {
      // The fastest tier may list other variants than the slowest.
      const fastest = entries.tiers.length > 1 ? entries.get(key) : undefined;
      const primaries = await Promise.all([fastest, entries['~latest'](key)]);
      const keys = new Set([key, ...primaries.flatMap(this.variantKeysOf)]);
      await Promise.all([...keys].map((one) => entries.remove(one)));
      // A read that began before the removal may have begun a write since.
      this.#outdate(key);
      if (replacement) await entries.put(key, replacement);
    });
    this.#removals.set(key, removal);
    return removal.finally(() => {
      if (this.#removals.get(key) === removal) this.#removals.delete(key);
    });
  }

  /** The store as users get it. After its `clear`, as at a sign-out, no fetch that was under way stores anything. */
  publicStore(): TieredCacheStore {
    return {
      ...this.entries,
      clear: (tier) => {
        for (const key of this.#pending.keys()) this.#outdate(key);
        this.adaptive?.noteCleared();
        return this.entries.clear(tier);
      },
    };
  }

  #outdate(key: string): void {
    for (const write of this.#pending.get(key) ?? []) write.isOutdated = true;
    this.#pending.delete(key);
  }
}
