import { cacheKey, type Identities } from '@stopline/cache/shared';
import { type HttpImage, type HttpRequest, type HttpResponse, type Next, RequestError } from '@stopline/core';
import { ImageDownloader, matchesVary, networkModeOf } from './downloader.ts';
import { type CachedImage, type ImageStore, type ImageWrite, toFetchedImage } from './image-store.ts';
import { DamagedImageError, processImage, toImageError } from './pipeline.ts';
import { compose } from './processors.ts';
import { SharedQueue, type Waiter } from './queue.ts';
import type { Settings } from './settings.ts';
import type { FetchedImage, LoadOptions } from './types.ts';

/** What one load asks for. */
export interface ImageRequest {
  /** The key of its primary entry. */
  key: string;
  /** Where a URL leads that is relative to the page, since the key has only its text. */
  resolvedUrl: string | undefined;
  options: LoadOptions;
  waiter: Waiter;
  /** For `get`, which takes only what is fresh and sends nothing. */
  isLookup: boolean;
}

/** Loads an image from inside the chain, where its credentials are known: the cache, the download, the processors. */
export class ImageLoader {
  readonly #downloader: ImageDownloader;
  /** One queue for each kind of processing, since a processor may itself wait for a processed image, such as a logo. */
  readonly #processingQueues = new Map<string, SharedQueue<HttpImage>>();

  constructor(
    readonly store: ImageStore,
    readonly identities: Identities,
    readonly settings: Settings,
  ) {
    this.#downloader = new ImageDownloader(store, identities, settings);
  }

  async load(request: HttpRequest, next: Next, wanted: ImageRequest): Promise<FetchedImage | HttpResponse> {
    const { store } = this;
    const { processors = [], maxSide = this.settings.maxSide, headers = {}, cacheTtl } = wanted.options;
    const { owner } = this.identities.of(request);
    const usable = (cached: CachedImage | undefined) =>
      cached && isUsable(cached, request, wanted) ? cached : undefined;
    const started = await store.beginLoad(wanted.key);
    let { write } = started;
    try {
      const generation = write.details;
      const putImage = usable(started.putImage);
      const originalKey = cacheKey(generation, owner, sortedHeaders(headers), wanted.resolvedUrl);
      const processedKey =
        processors.length > 0 || maxSide !== undefined
          ? cacheKey(putImage ? generation : originalKey, compose(...processors).key, maxSide)
          : undefined;

      const processed = processedKey && usable(await store.find(processedKey));
      const stored = processed || putImage || (await store.find(originalKey));
      const cached = usable(stored);
      if (cached) store.adaptive?.noteLookup(wanted.key, 'hits');
      if (cached && (processed || !processedKey)) return cached.image;

      let original = cached;
      if (!original) {
        if (request.options.cache === 'only-if-cached') throw notCached(request);
        const previous = stored && matchesVary(stored, request) ? stored : undefined;
        const download = {
          request,
          next,
          waiter: wanted.waiter,
          write,
          originalKey,
          owner,
          ttl: cacheTtl,
          previous,
        };
        const result = await this.#downloader.download(download);
        if ('status' in result) return result;
        original = result;
        // What is made from the download is as current as the download, whatever happened before that began.
        write = store.beginAfter(started.write);
        write.isOutdated ||= !result.isStored;
      }

      let image: HttpImage = original.image;
      try {
        if (processedKey) image = await this.#process(request, wanted, original, write, processedKey);
      } catch (error) {
        const isDamaged = error instanceof DamagedImageError;
        if (isDamaged && !started.putImage) await store.remove(wanted.key);
        throw toImageError(request, isDamaged ? error.cause : error);
      }
      // A download or its processing may be shared, and each load gets bytes of its own.
      return toFetchedImage({ ...image, bytes: image.bytes.slice() }, original.image.cache);
    } finally {
      store.end(started.write);
      store.end(write);
    }
  }

  async #process(
    request: HttpRequest,
    wanted: ImageRequest,
    original: CachedImage,
    loadWrite: ImageWrite,
    processedKey: string,
  ): Promise<HttpImage> {
    const { store, settings } = this;
    const { processors = [], maxSide = settings.maxSide } = wanted.options;
    const work = async (): Promise<HttpImage> => {
      // The work may outlast the load that began it, if others share it.
      const write = store.beginAfter(loadWrite);
      write.isOutdated ||= loadWrite.isOutdated;
      try {
        const image = await processImage(original.image, processors, maxSide, settings.maxPixels);
        if (image !== original.image && !write.isOutdated)
          await store.putVariant(write, processedKey, { ...original, image });
        return image;
      } finally {
        store.end(write);
      }
    };
    const kind = compose(...processors).key.replace(/[\d.]+|undefined/g, '');
    const queue = this.#processingQueues.get(kind) ?? new SharedQueue<HttpImage>(settings.concurrency);
    this.#processingQueues.set(kind, queue);
    try {
      const jobKey = `${processedKey} ${original.expiresAt} ${original.varied?.hash}`;
      return await queue.run(jobKey, wanted.waiter, request.cancellation, work);
    } finally {
      if (queue.isEmpty && this.#processingQueues.get(kind) === queue) this.#processingQueues.delete(kind);
    }
  }
}

function isUsable(cached: CachedImage, request: HttpRequest, { isLookup }: ImageRequest): boolean {
  const mode = request.options.cache;
  const takesStale = !isLookup && (mode === 'force-cache' || mode === 'only-if-cached');
  return (
    !networkModeOf(request) &&
    (takesStale || cached.image.cache.state !== 'stale') &&
    matchesVary(cached, request)
  );
}

/** A load's own headers may pick another image. Those that plugins add, such as a trace id, count only by `Vary`. */
function sortedHeaders(headers: NonNullable<LoadOptions['headers']>): unknown[][] {
  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return pairs.map(([name = '', value]) => [name.toLowerCase(), value]).sort();
}

const notCached = (request: HttpRequest): RequestError =>
  new RequestError(request, 'network', 'the image is not in the cache, and the mode is only-if-cached', {
    code: 'NOT_CACHED',
  });
