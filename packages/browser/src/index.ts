export { browserTokenStore } from './browser-token-store.ts';
