import { type MemoryCacheStore, memoryCacheStore, tieredCacheStore } from '@stopline/cache';
import { cacheKey, Identities } from '@stopline/cache/shared';
import {
  type CacheStore,
  createRequestManager,
  createResponse,
  HttpHeaders,
  type Plugin,
  Priority,
} from '@stopline/core';
import {
  documentBaseUrl,
  isInstance,
  mayBeCredential,
  onPageHidden,
  parseUrl,
  tryParseUrl,
} from '@stopline/core/shared';
import { Album } from './album.ts';
import { bytesOf } from './input.ts';
import { Loader, type Settings } from './loader.ts';
import { readOriginal } from './pipeline.ts';
import { type Claim, rankOf } from './queue.ts';
import type {
  FetchedImage,
  ImageFetcher,
  ImageFetcherOptions,
  ImagePriority,
  ImageTask,
  LoadOptions,
} from './types.ts';
import { PASSED_ON } from './types.ts';

const WEEK = 7 * 24 * 3600 * 1000;
/** The images have a cache of their own, and would be stored twice. */
const NO_HTTP_CACHE: Plugin = { id: 'http-cache' };

/**
 * Makes a fetcher, whose downloads go through a manager's chain, so that images behind auth work.
 *
 * @example
 * const images = createImageFetcher({ manager: api });
 * const avatar = await images.load('/avatars/ada', { processors: [resize({ width: 64 })] });
 */
