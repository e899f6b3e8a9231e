import {
  type CacheInfo,
  Cancellation,
  createResponse,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type Next,
  Priority,
  RequestError,
  type RequestManager,
} from '@stopline/core';
import { cacheKey, identify } from '../identity.ts';
import { addTime, tieredCacheStore } from '../stores/tiered.ts';
import { Tuner } from './adaptive.ts';
import { isInBrowser, Keeper } from './keeper.ts';
import type { HttpCache, HttpCacheOptions } from './options.ts';
import { directivesOf, timeOf, useOf } from './rules.ts';
import { type Address, type Found, Shelf } from './shelf.ts';
import { updatedHeaders } from './storable.ts';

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
  const store = tieredCacheStore(options?.store);
  const shelf = new Shelf(store);
  const tuner = options.adaptive && new Tuner(options.adaptive, store.tiers[0] ?? store);
  const keeper = new Keeper(shelf, options, tuner);
  const counts = { hit: 0, stale: 0, revalidated: 0, miss: 0, networkTime: { mean: 0, max: 0 } };
  const revalidating = new Set<string>();
  let sends = 0;
  let home: RequestManager | undefined;

  const keyOf = (request: HttpRequest, url = request.url): string =>
    cacheKey('http', identify({ ...request, url }).resource);

  function told(response: HttpResponse, state: CacheInfo['state'], tier?: string): HttpResponse {
    counts[state]++;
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
    if (body.length > request.options.maxResponseBytes && !request.streaming) {
      throw new RequestError(
        request,
        'limit',
        `the body is over maxResponseBytes (${request.options.maxResponseBytes})`,
      );
    }
    return told(
      { status: stored.status, headers, body, url: request.url, redirected: false, request },
      state,
      tier,
    );
  }

  async function read(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const {
      headers,
      options: { cache: mode },
    } = request;
    const asked =
      mode === 'no-cache' || (!headers.has('cache-control') && headers.get('pragma') === 'no-cache')
        ? NO_CACHE
        : directivesOf(headers.get('cache-control'));
    if (mode === 'no-store' || asked.has('no-store') || OWN_BUSINESS.some((name) => headers.has(name)))
      return next(request);
    const { resource, owner } = identify(request, options.user);
    const address = { key: cacheKey('http', resource), owner, headers };
    const found = await shelf.find(address);
    const mustNotSend = mode === 'only-if-cached' || asked.has('only-if-cached');
    if (!found || mode === 'reload') {
      if (mustNotSend) return notCached(request);
      tuner?.note(address.key, 'misses');
      return told(await send(request, next, address, undefined, !!found), 'miss');
    }

    const { stored } = found;
    const tuned = tuner?.current.ttl;
    // A clock that was set back would otherwise make an answer young again.
    const age = Date.now() < stored.bornAt - 1000 ? Infinity : Date.now() - stored.bornAt;
    const overdue =
      age -
      (tuned === undefined
        ? stored.lifetime
        : stored.isGuessed && stored.status < 300
          ? tuned
          : Math.min(tuned, stored.lifetime));
    const use =
      mode === 'force-cache' || mode === 'only-if-cached'
        ? overdue < 0
          ? 'fresh'
          : 'stale'
        : useOf(stored, age, overdue, asked);
    if (use !== 'revalidate') {
      tuner?.note(address.key, 'hits');
      const response = fromStore(found, request, use === 'fresh' ? 'hit' : 'stale');
      if (use === 'meanwhile' && !mustNotSend)
        revalidateMeanwhile(request, next, address, { ...found, body: found.body.slice() });
      return response;
    }
    if (mustNotSend) return notCached(request);

    const mayFallBack =
      !asked.has('no-cache') &&
      !stored.isStrict &&
      overdue < Math.max(stored.ifError, timeOf(asked, 'stale-if-error') ?? 0);
    try {
      const response = await send(request, next, address, found, true);
      if (mayFallBack && [500, 502, 503, 504].includes(response.status))
        return fromStore(found, request, 'stale');
      return told(response, response.cache?.state ?? 'miss', response.cache?.tier);
    } catch (error) {
      const isOutage =
        /^(network|timeout)$/.test((error as RequestError).kind) && !request.cancellation.error;
      if (mayFallBack && isOutage) return fromStore(found, request, 'stale');
      throw error;
    }
  }

  /** It belongs to no caller, who has the stale answer already. */
  function revalidateMeanwhile(request: HttpRequest, next: Next, address: Address, found: Found): void {
    const id = cacheKey(address.key, address.owner, found.stored.headers);
    if (revalidating.has(id)) return;
    revalidating.add(id);
    const quiet = {
      ...request,
      streaming: false,
      cancellation: new Cancellation(),
      options: { ...request.options, onDownloadProgress: undefined },
    };
    send(quiet, next, address, found, true)
      .catch(() => {})
      .then(() => revalidating.delete(id));
  }

  /** Asks the server, with the validators of what was found, and stores what it says. */
  async function send(
    request: HttpRequest,
    next: Next,
    address: Address,
    found: Found | undefined,
    replaces: boolean,
  ): Promise<HttpResponse> {
    const errand = keeper.begin(address, request);
    const start = performance.now();
    const stored = new Map(found?.stored.headers);
    try {
      let response = await next(outgoing(request, stored));
      addTime(counts.networkTime, ++sends, performance.now() - start);
      if (found && response.status === 304) {
        const [theirs, ours] = [response.headers.get('etag'), stored.get('etag')].map((tag) =>
          tag?.replace(/^W\/|-gzip(?="$)|"/g, ''),
        );
        // It speaks of another answer than ours, which is then asked for in full.
        if (response.redirected || (theirs && ours && theirs !== ours))
          response = await next(outgoing(request, new Map()));
        else
          response = {
            ...response,
            status: found.stored.status,
            headers: updatedHeaders(found.stored.headers, response.headers),
            body: found.body,
            cache: { state: 'revalidated', tier: found.tier },
          };
      }
      if (found && response.status < 400 && !response.stream) {
        const isSame =
          response.body.length === found.body.length &&
          response.body.every((byte, at) => !tuner || byte === found.body[at]);
        tuner?.note(address.key, isSame ? 'unchanged' : 'changed');
      }
      await keeper.keep(errand, response, replaces);
      return response;
    } catch (error) {
      keeper.end(errand);
      throw error;
    }
  }

  /** A write that got no answer may have happened too. */
  async function write(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const urls = new Set([request.url]);
    try {
      const response = await next(request);
      if (response.status >= 400 && !response.redirected) urls.clear();
      for (const link of urls.size
        ? [response.url, response.headers.get('location'), response.headers.get('content-location')]
        : []) {
        const target = link && URL.canParse(link, response.url) ? new URL(link, response.url) : undefined;
        if (target?.origin === new URL(request.url).origin) urls.add(target.href.replace(/#.*/, ''));
      }
      return response;
    } finally {
      await Promise.all([...urls].map((url) => keeper.invalidate(keyOf(request, url))));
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
          : write(request, next),
    didAttach(manager) {
      home ??= manager;
    },
    store: {
      ...store,
      clear(tier) {
        keeper.overtakeAll();
        return store.clear(tier);
      },
    },
    async invalidate(url) {
      if (!home) return keeper.invalidate(cacheKey('http', new URL(`${url}`).href));
      // A call that is never sent, so that the URL is built as that of a real one.
      const intercept = async (request: HttpRequest): Promise<HttpResponse> =>
        keeper.invalidate(keyOf(request)).then(() => createResponse(request));
      const silenced = (home.defaults.plugins ?? []).map(({ id }) => ({ id }));
      await home.void.get(url, { plugins: [...silenced, { id: 'invalidate', intercept }], signal: null });
    },
    stats() {
      const { hit, miss, ...rest } = structuredClone(counts);
      return { hits: hit, misses: miss, ...rest, tiers: store.stats() };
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

/**
 * A browser's own cache knows nothing of users, so it is made to ask the server. Across origins it also does the
 * revalidating, since validators of ours would need the server's leave in a preflight.
 */
function outgoing(request: HttpRequest, stored: Map<string, string>): HttpRequest {
  const headers = request.headers.clone();
  const { cache: mode } = request.options;
  const inBrowser = isInBrowser();
  if (!inBrowser || new URL(request.url).origin === location.origin) {
    headers.merge({ 'if-none-match': stored.get('etag'), 'if-modified-since': stored.get('last-modified') });
  }
  const cache = mode === 'reload' ? mode : inBrowser || mode === 'no-cache' ? 'no-cache' : undefined;
  return { ...request, headers, options: cache === mode ? request.options : { ...request.options, cache } };
}
