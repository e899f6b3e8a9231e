export type { CacheEntry, CacheSize, CacheStore, CacheStoreOptions } from '@stopline/core';
export type { AdaptiveOptions, CacheWindow, Tuning } from './adaptive.ts';
export { httpCache } from './http/http-cache.ts';
export type { CachedAnswer, CacheStats, HttpCache, HttpCacheOptions } from './http/options.ts';
export type { CacheUser } from './identity.ts';
export { type MemoryCacheStore, memoryCacheStore } from './stores/memory.ts';
export type { LoadTimes, TieredCacheStoreOptions, TierStats } from './stores/tier.ts';
export { type TieredCacheStore, tieredCacheStore } from './stores/tiered.ts';
