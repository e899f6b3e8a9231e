import {
  cacheKey,
  type Identities,
  isSameBytes,
  parseDirectives,
  transportMode,
  varyOf,
} from '@stopline/cache/shared';
import {
  type Cancellation,
  type HttpRequest,
  type HttpResponse,
  mismatch,
  type Next,
  RequestError,
} from '@stopline/core';
import { copyErrorFor, mayBeCredential } from '@stopline/core/shared';
import {
  type CachedImage,
  type ImageStore,
  type ImageWrite,
  type SelectingHeaders,
  toFetchedImage,
} from './image-store.ts';
import { readOriginal, toImageError } from './pipeline.ts';
import { SharedQueue, type Waiter } from './queue.ts';
import { expiryAfter, type Settings } from './settings.ts';

/** What one load needs downloaded. */
export interface Download {
  request: HttpRequest;
  next: Next;
  waiter: Waiter;
  /** That of the load. */
  write: ImageWrite;
  /** The key of the variant that the download is stored as. */
  originalKey: string;
  owner: string[];
  /** The load's own `cacheTtl`. */
  ttl: number | undefined;
  /** The stale copy that the download replaces. */
  previous: CachedImage | undefined;
}

export type DownloadedImage = CachedImage & { isStored: boolean };

/** Downloads images, a limited number at a time and once for all the loads that want the same. */
export class ImageDownloader {
  readonly #queue: SharedQueue<DownloadedImage | HttpResponse>;

  constructor(
    readonly store: ImageStore,
    readonly identities: Identities,
    readonly settings: Settings,
  ) {
    this.#queue = new SharedQueue(settings.concurrency);
  }

  /** A response that is no success is given as it is, for the plugins further out to judge. */
  async download(download: Download): Promise<DownloadedImage | HttpResponse> {
    const { request, waiter, originalKey } = download;
    const work = (cancellation: Cancellation) => this.#fetchAndStore(download, cancellation);
    // A 401 gets the time to stop the line, before the next download goes out with the same token.
    const holdsSlot = (result: DownloadedImage | HttpResponse): boolean => 'status' in result;
    // It goes round again if the shared download proves not to be for this load.
    for (;;) {
      try {
        // By the token too: a 401 for an old one says nothing of a load that has the new one.
        const jobKey = `${originalKey} ${request.secrets.at(-1)} ${networkModeOf(request)}`;
        const result = await this.#queue.run(jobKey, waiter, request.cancellation, work, holdsSlot);
        if ('status' in result) return result.request.call === request.call ? result : { ...result, request };
        if (matchesVary(result, request)) return result;
      } catch (error) {
        const isOfAnotherLoad = error instanceof RequestError && error.callId !== request.call.id;
        if (!isOfAnotherLoad || request.cancellation.error) throw error;
        // A `line` error concerns only the load that began the download.
        if (error.kind !== 'line') throw copyErrorFor(error, request);
      }
    }
  }

  async #fetchAndStore(
    download: Download,
    cancellation: Cancellation,
  ): Promise<DownloadedImage | HttpResponse> {
    const { store, settings } = this;
    const { request, next, owner, previous } = download;
    const mode = networkModeOf(request);
    const isReload = mode === 'reload' || mode === 'no-cache';
    const write = store.beginAfter(download.write);
    try {
      if (isReload) store.outdateOthers(write);
      if (!previous) store.adaptive?.noteLookup(write.key, 'misses');
      const options = { ...request.options, cache: transportMode(owner, mode) };
      const response = await next({ ...request, cancellation, options });
      const { status, headers, body } = response;
      const isNoStore = parseDirectives(headers.get('cache-control')).has('no-store');
      const isGone = status === 404 || status === 410;
      if (isReload && (status < 300 ? isNoStore : isGone)) await store.remove(write.key);
      if (status >= 300) return response;

      const image = await readOriginal(body, headers.get('content-type'), settings).catch((error) => {
        throw toImageError(request, error);
      });
      if (!image) throw mismatch(response, 'an image');
      if (previous)
        store.adaptive?.noteLookup(
          write.key,
          isSameBytes(previous.image.bytes, image.bytes) ? 'unchanged' : 'changed',
        );

      const ttl = download.ttl ?? settings.ttl();
      // The owner stands for the credentials, and outlasts a token.
      const varyNames = varyOf(headers).filter((name) => !mayBeCredential(name));
      const downloaded: CachedImage = {
        image: toFetchedImage(image, { state: 'miss' }),
        expiresAt: expiryAfter(ttl),
        varied: varyNames.length ? selectingHeadersOf(varyNames, request) : undefined,
      };
      // The user may have changed while this waited in the queue, and the cookies with them.
      const isStorable =
        mode !== 'no-store' && !isNoStore && ttl > 0 && this.identities.isFor(response.request, owner);
      const isStored =
        isStorable && (await store.putVariant(write, download.originalKey, downloaded, isReload));
      return { ...downloaded, isStored: isStored && !write.isOutdated };
    } finally {
      store.end(write);
    }
  }
}

/** The request's cache mode, if it is one that always asks the server. */
export const networkModeOf = ({ options: { cache } }: HttpRequest): RequestCache | undefined =>
  cache === 'no-store' || cache === 'no-cache' || cache === 'reload' ? cache : undefined;

const selectingHeadersOf = (names: string[], { headers }: HttpRequest): SelectingHeaders => ({
  names,
  hash: cacheKey(names.map((name) => headers.get(name))),
});

export const matchesVary = ({ varied }: CachedImage, request: HttpRequest): boolean =>
  !varied || selectingHeadersOf(varied.names, request).hash === varied.hash;
