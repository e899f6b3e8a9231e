import type { FetchedImage, ImageFetcher, ImagePriority, ImageTask, LoadOptions } from '../types.ts';
import { decoded, fadeIn, isLocal, type Source, sourceOf } from './source.ts';

/** The options of `setImage`, which are those of a load and these. */
export interface SetImageOptions extends LoadOptions {
  fetcher: ImageFetcher;
  /** A plain `src` to show meanwhile, and after a failure. */
  placeholder?: string;
  /** The URL of a small version, which the fetcher loads ahead and which shows until the image is there. */
  thumbnail?: string | URL;
  /** Milliseconds for the image to fade in, unless it came from memory. None by default. */
  fade?: number;
}

/** What `setImage` has under way. */
export interface SetImageResult {
  /** Resolves when the element shows the image, or with why it does not. It never rejects. */
  done: Promise<{ image?: FetchedImage; error?: Error }>;
  setPriority(priority: ImagePriority): void;
}

interface Held {
  tasks: ImageTask[];
  source?: Source;
}

/** One transparent pixel. With no `src`, a browser would show the `alt` text. */
const BLANK = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAAAAACH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==';

const holdings = new WeakMap<HTMLImageElement, Held>();
/** For an element that was dropped without `clearImage`. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry<Held>(({ source }) => source?.revoke());

// Out here, since a function made inside `setImage` would hold the element, and the registry would hold that function.
const ignore = (): void => {};
const plain = (src: string | URL): Source => ({ src: `${src}`, revoke: ignore });

/** Empties an element, cancels its loads and frees its image. */
export function clearImage(element: HTMLImageElement): void {
  const held = holdings.get(element);
  holdings.delete(element);
  abandoned.unregister(element);
  // A browser goes on showing the old image until a new `src` has loaded, but not after there was none.
  element.removeAttribute('srcset');
  element.removeAttribute('src');
  element.src = BLANK;
  for (const task of held?.tasks ?? []) task.cancel();
  held?.source?.revoke();
}

/**
 * Shows an image in a plain `<img>`. From this call on, the element never shows what an earlier one asked for.
 *
 * @example
 * setImage(element, '/photos/7', { fetcher, placeholder: '/grey.svg', thumbnail: '/photos/7/small', fade: 200 });
 */
export function setImage(
  element: HTMLImageElement,
  url: string | URL | null | undefined,
  options: SetImageOptions,
): SetImageResult {
  const { fetcher, placeholder, thumbnail, fade = 0, ...rest } = options;
  let small: ImageTask | undefined;
  let main: ImageTask | undefined;
  // The new loads begin first, so that a download which the old ones had too goes on.
  try {
    const priority = rest.priority === 'veryHigh' ? 'veryHigh' : 'high';
    if (url && thumbnail && !isLocal(thumbnail))
      small = fetcher.load(thumbnail, {
        ...rest,
        cacheKey: undefined,
        processors: [],
        priority,
        reportFailure: false,
      });
    if (url && !isLocal(url)) main = fetcher.load(url, rest);
  } finally {
    clearImage(element);
  }
  const held: Held = { tasks: [small, main].filter((task) => task !== undefined) };
  holdings.set(element, held);
  abandoned.register(element, held, element);

  let shown = 0;
  /** A later stage is never replaced by an earlier one. */
  async function show(stage: number, source: Source): Promise<boolean> {
    let unused: Source | undefined = source;
    try {
      await decoded(source.src);
      if (holdings.get(element) !== held || stage < shown) return false;
      shown = stage;
      element.src = source.src;
      [unused, held.source] = [held.source, source];
      return true;
    } finally {
      unused?.revoke();
    }
  }
  if (placeholder) show(1, plain(placeholder)).catch(ignore);
  if (url && thumbnail)
    (small?.then(sourceOf) ?? Promise.resolve(plain(thumbnail)))
      .then((source) => show(2, source))
      .catch(ignore);

  async function finish(): Promise<Awaited<SetImageResult['done']>> {
    if (!url) return {};
    const image = await main;
    const wasBare = shown < 2;
    const isShown = await show(3, image ? sourceOf(image) : plain(url)).catch((error) =>
      fetcher.remove(rest.cacheKey ?? url).then(() => Promise.reject(error)),
    );
    if (!isShown) throw new Error('The element has been given another image');
    small?.cancel();
    // Over a thumbnail, a fade from nothing would be a blink.
    if (wasBare && image?.cache.tier !== 'memory') fadeIn(element, fade);
    return { image };
  }
  // A task holds its image, and by its callbacks the element, which could then never be collected.
  Promise.allSettled(held.tasks).then(() => held.tasks.splice(0));
  return {
    done: finish().catch((error: Error) => ({ error })),
    setPriority: (priority) => main?.setPriority(priority),
  };
}
