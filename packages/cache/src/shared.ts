// What the image fetcher shares with the HTTP cache. It is not published.

export { AdaptivePolicy } from './adaptive.ts';
export { parseDirectives, varyOf } from './http/cache-headers.ts';
export { isSameBytes } from './http/storable.ts';
export { cacheKey, Identities, transportMode } from './identity.ts';
export { type Changes, type PendingWrite, VariantStore } from './stores/variant-store.ts';
