import { useCallback, useContext, useEffect, useRef, useState } from 'react';
import { createImageFetcher } from '../fetcher.ts';
import type { FetchedImage, ImageFetcher, ImageTask, LoadOptions } from '../types.ts';
import { ImageContext } from './provider.ts';
import { decoded, isLocal, type Source, sourceOf } from './source.ts';

type Phase =
  | { phase: 'noUrl' | 'idle' | 'loading' }
  | {
      phase: 'loaded';
      /** For an `<img>`. It is revoked when the URL changes or the component goes. */
      src: string;
      /** The native size, in pixels. */
      width: number;
      height: number;
      /** Missing for a `data:` or `blob:` URL, which is not fetched. */
      image: FetchedImage | undefined;
    }
  | { phase: 'failed'; error: Error };

/** Where a load is. `idle` is the phase on a server, in the first render, and while it is not `enabled`. */
export type ImageState = Phase & {
  /** Starts over, as after a failure. */
  retry(): void;
};

/** The options of `useImage`, which are those of a load and these. */
export interface UseImageOptions extends Omit<LoadOptions, 'signal'> {
  /** In place of the provider's. Make it outside the render: with another, the load starts over. */
  fetcher?: ImageFetcher;
  /** With `false`, nothing is loaded yet. */
  enabled?: boolean;
}

let fallback: ImageFetcher | undefined;

/**
 * Loads an image for as long as the component is there. The options are compared by value, and a change of `priority`
 * only moves the load in the queue.
 *
 * @example
 * function Avatar({ url }: { url: string }) {
 *   const state = useImage(url);
 *   return state.phase === 'loaded' ? <img src={state.src} alt="" /> : '…';
 * }
 */
export function useImage(url: string | URL | null | undefined, options: UseImageOptions = {}): ImageState {
  const provided = useContext(ImageContext).fetcher;
  const { fetcher = provided, enabled = true, ...rest } = options;
  const {
    cacheKey: key,
    priority = 'normal',
    processors = [],
    headers = {},
    maxSide,
    cache,
    credentials,
    auth,
  } = rest;
  const [tries, setTries] = useState(0);
  const identity = JSON.stringify([
    `${url ?? ''}`,
    key,
    processors.map((one) => one.key),
    Symbol.iterator in headers ? [...headers] : headers,
    maxSide,
    cache,
    credentials,
    auth,
    enabled,
    tries,
  ]);
  const [held, setHeld] = useState<{ identity: string; fetcher: ImageFetcher | undefined; phase: Phase }>();
  const task = useRef<ImageTask | undefined>(undefined);

  // `identity` stands for the URL and the options, by value.
  useEffect(() => {
    if (!url || !enabled) return;
    fallback ??= fetcher ? undefined : createImageFetcher();
    const from = (fetcher ?? fallback) as ImageFetcher;
    let isCurrent = true;
    let source: Source | undefined;
    const report = (phase: Phase): unknown => isCurrent && setHeld({ identity, fetcher, phase });

    async function load(target: string | URL): Promise<void> {
      task.current = isLocal(target) ? undefined : from.load(target, rest);
      const image = await task.current;
      if (!isCurrent) return;
      source = image && sourceOf(image);
      const src = source?.src ?? `${target}`;
      const probe = await decoded(src).catch(async (error) => {
        // Unless its URL was just revoked, the cache has an image that is of no use.
        if (isCurrent && image) await from.remove(key ?? target);
        throw error;
      });
      report({
        phase: 'loaded',
        src,
        width: image?.width ?? probe.naturalWidth,
        height: image?.height ?? probe.naturalHeight,
        image,
      });
    }
    report({ phase: 'loading' });
    load(url).catch((error: Error) => report({ phase: 'failed', error }));
    return () => {
      isCurrent = false;
      task.current?.cancel();
      source?.revoke();
      // React may keep the state of a hidden component, whose `src` is now dead.
      setHeld((last) => last && { ...last, phase: { phase: 'loading' } });
    };
  }, [identity, fetcher]);
  useEffect(() => task.current?.setPriority(priority), [priority]);

  const retry = useCallback(() => setTries((count) => count + 1), []);
  // Worked out in the render, so that no frame shows the image of an earlier URL.
  const isOwn = held?.identity === identity && held.fetcher === fetcher;
  const phase: Phase = !url
    ? { phase: 'noUrl' }
    : !enabled || !held
      ? { phase: 'idle' }
      : isOwn
        ? held.phase
        : { phase: 'loading' };
  return { ...phase, retry };
}
