import type { CacheEntry, CacheSize, CacheStore, CacheStoreOptions } from '@stopline/core';
import { checkCapacity } from '@stopline/core/shared';
import { LRUCache } from 'lru-cache';

/** A store in memory, which answers at once. */
export interface MemoryCacheStore extends CacheStore {
  capacity: number;
  get(key: string): CacheEntry | undefined;
  size(): CacheSize;
  /** Drops the least recently used entries until it holds no more than this. */
  trim(bytes: number): void;
}

/** Keeps entries in memory: 40 MB of the most recently used by default. */
export function memoryCacheStore({
  capacity: given = 40_000_000,
  name = 'memory',
}: CacheStoreOptions = {}): MemoryCacheStore {
  let capacity = checkCapacity(given);
  // The library's own limit cannot be changed later, so `trim` does the evicting.
  const entries = new LRUCache<string, CacheEntry>({ maxSize: Number.MAX_SAFE_INTEGER });
  const trim = (bytes: number): void => {
    while (entries.size && entries.calculatedSize > bytes) entries.pop();
  };
  return {
    name,
    get capacity() {
      return capacity;
    },
    set capacity(bytes) {
      capacity = checkCapacity(bytes);
      trim(bytes);
    },
    // The bytes are copied both ways, since a caller may change them.
    get(key) {
      const entry = entries.get(key);
      return entry && { meta: entry.meta, body: entry.body.slice(), expiresAt: entry.expiresAt };
    },
    put(key, { meta, body, expiresAt }) {
      const size = body.length + key.length + (JSON.stringify(meta)?.length ?? 0) || 1;
      if (size > capacity) entries.delete(key);
      else entries.set(key, { meta, body: new Uint8Array(body), expiresAt }, { size });
      trim(capacity);
    },
    remove: (key) => void entries.delete(key),
    clear: () => entries.clear(),
    clearExpired: () =>
      [...entries].filter(([key, { expiresAt = Infinity }]) => expiresAt <= Date.now() && entries.delete(key))
        .length,
    size: () => ({ entries: entries.size, bytes: entries.calculatedSize }),
    trim,
  };
}
