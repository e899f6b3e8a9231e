import type { CacheStore, HttpHeaders, HttpRequest, HttpResponse, Plugin, UrlInput } from '@stopline/core';
import type { AdaptiveOptions, Tuning } from '../adaptive.ts';
import type { CacheUser } from '../identity.ts';
import type { LoadTimes, TierStats } from '../stores/tier.ts';
import type { TieredCacheStore } from '../stores/tiered.ts';

/** A response that is about to be stored. It is a copy: the caller gets the response as it came. */
export interface CachedAnswer {
  status: number;
  headers: HttpHeaders;
  body: Uint8Array;
  /** How long it is fresh, in milliseconds. */
  ttl: number;
}

/** The options of `httpCache`. */
export interface HttpCacheOptions {
  /** A store, or tiers from the fastest to the slowest. */
  store: CacheStore | readonly CacheStore[];
  /** Says whose request this is. Without it, a new token starts with an empty cache. */
  user?: CacheUser;
  /** How long a successful response stays fresh, in place of what the server says. `no-store` still holds. */
  ttl?: number | ((response: HttpResponse) => number | undefined);
  /** Changes a response before it is stored, in place or by giving another, or gives `false` to keep it out. */
  beforeStore?(answer: CachedAnswer, request: HttpRequest): unknown;
  /** Tunes the TTL and the capacity, within these bounds. */
  adaptive?: AdaptiveOptions;
  /** A larger body is not stored. 16 MiB by default. */
  maxBodyBytes?: number;
}

/** What a cache has done since it was made. */
export interface CacheStats {
  /** Requests by the `cache.state` of their responses. */
  hits: number;
  stale: number;
  revalidated: number;
  misses: number;
  /** Of the requests that it sent on. */
  networkTime: LoadTimes;
  tiers: Record<string, TierStats>;
}

/** The plugin, with the ways to steer its cache. */
export interface HttpCache extends Plugin {
  /** For `clear`, `clearExpired` and `size`. */
  readonly store: TieredCacheStore;
  /** Removes every user's response for a URL. A path is one of the first manager that has this plugin. */
  invalidate(url: UrlInput): Promise<void>;
  stats(): CacheStats;
  /** Runs the adaptive policy now, and gives what it has set. */
  evaluate(): Promise<Tuning>;
}
