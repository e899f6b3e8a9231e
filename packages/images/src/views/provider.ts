import { createContext, createElement, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import type { ImageFetcher } from '../types.ts';

/** The props of `ImageProvider`. What it leaves out comes from a provider further up. */
export interface ImageProviderProps {
  fetcher?: ImageFetcher;
  /** Milliseconds for an image to fade in, unless it came from memory. 200 by default, and 0 for none. */
  fade?: number;
  children?: ReactNode;
}

export const ImageContext = /* @__PURE__ */ createContext<Omit<ImageProviderProps, 'children'>>({});

/** Gives the images below it their fetcher and their transition. */
export function ImageProvider({ fetcher, fade, children }: ImageProviderProps): ReactElement {
  const outer = useContext(ImageContext);
  const value = useMemo(
    () => ({ fetcher: fetcher ?? outer.fetcher, fade: fade ?? outer.fade }),
    [fetcher, fade, outer],
  );
  return createElement(ImageContext.Provider, { value }, children);
}
