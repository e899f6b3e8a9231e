import { cacheKey, identify } from '@stopline/cache/shared';
import {
  type Cancellation,
  type HttpImage,
  type HttpRequest,
  type HttpResponse,
  mismatch,
  type Next,
  RequestError,
} from '@stopline/core';
import { retell } from '@stopline/core/shared';
import { type Album, type Cover, fetched, type Kept } from './album.ts';
import { process, readOriginal, TooLarge } from './pipeline.ts';
import { compose } from './processors.ts';
import { type Claim, SharedQueue } from './queue.ts';
import type { FetchedImage, ImageFetcherOptions, LoadOptions } from './types.ts';

export type Settings = Required<Pick<ImageFetcherOptions, 'concurrency' | 'ttl' | 'maxPixels' | 'decoders'>> &
  Pick<ImageFetcherOptions, 'user' | 'maxSide'>;

/** What one load asks for. */
export interface Order {
  /** The key of its cover. */
  key: string;
  options: LoadOptions;
  claim: Claim;
  /** For `get`, which takes only what is fresh and sends nothing. */
  isLookup?: boolean;
}

/** An image, or else the answer that was none, for the plugins further out to judge. */
type Original = (Kept & { isStored: boolean }) | HttpResponse;

/** The way of one image from inside the chain, where its credentials are known: the cache, the download, the processors. */
export class Loader {
  readonly #downloads: SharedQueue<Original>;
  readonly #processing: SharedQueue<HttpImage>;

  constructor(
    readonly album: Album,
    readonly settings: Settings,
  ) {
    this.#downloads = new SharedQueue(settings.concurrency);
    this.#processing = new SharedQueue(settings.concurrency);
  }

  load(request: HttpRequest, next: Next, order: Order): Promise<FetchedImage | HttpResponse> {
    return this.album.visit(order.key, async (cover) => {
      const { processors = [], maxSide = this.settings.maxSide, headers = {} } = order.options;
      const { cache: mode } = request.options;
      const { owner } = identify(request, this.settings.user);
      // A load's own headers may pick another image. Those that plugins add, such as a trace id, would only spoil the key.
      const own = (Symbol.iterator in headers ? [...headers] : Object.entries(headers)).map(
        ([name = '', value]) => [name.toLowerCase(), value],
      );
      const source = cacheKey(cover.generation, owner, own.sort());
      const takes = (kept: Kept | undefined): Kept | undefined =>
        /^(no-|reload)/.test(mode ?? '') ||
        (kept?.image.cache.state === 'stale' && (order.isLookup || !/^(force|only)/.test(mode ?? '')))
          ? undefined
          : kept;
      const given = takes(cover.given);
      const variant =
        (processors.length > 0 || maxSide !== undefined) &&
        cacheKey(given ? cover.generation : source, compose(...processors).key, maxSide);

      const ready = variant && takes(await this.album.find(variant));
      if (ready) return ready.image;
      const found = given ?? takes(await this.album.find(source));
      if (!found && mode === 'only-if-cached') {
        throw new RequestError(
          request,
          'network',
          'the image is not in the cache, and the mode is only-if-cached',
          { code: 'NOT_CACHED' },
        );
      }
      const original = found
        ? { ...found, isStored: true }
        : await this.#download(request, next, order, cover, source);
      if (!('image' in original)) return original;

      const make = async (): Promise<HttpImage> => {
        const image = await process(original.image, processors, maxSide, this.settings.maxPixels);
        if (original.isStored && image !== original.image)
          await this.album.keep(order.key, cover.generation, variant as string, image, original.expiresAt);
        return image;
      };
      const image = variant
        ? await this.#processing
            .run(`${variant} ${original.expiresAt}`, order.claim, request.cancellation, make)
            .catch((error) => Promise.reject(refusal(request, error)))
        : original.image;
      // Each load gets bytes of its own.
      return fetched(
        { ...image, bytes: variant || !found ? image.bytes.slice() : image.bytes },
        original.image.cache,
      );
    });
  }

  async #download(
    request: HttpRequest,
    next: Next,
    order: Order,
    cover: Cover,
    source: string,
  ): Promise<Original> {
    const { cache: mode } = request.options;
    const isAnew = /^(no-|reload)/.test(mode ?? '');
    const { decoders, maxPixels } = this.settings;
    const { ttl = this.settings.ttl } = order.options;

    const work = async (cancellation: Cancellation): Promise<Original> => {
      // A browser's own cache knows nothing of users, so it is made to ask the server.
      const isPersonal = request.secrets.length > 0 && !!globalThis.document;
      const cache = isAnew ? mode : isPersonal ? 'no-cache' : undefined;
      const response = await next({ ...request, cancellation, options: { ...request.options, cache } });
      if (response.status >= 300) return response;
      const image = await readOriginal(
        response.body,
        response.headers.get('content-type'),
        decoders,
        maxPixels,
      ).catch((error) => Promise.reject(refusal(request, error)));
      if (!image) throw mismatch(response, 'an image');
      const isStored =
        mode !== 'no-store' && ttl > 0 && !/no-store/i.test(response.headers.get('cache-control') ?? '');
      const expiresAt = Math.min(Date.now() + ttl, Number.MAX_SAFE_INTEGER);
      if (isStored) await this.album.keep(order.key, cover.generation, source, image, expiresAt, isAnew);
      return { image: fetched(image, { state: 'miss' }), expiresAt, isStored };
    };

    for (;;) {
      try {
        // By the token too: a 401 for an old one is no answer for a load that has the new one.
        const key = `${source} ${request.secrets.at(-1)} ${isAnew && mode}`;
        // A refusal gets the time to stop the line, before the next download goes out with the same token.
        const result = await this.#downloads.run(
          key,
          order.claim,
          request.cancellation,
          work,
          (one) => !('image' in one),
        );
        return 'image' in result || result.request.call === request.call ? result : { ...result, request };
      } catch (thrown) {
        const error = thrown as RequestError;
        if (
          !(error instanceof RequestError) ||
          error.callId === request.call.id ||
          request.cancellation.error
        )
          throw error;
        // What only concerned the load that led, such as its place at the line, is no answer for the others.
        if (error.kind !== 'line') throw retell(error, request);
      }
    }
  }
}

function refusal(request: HttpRequest, cause: unknown): RequestError {
  if (cause instanceof RequestError) return cause;
  const isTooLarge = cause instanceof TooLarge || /pixel limit/.test(`${cause}`);
  return new RequestError(
    request,
    isTooLarge ? 'limit' : 'decoding',
    isTooLarge ? '' : 'the image cannot be used',
    { cause },
  );
}
