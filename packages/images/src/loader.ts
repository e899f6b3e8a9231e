import { cacheKey, type Identities, transportMode, varyOf } from '@stopline/cache/shared';
import {
  type Cancellation,
  type HttpImage,
  type HttpRequest,
  type HttpResponse,
  mismatch,
  type Next,
  RequestError,
} from '@stopline/core';
import { copyErrorFor, mayBeCredential } from '@stopline/core/shared';
import { type Album, type Cover, fetched, type Kept, type Varied } from './album.ts';
import { Damaged, process, readOriginal, TooLarge } from './pipeline.ts';
import { compose } from './processors.ts';
import { type Claim, SharedQueue } from './queue.ts';
import type { FetchedImage, ImageFetcherOptions, LoadOptions } from './types.ts';

export type Settings = Required<Pick<ImageFetcherOptions, 'concurrency' | 'ttl' | 'maxPixels' | 'decoders'>> &
  Pick<ImageFetcherOptions, 'maxSide'>;

/** What one load asks for. */
export interface Order {
  /** The key of its cover. */
  key: string;
  /** Where a URL leads that is relative to the page, since its text is the key. */
  place: string | undefined;
  options: LoadOptions;
  claim: Claim;
  /** For `get`, which takes only what is fresh and sends nothing. */
  isLookup?: boolean;
}

/** An image, with the epoch in which it is stored if it is, or else the answer that was none, for the plugins further out to judge. */
type Original = (Kept & { epoch: number | undefined }) | HttpResponse;

/** The way of one image from inside the chain, where its credentials are known: the cache, the download, the processors. */
export class Loader {
  readonly #downloads: SharedQueue<Original>;
  /** One queue for each kind of processing, since a processor may itself wait for a processed image, such as a logo. */
  readonly #processing = new Map<string, SharedQueue<HttpImage>>();

  constructor(
    readonly album: Album,
    readonly identities: Identities,
    readonly settings: Settings,
  ) {
    this.#downloads = new SharedQueue(settings.concurrency);
  }

  load(request: HttpRequest, next: Next, order: Order): Promise<FetchedImage | HttpResponse> {
    const { owner } = this.identities.of(request);
    return this.album.visit(order.key, async (cover) => {
      const { processors = [], maxSide = this.settings.maxSide, headers = {} } = order.options;
      const { cache: mode } = request.options;
      const { epoch } = cover;
      // A load's own headers may pick another image. Those that plugins add, such as a trace id, count only by `Vary`.
      const own = (Symbol.iterator in headers ? [...headers] : Object.entries(headers)).map(
        ([name = '', value]) => [name.toLowerCase(), value],
      );
      const source = cacheKey(cover.generation, owner, own.sort(), order.place);
      const takesStale = !order.isLookup && /^(force|only)/.test(mode ?? '');
      const takes = (kept: Kept | undefined): Kept | undefined =>
        kept &&
        !/^(no-|reload)/.test(mode ?? '') &&
        (takesStale || kept.image.cache.state !== 'stale') &&
        fits(kept, request)
          ? kept
          : undefined;
      const given = takes(cover.given);
      const variant =
        (processors.length > 0 || maxSide !== undefined) &&
        cacheKey(given ? cover.generation : source, compose(...processors).key, maxSide);

      const ready = variant && takes(await this.album.find(variant));
      if (ready) return ready.image;
      const found = given ?? takes(await this.album.find(source));
      if (!found && mode === 'only-if-cached')
        throw new RequestError(
          request,
          'network',
          'the image is not in the cache, and the mode is only-if-cached',
          { code: 'NOT_CACHED' },
        );
      const original = found
        ? { ...found, epoch }
        : await this.#download(request, next, order, cover, source, owner);
      if (!('image' in original)) return original;

      const image = variant ? await this.#process(request, order, cover, variant, original) : original.image;
      // Each load gets bytes of its own.
      return fetched(
        { ...image, bytes: variant || !found ? image.bytes.slice() : image.bytes },
        original.image.cache,
      );
    });
  }