export function createImageFetcher(options: ImageFetcherOptions = {}): ImageFetcher {
  const {
    manager = createRequestManager(),
    concurrency = 6,
    ttl = WEEK,
    maxPixels = 100_000_000,
    decoders = [],
    user,
    maxSide,
  } = options;
  for (const [name, value] of Object.entries({ concurrency, maxPixels, maxSide: maxSide ?? 1 }))
    if (!(value >= 1)) throw new TypeError(`${name} takes a number from 1, not ${value}`);
  if (!(ttl >= 0)) throw new TypeError(`ttl takes milliseconds, not ${ttl}`);
  const settings: Settings = {
    concurrency: Math.floor(concurrency),
    ttl,
    maxPixels,
    decoders,
    maxSide,
  };
  const store = tieredCacheStore(options.store ?? memoryCacheStore());
  const album = new Album(store);
  const identities = Object.assign(new Identities(user), { home: manager });
  const loader = new Loader(album, identities, settings);
  trimWhenHidden(store.tiers);

  const base = manager.defaults.baseUrl;
  const baseText =
    `${typeof base === 'object' && !isInstance(base, 'URL') ? JSON.stringify(base) : (base ?? '')}`.replace(
      /\/+$/,
      '',
    );
  // What the manager adds to a request may pick the image too.
  const defaults = [
    manager.defaults.params,
    [...Object.entries(manager.defaults.query ?? {}), ...new HttpHeaders(manager.defaults.headers)].filter(
      ([name]) => !mayBeCredential(name),
    ),
  ];
  /** With no `baseUrl`, a page's URLs mean what they do in an `<img>`. */
  const placed = (url: string | URL): string | URL =>
    (!base && documentBaseUrl() && tryParseUrl(url, documentBaseUrl())) || url;
  /** A path and its whole URL are one key. */
  const keyOf = (given: string | URL): string => {
    // Other text may be a key, which must not change as the page navigates.
    const name = `${`${given}`.startsWith('/') ? placed(given) : given}`;
    return cacheKey(
      'image',
      defaults,
      /^[a-z][\w+.-]*:/i.test(name) ? name : `${baseText}/${name.replace(/^\/+/, '')}`,
    );
  };

  function start(url: string | URL, given: LoadOptions, isLookup: boolean): ImageTask {
    const { priority = 'normal', cacheKey: key } = given;
    // By name, since an option that changes the URL would not change the key.
    const rest = Object.fromEntries(PASSED_ON.map((name) => [name, given[name]]));
    if ('params' in given || 'query' in given)
      throw new TypeError('An image is known by its URL, so put params and query into that');
    const claim: Claim = { rank: rankOf(priority) };
    const target = placed(url);
    const isRelative = key === undefined && target !== url && !/^(\/|https?:)/i.test(`${url}`);
    const order = {
      key: keyOf(key ?? url),
      place: isRelative ? `${target}` : undefined,
      options: given,
      claim,
      isLookup,
    };
    let image: FetchedImage | undefined;
    const plugin: Plugin = {
      id: 'images',
      priority: Priority.cache,
      willStart: (request) => identities.noteStart(request),
      async intercept(request, next) {
        const result = await loader.load(request, next, order);
        if ('status' in result) return result;
        image = result;
        return {
          ...createResponse(request, { headers: { 'content-type': image.type }, body: image.bytes }),
          cache: image.cache,
        };
      },
    };
    const decode = ({ status }: { status: number }): FetchedImage => {
      if (!image) throw new Error(`expected an image, but got status ${status}`);
      return image;
    };
    const task = manager
      .custom({ accept: 'image/*', decode })
      .get(target, { ...rest, plugins: [NO_HTTP_CACHE, plugin] });
    return Object.assign(task, {
      setPriority(other: ImagePriority) {
        claim.rank = rankOf(other);
        claim.onRankChange?.();
      },
    });
  }

  return {
    load: (url, own = {}) => start(url, own, false),
    prefetch(urls, own) {
      if (typeof urls === 'string') throw new TypeError('prefetch takes a list of URLs');
      const tasks = new Set(
        [...urls].map((url) => start(url, { priority: 'prefetch', reportFailure: false, ...own }, false)),
      );
      const counts = { loaded: 0, failed: 0 };
      // Each is let go as it ends, since it holds its image.
      const ending = [...tasks].map(async (task) => {
        counts[(await task.result()).ok ? 'loaded' : 'failed']++;
        tasks.delete(task);
      });
      return {
        done: Promise.all(ending).then(() => counts),
        cancel() {
          // The last first, so that none starts in the place that an earlier one has just left.
          for (const task of [...tasks].reverse()) task.cancel();
        },
      };
    },
    async put(key, input, { ttl: own = ttl } = {}) {
      const bytes = await bytesOf(input);
      const image = await readOriginal(bytes, 'type' in input ? input.type : null, decoders, maxPixels);
      if (!image) throw new TypeError(`The ${bytes.length} bytes for "${key}" are no image`);
      await album.replace(keyOf(key), {
        image,
        expiresAt: Math.min(Date.now() + own, Number.MAX_SAFE_INTEGER),
      });
    },
    async get(key, own) {
      // The call is only for the credentials that its URL would get. Any other key may be for the manager's origin or for another.
      const urls =
        /^https?:/i.test(`${key}`) && tryParseUrl(key)
          ? [parseUrl(key)]
          : [...(base ? [''] : []), 'https://images.invalid'];
      for (const url of urls) {
        const { value, error } = await start(
          url,
          { ...own, cacheKey: `${key}`, cache: 'only-if-cached', reportFailure: false },
          true,
        ).result();
        if (value) return value;
        if (!(error?.kind === 'network' && error.code === 'NOT_CACHED')) throw error;
      }
    },
    remove: (key) => album.replace(keyOf(key)),
    store: {
      ...store,
      clear(tier) {
        album.forgetLoads();
        return store.clear(tier);
      },
    },
  };
}

/** A page that is hidden may be discarded for the memory that it holds. */
function trimWhenHidden(tiers: readonly CacheStore[]): void {
  for (const tier of tiers) if ('trim' in tier) onPageHidden(tier as MemoryCacheStore, trimToQuarter);
}

const trimToQuarter = (memory: MemoryCacheStore): void => memory.trim(memory.capacity / 4);
