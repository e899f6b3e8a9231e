import { type CallInfo, type HttpRequest, type Plugin, Priority } from '@stopline/core';
import { warnOfUnknownOptions } from '@stopline/core/shared';
import type { CookieStore } from './cookie-store.ts';
import { readCookies, writeCookies } from './saved-cookies.ts';

/** The options of `cookieJar`. */
export interface CookieJarOptions {
  /** The text that `save` gave, to go on with those cookies. */
  saved?: string;
}

/** The plugin, with its cookies. Managers that share it share them. */
export interface CookieJar extends Plugin {
  /** The `Cookie` header that a request to this URL would get, or an empty text. */
  get(url: string | URL): Promise<string>;
  /** Takes a cookie as if this URL had sent it in `Set-Cookie`. It rejects one that a browser would ignore. */
  set(url: string | URL, cookie: string): Promise<void>;
  clear(): Promise<void>;
  /** All cookies as JSON, session cookies included. Keep it as you would a password. */
  save(): Promise<string>;
}

const nameOf = (pair: string): string => pair.split('=', 1)[0]?.trim() ?? '';

/**
 * Keeps the cookies that responses set, and sends them as a browser would, also on each hop of a redirect.
 *
 * @example
 * const api = createRequestManager({ baseUrl, plugins: [cookieJar()] });
 */
export function cookieJar(options: CookieJarOptions = {}): CookieJar {
  warnOfUnknownOptions('cookieJar', options, { saved: 1 });
  const initial = readCookies(options.saved ?? '');
  /** The `Cookie` header that a call brought itself, for as long as its redirects keep that. */
  const ownCookies = new WeakMap<CallInfo, string>();
  let store: CookieStore | undefined;

  /** Its list of public suffixes takes longer to load than the rest of `stopline/node`. */
  async function open(): Promise<CookieStore> {
    const { CookieStore } = await import('./cookie-store.ts');
    store ??= new CookieStore(initial);
    return store;
  }

  function attach({ headers, url, options, call }: HttpRequest, own: string): void {
    ownCookies.set(call, own);
    const ownNames = own.split(';').map(nameOf);
    const isSent = options.auth !== false && options.credentials !== 'omit';
    const pairs = (isSent && store?.pairsFor(url).filter((pair) => !ownNames.includes(nameOf(pair)))) || [];
    headers.merge({ cookie: [own, ...pairs].filter(Boolean).join('; ') || undefined });
  }

  return {
    id: 'cookie-jar',
    // Where credentials are attached, so that the cache and `dedupe` tell one session from another.
    priority: Priority.auth,
    prepare(request) {
      const attachAll = (): void => attach(request, request.headers.get('cookie') ?? '');
      return store ? attachAll() : open().then(attachAll);
    },
    prepareRedirect(request) {
      // On the way to another origin the whole header has been taken off.
      attach(request, request.headers.has('cookie') ? (ownCookies.get(request.call) ?? '') : '');
    },
    didReceive({ headers, request }) {
      if (request.options.credentials === 'omit') return;
      for (const header of headers.getSetCookie()) store?.set(request.url, header);
    },
    get: async (url) => (await open()).pairsFor(new URL(url).href).join('; '),
    async set(url, cookie) {
      if (!(await open()).set(new URL(url).href, cookie)) {
        throw new TypeError(
          `${new URL(url).origin} cannot set the cookie "${nameOf(cookie).slice(0, 40)}": check its Domain, Secure, size and characters`,
        );
      }
    },
    clear: async () => (store ?? (await open())).clear(),
    save: async () => writeCookies((await open()).all()),
  };
}
