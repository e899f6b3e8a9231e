export { browserCacheStore } from './browser-cache-store.ts';
export { browserTokenStore } from './browser-token-store.ts';
