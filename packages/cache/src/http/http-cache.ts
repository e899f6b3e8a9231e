import {
  type CacheInfo,
  type CallInfo,
  createResponse,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type Next,
  Priority,
  RequestError,
} from '@stopline/core';
import { checkSize, warnOfUnknownOptions } from '@stopline/core/shared';
import { cacheKey, Identities } from '../identity.ts';
import { tieredCacheStore } from '../stores/tiered.ts';
import { Tuner } from './adaptive.ts';
import { invalidateUrl, write } from './invalidation.ts';
import { Keeper } from './keeper.ts';
import type { HttpCache, HttpCacheOptions } from './options.ts';
import { directivesOf, timeOf, useOf } from './rules.ts';
import { Sender } from './sender.ts';
import { type Found, Shelf, type Stored } from './shelf.ts';

const SAFE = ['HEAD', 'OPTIONS', 'TRACE', 'QUERY'];
/** With one of these, the caller is talking to the server and not to a cache. */
const OWN_BUSINESS = [
  'range',
  'upgrade',
  'if-none-match',
  'if-modified-since',
  'if-match',
  'if-unmodified-since',
];
const NO_CACHE = directivesOf('no-cache');

/**
 * A private cache by RFC 9111. A request's `cache` option takes the modes of `fetch`.
 *
 * @example
 * httpCache({ store: [memoryCacheStore(), fileCacheStore('.cache')], user: () => session.userId });
 */
