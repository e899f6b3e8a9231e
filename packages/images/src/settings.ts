import type { AdaptivePolicy } from '@stopline/cache/shared';
import type { ImageDecoder, ImageFetcherOptions } from './types.ts';

const WEEK = 7 * 24 * 3600 * 1000;

/** The options of a fetcher, checked and with their defaults. */
export interface Settings {
  concurrency: number;
  maxPixels: number;
  maxSide: number | undefined;
  decoders: readonly ImageDecoder[];
  /** How long an image that is downloaded now stays fresh. */
  ttl(): number;
  /** The same for an image that is put, which no download would renew. */
  putTtl: number;
}

export function settingsOf(options: ImageFetcherOptions, adaptive: AdaptivePolicy | undefined): Settings {
  const { concurrency = 6, maxPixels = 100_000_000, decoders = [], maxSide, ttl } = options;
  for (const [name, value] of Object.entries({ concurrency, maxPixels, maxSide: maxSide ?? 1 }))
    if (!(value >= 1)) throw new TypeError(`${name} takes a number from 1, not ${value}`);
  if (ttl !== undefined && !(ttl >= 0)) throw new TypeError(`ttl takes milliseconds, not ${ttl}`);
  return {
    concurrency: Math.floor(concurrency),
    maxPixels,
    maxSide,
    decoders,
    ttl: () => ttl ?? adaptive?.current.ttl ?? WEEK,
    putTtl: ttl ?? WEEK,
  };
}

/** Finite, since it is stored as JSON. */
export const expiryAfter = (ttl: number): number => Math.min(Date.now() + ttl, Number.MAX_SAFE_INTEGER);
