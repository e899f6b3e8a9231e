import { webGlobal } from './globals.ts';
import { sendsHostHeader } from './variant.ts';

// What the runtime's `fetch` can do. The requests that are made here only show that, and are never sent.

export const ANY_URL = 'http://localhost';

let dropsCookies: boolean | undefined;

/** A browser's drops a `cookie` header, and under `redirect: 'manual'` shows no location. */
export function isBrowserFetch(): boolean {
  dropsCookies ??= !new (webGlobal('Request'))(ANY_URL, { headers: { cookie: 'a' } }).headers.has('cookie');
  return dropsCookies;
}

/** The headers that a browser drops, other than those that it sets rightly by itself. */
const FORBIDDEN_IN_BROWSER = /^(host|cookie2?|origin|referer|date|dnt|via|(sec|proxy)-.*)$/;

/** Whether `fetch` would drop this header with no word. */
export const dropsHeader = (name: string): boolean =>
  isBrowserFetch() ? FORBIDDEN_IN_BROWSER.test(name) : name === 'host' && !sendsHostHeader();
