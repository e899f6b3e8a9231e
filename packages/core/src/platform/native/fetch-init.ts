import type { FetchInit } from '../variants/browser.ts';

/** The header that a browser sends for each cache mode. */
const CACHE_CONTROL: Partial<Record<RequestCache, string>> = {
  'no-store': 'no-cache, no-store',
  reload: 'no-cache',
  'no-cache': 'max-age=0',
};

export function prepareNativeInit(init: FetchInit): void {
  const { headers = {}, body, cache } = init;
  // React Native's `fetch` would add `_=<time>` to the query, which breaks a signed URL, and Expo's would do nothing.
  const cacheControl = cache && CACHE_CONTROL[cache];
  if (cacheControl) headers['cache-control'] ??= cacheControl;
  delete init.cache;
  // Android rejects a body with no type. It names that of a form itself, with the boundary.
  if (body && !(body instanceof FormData)) headers['content-type'] ??= 'application/octet-stream';
}