export function httpCache(options: HttpCacheOptions): HttpCache {
  warnOfUnknownOptions('httpCache', options, {
    store: /stor/i,
    user: 1,
    ttl: /maxAge/i,
    beforeStore: 1,
    adaptive: 1,
    maxBodyBytes: 1,
  });
  const store = tieredCacheStore(options?.store);
  const shelf = new Shelf(store);
  const tuner = options.adaptive && new Tuner(options.adaptive, store.tiers[0] ?? store);
  const identities = new Identities(options.user);
  const keeper = new Keeper(shelf, identities, options, tuner);
  const sender = new Sender(keeper);
  const counts = { hit: 0, stale: 0, revalidated: 0, miss: 0 };
  /** A call that comes back, by a retry or after a refresh, has turned down what is stored. */
  const served = new WeakSet<CallInfo>();

  function told(response: HttpResponse, state: CacheInfo['state'], tier?: string): HttpResponse {
    counts[state]++;
    served.add(response.request.call);
    response.cache = { state, tier };
    return response;
  }

  function fromStore(
    { stored, body, tier }: Found,
    request: HttpRequest,
    state: CacheInfo['state'],
  ): HttpResponse {
    const headers = HttpHeaders.received(stored.headers);
    headers.set('age', `${Math.max(0, Math.floor((Date.now() - stored.bornAt) / 1000))}`);
    if (!request.streaming) checkSize(request, body.length);
    return told(
      { status: stored.status, headers, body, url: request.url, redirected: false, request },
      state,
      tier,
    );
  }

  async function read(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const { headers, options: own } = request;
    const mode = own.cache;
    const asked =
      mode === 'no-cache' || (!headers.has('cache-control') && headers.get('pragma') === 'no-cache')
        ? NO_CACHE
        : directivesOf(headers.get('cache-control'));
    if (
      mode === 'no-store' ||
      asked.has('no-store') ||
      own.integrity ||
      own.decompress === false ||
      request.body ||
      OWN_BUSINESS.some((name) => headers.has(name))
    )
      return next(request);
    const { resource, owner } = identities.of(request);
    const address = { key: cacheKey('http', resource), owner, headers };
    const found = await shelf.find(address);
    const mustNotSend = mode === 'only-if-cached' || asked.has('only-if-cached');
    if (!found || mode === 'reload' || (isRedirect(found.stored) && own.redirect !== 'manual')) {
      if (mustNotSend) return notCached(request);
      tuner?.note(address.key, 'misses');
      return told(await sender.send(request, next, address, undefined, !!found), 'miss');
    }

    const { stored } = found;
    // A clock that was set back would otherwise make an answer young again.
    const age = Date.now() < stored.bornAt - 1000 ? Infinity : Date.now() - stored.bornAt;
    const overdue = age - lifetimeOf(stored, own.cacheTtl, tuner?.current.ttl);
    const isForced = mode === 'force-cache' || mode === 'only-if-cached';
    let use = isForced ? (overdue < 0 ? 'fresh' : 'stale') : useOf(stored, age, overdue, asked);
    if ((served.has(request.call) && !mustNotSend) || (stored.status >= 500 && overdue >= 0))
      use = 'revalidate';
    if (use === 'meanwhile' && !mustNotSend && !sender.sendMeanwhile(request, next, address, found))
      use = 'revalidate';
    if (use !== 'revalidate') {
      tuner?.note(address.key, 'hits');
      return fromStore(found, request, use === 'fresh' ? 'hit' : 'stale');
    }
    if (mustNotSend) return notCached(request);

    const mayFallBack =
      !asked.has('no-cache') &&
      !stored.isStrict &&
      overdue < Math.max(stored.ifError, timeOf(asked, 'stale-if-error') ?? 0) &&
      stored.status < 400;
    try {
      const response = await sender.send(request, next, address, found);
      if (mayFallBack && [500, 502, 503, 504].includes(response.status))
        return fromStore(found, request, 'stale');
      return told(response, response.cache?.state ?? 'miss', response.cache?.tier);
    } catch (error) {
      if (mayFallBack && isOutage(error as RequestError, request)) return fromStore(found, request, 'stale');
      throw error;
    }
  }

  return {
    id: 'http-cache',
    priority: Priority.cache,
    intercept: (request, next) =>
      request.method === 'GET'
        ? read(request, next)
        : SAFE.includes(request.method)
          ? next(request)
          : write(keeper, request, next),
    didAttach(manager) {
      identities.home ??= manager;
    },
    willStart: (request) => identities.noteStart(request),
    store: {
      ...store,
      clear(tier) {
        keeper.overtakeAll();
        return store.clear(tier);
      },
    },
    invalidate: (url) => invalidateUrl(keeper, url),
    stats() {
      const { hit, miss, ...rest } = counts;
      return {
        hits: hit,
        misses: miss,
        ...rest,
        networkTime: { ...sender.networkTime },
        tiers: store.stats(),
      };
    },
    evaluate: async () => (await tuner?.evaluate()) ?? {},
  };
}

function notCached(request: HttpRequest): HttpResponse {
  // The directive is answered as RFC 9111 has it, and the mode as `fetch` does.
  if (request.options.cache !== 'only-if-cached') return createResponse(request, { status: 504 });
  throw new RequestError(
    request,
    'network',
    'the answer is not in the cache, and the mode is only-if-cached',
    { code: 'NOT_CACHED' },
  );
}

/** Redirects are followed further in, so one that is stored came from a `manual` request, and is for those only. */
const isRedirect = ({ status }: Stored): boolean => status > 300 && status < 309;

function lifetimeOf(
  { status, lifetime, isOwn, isGuessed }: Stored,
  asked: number | undefined,
  tuned: number | undefined,
): number {
  if (asked !== undefined && status < 300) return asked;
  if (tuned === undefined || isOwn) return lifetime;
  return isGuessed && status < 300 ? tuned : Math.min(tuned, lifetime);
}

function isOutage({ kind }: RequestError, { cancellation, options }: HttpRequest): boolean {
  // `reachability` turns a request back to wait for the network.
  const isTurnedBack =
    kind === 'line' && options.plugins.some((plugin) => 'state' in plugin && plugin.state === 'offline');
  return !cancellation.error && (kind === 'network' || kind === 'timeout' || isTurnedBack);
}
