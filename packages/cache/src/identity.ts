// Not the platform's hash, which is async, slower for short texts, and missing on plain HTTP.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import {
  acceptsCredentials,
  type CallInfo,
  HttpHeaders,
  type HttpRequest,
  isConfined,
  type Plugin,
  Priority,
  type RequestManager,
} from '@stopline/core';
import {
  createSearchParams,
  encodeUtf8,
  hasNativeHttpCache,
  mayBeCredential,
  mayBeCredentialParameter,
  pageOrigin,
} from '@stopline/core/shared';

/** Says whose request this is, so that entries outlast a refresh of the token. Without an answer, the credentials tell. */
export type CacheUser = (request: HttpRequest) => string | number | null | undefined;

/** Who asks for what. It holds credentials, so only hashes of it may be stored. */
interface Identity {
  /** The URL, less the credentials that the manager put in it. */
  resource: string;
  /** Empty for a request with no credentials. */
  owner: string[];
}

/** A key for a store, from any JSON values. By SHA-256, so it shows none of them. */
export const cacheKey = (...parts: unknown[]): string =>
  bytesToHex(sha256(encodeUtf8(JSON.stringify(parts)))).slice(0, 40);

const signersOf = (plugins: readonly Plugin[] = []): Plugin[] =>
  plugins.filter(
    ({ id, priority }) => priority === Priority.line || priority === Priority.auth || id.startsWith('auth:'),
  );

const secretDefaultsOf = ({ defaults }: RequestManager): string =>
  JSON.stringify(
    [...new HttpHeaders(defaults.headers), ...Object.entries(defaults.query ?? {})]
      .filter(([name]) => mayBeCredentialParameter(name))
      .map(String),
  );

/** Whether the runtime has an HTTP cache and cookies of its own, out of our sight, as a browser and a phone do. */
export const hasRuntimeCache = (): boolean => hasNativeHttpCache || !!pageOrigin();

/**
 * The mode that the transport gets, given the one in which the caller wants the server asked, if any. The runtime's own
 * cache knows nothing of users. It would revalidate one user's answer with another's credentials, and hand it over on a
 * 304, so what has an owner stays out of it.
 */
export function transportMode(owner: string[], own: RequestCache | undefined): RequestCache | undefined {
  if (!hasRuntimeCache()) return own;
  return owner.length ? 'no-store' : (own ?? 'no-cache');
}

/** Tells whose request for what each one is. */
export class Identities {
  /** The manager whose credentials a user's id stands for. */
  home: RequestManager | undefined;
  readonly #atStart = new WeakMap<CallInfo, unknown>();

  constructor(readonly user: CacheUser | undefined) {}

  /** The token may be read for one user, and reach the cache when the id is already that of the next. */
  noteStart(request: HttpRequest): void {
    try {
      if (this.user) this.#atStart.set(request.call, this.user(request));
    } catch {
      // It reads the id from a credential, which is not attached yet. A real fault shows in `of`.
    }
  }

  of(request: HttpRequest): Identity {
    const { url, headers, secrets, call, options } = request;
    const id = this.user?.(request) ?? '';
    if (typeof id === 'object') throw new TypeError('user must give a text or a number, at once');
    const first = this.#atStart.get(call) || id;
    const owner =
      first !== '' && options.auth !== false ? [first === id ? `user ${id}` : `from ${first} to ${id}`] : [];
    const isUsers = id !== '' && first === id && this.#isSignedAsAtHome(request);
    const isSent = acceptsCredentials(request);
    /** The id stands for the values that the manager attached. What a request brings itself may be anybody's. */
    const add = (name: string, value: string): void => {
      const isManagers = isConfined(request, name, value);
      if (!isManagers || isSent) owner.push(isManagers && isUsers ? name : `${name}=${value}`);
    };

    headers.forEach((value, name) => {
      if (mayBeCredential(name) || secrets.some((secret) => secret && value.includes(secret)))
        add(name, value);
    });
    const start = call['~confined'].length ? url.indexOf('?') : -1;
    const pairs = start < 0 ? [] : url.slice(start + 1).split('&');
    const kept = pairs.filter((pair) => {
      const [name = '', value = ''] = [...createSearchParams(pair)][0] ?? [];
      const isCredential = isConfined(request, name, value);
      if (isCredential) add(name, value);
      return !isCredential;
    });
    // A browser adds its cookies out of our sight. With them and without, it is two users.
    if (options.credentials) owner.push(`credentials ${options.credentials}`);
    const resource =
      kept.length === pairs.length ? url : url.slice(0, start) + (kept.length ? `?${kept.join('&')}` : '');
    return { resource, owner: owner.sort() };
  }

  isFor(request: HttpRequest, owner: string[]): boolean {
    return `${this.of(request).owner}` === `${owner}`;
  }

  /** A request or a derived manager can swap the auth plugins or the default credentials for somebody else's. */
  #isSignedAsAtHome({ call: { manager }, options }: HttpRequest): boolean {
    const { home = manager } = this;
    const usual = new Map(signersOf(home.defaults.plugins).map((plugin) => [plugin.id, plugin]));
    return (
      signersOf(options.plugins).every((plugin) => usual.get(plugin.id) === plugin) &&
      (manager === home || secretDefaultsOf(manager) === secretDefaultsOf(home))
    );
  }
}
