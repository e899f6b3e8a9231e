import { readJson } from '../../decode/read-body.ts';
import type { HttpResponse } from '../../model/messages.ts';
import { isBytes } from '../../platform/bytes.ts';
import { decodeUtf8 } from '../../platform/text.ts';
import { isPlainObject } from '../../platform/type-checks.ts';
import { findLink, nextLink, parseLinks } from './link.ts';

// How a walk by page number finds its end.

/** The JSON of a page as it came, before any schema. `undefined` if it is no JSON. */
export function rawJsonOf(response: HttpResponse): unknown {
  try {
    return readJson(response);
  } catch {
    return undefined;
  }
}

/** The outermost lists in a body, among which is that of the page's items. */
export const listsIn = (value: unknown): unknown[][] =>
  Array.isArray(value) ? [value] : isPlainObject(value) ? Object.values(value).flatMap(listsIn) : [];

/**
 * Whether the server says that there is a further page: in the `Link` header as GitHub, Sentry and WordPress do, or in
 * the body as Django REST framework does. `undefined` if it does not say.
 */
export function hasNextPage({ headers }: HttpResponse, json: unknown): boolean | undefined {
  const links = parseLinks(headers.get('link'));
  if (nextLink(links)?.target) return true;
  if (findLink(links, 'next') || findLink(links, 'prev')) return false;
  if (!isPlainObject(json) || !('previous' in json)) return undefined;
  return json.next === null ? false : typeof json.next === 'string' && json.next ? true : undefined;
}

/**
 * Whether an error is how the server says that a page number is past the end: a 404 of Django REST framework, or a 400
 * of WordPress. Any other 400 or 404 is that only after a page that said it was the last.
 */
export function isPastLastPage(error: unknown, wasPromised: boolean | undefined): boolean {
  const { kind, status, body } = (error ?? {}) as { kind?: string; status?: number; body?: unknown };
  if (kind !== 'status' || (status !== 400 && status !== 404)) return false;
  const { detail, code } = (isPlainObject(body) ? body : {}) as Record<string, unknown>;
  return (
    wasPromised === false || /^invalid page/i.test(`${detail}`) || /invalid_page_number$/.test(`${code}`)
  );
}

/** 64 bits and the length, so that a long walk does not keep its pages. */
export function fingerprint(value: unknown): string {
  const text = isBytes(value)
    ? decodeUtf8(value)
    : JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}` : inner));
  let [low, high] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 16_777_619);
    high = Math.imul(high ^ (low >>> 15), 1_597_334_677) + at;
  }
  return `${text.length} ${low} ${high}`;
}
