import { decodeText, type HttpHeaders, redactBody, redactUrl, secretsOf } from '@stopline/core';
import { isRecord } from '../files/document.ts';
import { escapeKey } from '../files/operators.ts';

/** A request that was seen on its way to a real server. */
export interface SeenRequest {
  method: string;
  url: URL;
  headers: HttpHeaders;
  body: Uint8Array;
}

/** Conditions as a file spells them. */
export type WrittenMatch = { method: string; path: string } & Record<string, unknown>;

const REDACTED = 'REDACTED';
const SOME_VALUE = { $defined: true };
/** A larger request body is an upload, and no way to tell requests apart. */
const MAX_MATCHED_BYTES = 64 * 1024;

/** These say how and when one answer travelled, or would tie the browser to the real server. */
export const NOT_REPLAYED =
  /^(date|age|content-length|server|via|report-to|reporting-endpoints|nel|server-timing|cf-.*|x-(amzn?-.*id.*|request-id|cache.*))$/;

/** A request's credentials, with each cookie by itself: a server echoes one, not the whole header. */
export function secretsIn({ url, headers }: Pick<SeenRequest, 'url' | 'headers'>): string[] {
  const cookies = (headers.get('cookie') ?? '')
    .split(';')
    .map((cookie) => cookie.slice(cookie.indexOf('=') + 1).trim());
  // A short one is a setting, such as a language, which is not to be hunted in bodies.
  return secretsOf({ url: url.href, headers, secrets: cookies.filter((value) => value.length >= 12) });
}

/** The values that a body of JSON or a form has under a secret's name, which may be echoed under another. */
export function secretsInBody(body: Uint8Array): string[] {
  if (body.length > MAX_MATCHED_BYTES) return [];
  const valuesOf = (text: string): string[] =>
    /^\s*[[{]/.test(text)
      ? [...text.matchAll(/"((?:[^"\\]|\\.)*)"(\s*:)?/gs)].flatMap(([, value = '', colon]) =>
          colon ? [] : [value],
        )
      : [...new URLSearchParams(text).values()];
  const text = Buffer.from(body).toString();
  const kept = new Set(valuesOf(redactText(text, [])));
  return valuesOf(text).filter((value) => value.length >= 8 && !kept.has(value));
}

/** Parses JSON only if nothing is lost by that, such as the digits of a large number. */
export function losslessJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    const numbers = text.replace(/"(?:[^"\\]|\\.)*"/gs, '').match(/-?\d[\d.]*/g) ?? [];
    return numbers.every((digits) => digits.includes('.') || Number.isSafeInteger(Number(digits)))
      ? value
      : undefined;
  } catch {
    return undefined;
  }
}

export function textOf(body: Uint8Array, type: string | null): string | undefined {
  try {
    const text = decodeText(body, type);
    return /(?![\t\r\n])\p{Cc}/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

export const redactText = (text: string, secrets: readonly string[]): string =>
  Buffer.from(redactBody(Buffer.from(text), secrets)).toString();

/** A match, as a file spells it, for just this request. Where a secret stood, any value will do. */
export function matchOf(request: SeenRequest): WrittenMatch {
  const { method, url, headers, body } = request;
  const secrets = secretsIn(request);
  const path = url.pathname
    .split('/')
    .filter(Boolean)
    .map((segment) =>
      secrets.some((secret) => secret.length > 5 && segment.includes(secret))
        ? ':secret'
        : segment.replace(/(?<!\w):|\*/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`),
    );
  // jQuery and others add `_` to get past caches.
  const query = {
    ...fieldsOf(new URL(redactUrl(url.href, secrets)).search),
    ...(url.searchParams.has('_') && { _: { $anything: true } }),
  };
  const match = { method, path: `/${path.join('/')}`, query: { $exactly: query } };

  const type = headers.get('content-type') ?? '';
  const plain =
    body.length && body.length <= MAX_MATCHED_BYTES && !/^multipart\//i.test(type)
      ? textOf(body, type)
      : undefined;
  if (!plain) return match;
  const text = redactText(plain, secrets);
  const json = losslessJson(text);
  if (json !== undefined) return { ...match, json: { $exactly: loosened(json) } };
  if (/^application\/x-www-form-urlencoded/i.test(type))
    return { ...match, form: { $exactly: fieldsOf(text) } };
  const pattern = `^${text
    .split(/"?REDACTED"?/)
    .map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('[^]*')}$`;
  return { ...match, text: text === plain ? text : { $pattern: pattern } };
}

function fieldsOf(pairs: string): Record<string, unknown> {
  const query = new URLSearchParams(pairs);
  return Object.fromEntries(
    [...query.keys()].map((name) => [
      escapeKey(name),
      loosened(query.getAll(name).length > 1 ? query.getAll(name) : query.get(name)),
    ]),
  );
}

function loosened(value: unknown): unknown {
  if (typeof value === 'string') return value.includes(REDACTED) ? { ...SOME_VALUE } : value;
  if (Array.isArray(value)) return value.map(loosened);
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [escapeKey(key), loosened(inner)]))
    : value;
}

/** The same for two matches that take the same requests, whatever the order of their keys. */
export const keyOf = (match: WrittenMatch): string =>
  JSON.stringify(match, (_, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
