import {
  type CacheInfo,
  type CallInfo,
  createResponse,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type Next,
  RequestError,
} from '@stopline/core';
import { checkSize } from '@stopline/core/shared';
import type { Identities } from '../identity.ts';
import { bypassesCache, chooseStrategy, requestDirectives } from './cache-strategy.ts';
import type { OriginClient } from './origin-client.ts';
import { type CachedResponse, keyOfUrl, type ResponseStore } from './response-store.ts';

/** The statuses that `stale-if-error` covers (RFC 5861). */
const SERVER_ERRORS = [500, 502, 503, 504];

/** Answers a GET: it reads the store, asks for the strategy, and acts on it. */
export class CacheInterceptor {
  readonly counts: Record<CacheInfo['state'], number> = { hit: 0, stale: 0, revalidated: 0, miss: 0 };
  readonly #answeredCalls = new WeakSet<CallInfo>();

  constructor(
    readonly store: ResponseStore,
    readonly identities: Identities,
    readonly origin: OriginClient,
  ) {}

  async intercept(request: HttpRequest, next: Next): Promise<HttpResponse> {
    const directives = requestDirectives(request);
    if (bypassesCache(request, directives)) return next(request);
    const { adaptive } = this.store;
    const { resource, owner } = this.identities.of(request);
    const query = { key: keyOfUrl(resource), owner, headers: request.headers };
    const cached = await this.store.find(query);
    const strategy = chooseStrategy(request, directives, cached?.stored, {
      now: Date.now(),
      adaptiveTtl: adaptive?.current.ttl,
      isRepeat: this.#answeredCalls.has(request.call),
    });

    if (strategy.action === 'fail') return notCached(request);
    if (strategy.action === 'fetch' || !cached) {
      adaptive?.noteLookup(query.key, 'misses');
      return this.#count(await this.origin.fetch(request, next, query, cached !== undefined), {
        state: 'miss',
      });
    }
    if (strategy.action === 'use') {
      adaptive?.noteLookup(query.key, 'hits');
      return this.#fromCache(cached, request, strategy.state);
    }
    if (strategy.staleWhileRevalidate && this.origin.revalidateInBackground(request, next, query, cached)) {
      adaptive?.noteLookup(query.key, 'hits');
      return this.#fromCache(cached, request, 'stale');
    }

    try {
      const response = await this.origin.revalidate(request, next, query, cached);
      if (!strategy.staleIfError || !SERVER_ERRORS.includes(response.status))
        return this.#count(response, response.cache ?? { state: 'miss' });
    } catch (error) {
      if (!strategy.staleIfError || !isOutage(error as RequestError, request)) throw error;
    }
    return this.#fromCache(cached, request, 'stale');
  }

  #fromCache(
    { stored, body, tier }: CachedResponse,
    request: HttpRequest,
    state: 'hit' | 'stale',
  ): HttpResponse {
    if (!request.streaming) checkSize(request, body.length);
    const headers = HttpHeaders.received(stored.headers);
    headers.set('age', `${Math.max(0, Math.floor((Date.now() - stored.bornAt) / 1000))}`);
    const response = { status: stored.status, headers, body, url: request.url, redirected: false, request };
    return this.#count(response, { state, tier });
  }

  #count(response: HttpResponse, { state, tier }: CacheInfo): HttpResponse {
    this.counts[state]++;
    this.#answeredCalls.add(response.request.call);
    response.cache = { state, tier };
    return response;
  }
}

/** The directive gets the 504 of RFC 9111, and the mode the error of `fetch`. */
function notCached(request: HttpRequest): HttpResponse {
  if (request.options.cache !== 'only-if-cached') return createResponse(request, { status: 504 });
  throw new RequestError(
    request,
    'network',
    'the response is not in the cache, and the mode is only-if-cached',
    {
      code: 'NOT_CACHED',
    },
  );
}

function isOutage({ kind }: RequestError, { cancellation, options }: HttpRequest): boolean {
  // `reachability` sends a request back to wait for the network, with a `line` error.
  const isOffline =
    kind === 'line' && options.plugins.some((plugin) => 'state' in plugin && plugin.state === 'offline');
  return !cancellation.error && (kind === 'network' || kind === 'timeout' || isOffline);
}
