import type { HttpRequest } from '@stopline/core';
import { type Directives, durationOf, parseDirectives } from './cache-headers.ts';
import type { StoredResponse } from './response-store.ts';

// The decisions of the HTTP cache. They read no store, no clock and no network.

/** What to do for a request. */
export type CacheStrategy =
  /** Give the stored response. */
  | { action: 'use'; state: 'hit' | 'stale' }
  /**
   * Ask the server whether the stored response still holds. With `staleWhileRevalidate` the caller need not wait for
   * that, and with `staleIfError` it gets the stored response if the server fails.
   */
  | { action: 'revalidate'; staleWhileRevalidate: boolean; staleIfError: boolean }
  /** Send the request as it is. */
  | { action: 'fetch' }
  /** The request forbids the network, and nothing that is stored will do. */
  | { action: 'fail' };

/** What the decision depends on, besides the request and the stored response. */
export interface Circumstances {
  now: number;
  /** What the adaptive policy has set, if there is one. */
  adaptiveTtl: number | undefined;
  /** Whether this call has had a response from the cache already. A retry or a replay has turned that one down. */
  isRepeat: boolean;
}

/** With one of these, the caller is talking to the server and not to a cache. */
const HEADERS_FOR_THE_SERVER = [
  'range',
  'upgrade',
  'if-none-match',
  'if-modified-since',
  'if-match',
  'if-unmodified-since',
];
const NO_CACHE = parseDirectives('no-cache');

export function requestDirectives({ headers, options }: HttpRequest): Directives {
  const hasPragma = !headers.has('cache-control') && headers.get('pragma') === 'no-cache';
  return options.cache === 'no-cache' || hasPragma ? NO_CACHE : parseDirectives(headers.get('cache-control'));
}

/** Whether a GET neither reads the cache nor writes to it. */
export function bypassesCache({ headers, options, body }: HttpRequest, directives: Directives): boolean {
  return (
    options.cache === 'no-store' ||
    directives.has('no-store') ||
    options.decompress === false ||
    Boolean(options.integrity || body) ||
    HEADERS_FOR_THE_SERVER.some((name) => headers.has(name))
  );
}

/** Decides by RFC 9111, section 4, and by the cache modes of `fetch`. */
export function chooseStrategy(
  { options }: HttpRequest,
  directives: Directives,
  stored: StoredResponse | undefined,
  { now, adaptiveTtl, isRepeat }: Circumstances,
): CacheStrategy {
  const mode = options.cache;
  const isOffline = mode === 'only-if-cached' || directives.has('only-if-cached');
  // Redirects are followed further in, so one that is stored came from a `manual` request, and is for those only.
  if (!stored || mode === 'reload' || (isRedirect(stored) && options.redirect !== 'manual'))
    return { action: isOffline ? 'fail' : 'fetch' };

  // A clock that was set back would otherwise make a response young again.
  const age = now < stored.bornAt - 1000 ? Infinity : now - stored.bornAt;
  const staleFor = age - lifetimeOf(stored, options.cacheTtl, adaptiveTtl);
  const isFresh = staleFor < 0;
  const isTurnedDown = (isRepeat && !isOffline) || (stored.status >= 500 && !isFresh);
  const takesAnyAge = mode === 'force-cache' || mode === 'only-if-cached';
  const isAcceptable = !isTurnedDown && (takesAnyAge || meetsRequest(directives, age, staleFor));
  if (isAcceptable && (isFresh || takesAnyAge || allowsStale(directives, stored, staleFor)))
    return { action: 'use', state: isFresh ? 'hit' : 'stale' };

  const staleWhileRevalidate =
    isAcceptable && staleFor < stored.whileRevalidating && !directives.has('max-age');
  if (isOffline) return staleWhileRevalidate ? { action: 'use', state: 'stale' } : { action: 'fail' };
  const staleIfError =
    !directives.has('no-cache') &&
    !stored.isStrict &&
    stored.status < 400 &&
    staleFor < Math.max(stored.ifError, durationOf(directives, 'stale-if-error') ?? 0);
  return { action: 'revalidate', staleWhileRevalidate, staleIfError };
}

const isRedirect = ({ status }: StoredResponse): boolean => status > 300 && status < 309;

/** The user's TTL comes first. The adaptive one replaces a heuristic lifetime, and only shortens the server's. */
function lifetimeOf(
  stored: StoredResponse,
  requestTtl: number | undefined,
  adaptiveTtl: number | undefined,
): number {
  const isSuccess = stored.status < 300;
  if (requestTtl !== undefined && isSuccess) return requestTtl;
  if (adaptiveTtl === undefined || stored.isOwn) return stored.lifetime;
  return stored.isGuessed && isSuccess ? adaptiveTtl : Math.min(adaptiveTtl, stored.lifetime);
}

/** The request's `no-cache`, `max-age` and `min-fresh`. */
function meetsRequest(directives: Directives, age: number, staleFor: number): boolean {
  const maxAge = durationOf(directives, 'max-age') ?? Infinity;
  const minFresh = durationOf(directives, 'min-fresh') ?? -Infinity;
  return !directives.has('no-cache') && age < maxAge && -staleFor >= minFresh;
}

/** The request's `max-stale`, which with no value allows any age. */
function allowsStale(directives: Directives, stored: StoredResponse, staleFor: number): boolean {
  const maxStale = directives.get('max-stale') === '' ? Infinity : durationOf(directives, 'max-stale');
  return !stored.isStrict && maxStale !== undefined && staleFor <= maxStale;
}
