// Not the platform's hash, which is async, slower for short texts, and missing on plain HTTP.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { acceptsCredentials, type HttpRequest } from '@stopline/core';
import { isSecretName } from '@stopline/core/shared';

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
  bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts)))).slice(0, 40);

/** Splits a request into the resource and its owner. */
export function identify(request: HttpRequest, user?: CacheUser): Identity {
  const { url, headers, secrets, call } = request;
  const id = user?.(request);
  if (typeof id === 'object' && id) throw new TypeError('user must give a text or a number, at once');
  const isKnown = id != null && id !== '';
  const isSent = acceptsCredentials(request);
  const owner = isKnown && request.options.auth !== false ? [`user ${id}`] : [];
  /** What the manager attached stands for the user. What a request brings itself may be anybody's, or pick the resource. */
  const add = (pair: string): void => {
    if (!call.confined.includes(pair) || (isSent && !isKnown)) owner.push(pair);
  };

  headers.forEach((value, name) => {
    if (isSecretName(name) || secrets.some((secret) => secret && value.includes(secret)))
      add(`${name}=${value}`);
  });
  const start = call.confined.length ? url.indexOf('?') : -1;
  const pairs = start < 0 ? [] : url.slice(start + 1).split('&');
  const kept = pairs.filter((pair) => {
    const decoded = [...new URLSearchParams(pair)][0]?.join('=') ?? '';
    if (call.confined.includes(decoded)) add(decoded);
    return !call.confined.includes(decoded);
  });
  // A browser adds its cookies out of our sight. With them and without, it is two users.
  if (request.options.credentials) owner.push(`credentials ${request.options.credentials}`);
  const resource =
    kept.length === pairs.length ? url : url.slice(0, start) + (kept.length ? `?${kept.join('&')}` : '');
  return { resource, owner: owner.sort() };
}
