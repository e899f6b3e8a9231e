// What the image fetcher shares with the HTTP cache. It is not published.

export { browserMode, cacheKey, Identities, isInBrowser } from './identity.ts';
export { Turns } from './stores/turns.ts';