  async #process(
    request: HttpRequest,
    order: Order,
    cover: Cover,
    variant: string,
    original: Exclude<Original, HttpResponse>,
  ): Promise<HttpImage> {
    const { processors = [], maxSide = this.settings.maxSide } = order.options;
    const work = async (): Promise<HttpImage> => {
      const image = await process(original.image, processors, maxSide, this.settings.maxPixels);
      if (original.epoch !== undefined && image !== original.image)
        await this.album.keep(cover, original.epoch, variant, { ...original, image });
      return image;
    };
    const kind = compose(...processors).key.replace(/[\d.]+|undefined/g, '');
    const queue = this.#processing.get(kind) ?? new SharedQueue<HttpImage>(this.settings.concurrency);
    this.#processing.set(kind, queue);
    try {
      return await queue.run(
        `${variant} ${original.expiresAt} ${original.varied?.hash}`,
        order.claim,
        request.cancellation,
        work,
      );
    } catch (error) {
      if (error instanceof Damaged && !cover.given) await this.album.replace(order.key);
      throw refusal(request, error instanceof Damaged ? error.cause : error);
    } finally {
      if (queue.isEmpty && this.#processing.get(kind) === queue) this.#processing.delete(kind);
    }
  }

  async #download(
    request: HttpRequest,
    next: Next,
    order: Order,
    cover: Cover,
    source: string,
    owner: string[],
  ): Promise<Original> {
    const { cache: mode } = request.options;
    const own = /^(no-|reload)/.test(mode ?? '') ? mode : undefined;
    const isAnew = !!own && own !== 'no-store';
    const { decoders, maxPixels } = this.settings;
    const { cacheTtl: ttl = this.settings.ttl } = order.options;

    const work = async (cancellation: Cancellation): Promise<Original> => {
      const epoch = isAnew ? ++cover.epoch : cover.epoch;
      const cache = transportMode(owner, own);
      const response = await next({ ...request, cancellation, options: { ...request.options, cache } });
      const isBanned = /no-store/i.test(response.headers.get('cache-control') ?? '');
      if (isAnew && (response.status < 300 ? isBanned : [404, 410].includes(response.status)))
        await this.album.replace(order.key);
      if (response.status >= 300) return response;
      const bare = await readOriginal(
        response.body,
        response.headers.get('content-type'),
        decoders,
        maxPixels,
      ).catch((error) => Promise.reject(refusal(request, error)));
      if (!bare) throw mismatch(response, 'an image');

      // The owner stands for the credentials, and outlasts a token.
      const names = varyOf(response).filter((name) => !mayBeCredential(name));
      const kept = {
        image: fetched(bare, { state: 'miss' }),
        expiresAt: Math.min(Date.now() + ttl, Number.MAX_SAFE_INTEGER),
        varied: names.length ? variedOf(names, request) : undefined,
      };
      // The user may have changed while this waited in the queue, and the cookies with them.
      const isStored =
        mode !== 'no-store' && ttl > 0 && !isBanned && this.identities.isFor(response.request, owner);
      return {
        ...kept,
        epoch: isStored ? await this.album.keep(cover, epoch, source, kept, isAnew) : undefined,
      };
    };

    for (;;) {
      try {
        // By the token too: a 401 for an old one is no answer for a load that has the new one.
        const key = `${source} ${request.secrets.at(-1)} ${own}`;
        // A refusal gets the time to stop the line, before the next download goes out with the same token.
        const result = await this.#downloads.run(
          key,
          order.claim,
          request.cancellation,
          work,
          (one) => !('image' in one),
        );
        if (!('image' in result))
          return result.request.call === request.call ? result : { ...result, request };
        if (fits(result, request)) return result;
      } catch (thrown) {
        const error = thrown as RequestError;
        if (
          !(error instanceof RequestError) ||
          error.callId === request.call.id ||
          request.cancellation.error
        )
          throw error;
        // What only concerned the load that led, such as its place at the line, is no answer for the others.
        if (error.kind !== 'line') throw copyErrorFor(error, request);
      }
    }
  }
}

const variedOf = (names: string[], { headers }: HttpRequest): Varied => ({
  names,
  hash: cacheKey(names.map((name) => headers.get(name))),
});

const fits = ({ varied }: Kept, request: HttpRequest): boolean =>
  !varied || variedOf(varied.names, request).hash === varied.hash;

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
