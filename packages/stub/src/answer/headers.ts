import { HttpHeaders } from '@stopline/core';
import type { StubAnswer } from './answer.ts';

const JSON_TYPE = new HttpHeaders({ 'content-type': 'application/json' });
const TEXT_TYPE = new HttpHeaders({ 'content-type': 'text/plain; charset=utf-8' });
const BYTES_TYPE = new HttpHeaders({ 'content-type': 'application/octet-stream' });
const NO_TYPE = new HttpHeaders();

/** The headers of a stub's response, with the content type that its body implies. */
export function headersOf({ headers: given, json, text, bytes, file }: StubAnswer): HttpHeaders {
  const defaultHeaders =
    json !== undefined ? JSON_TYPE : text !== undefined ? TEXT_TYPE : bytes ? BYTES_TYPE : NO_TYPE;
  if (!given) return defaultHeaders.clone();
  const headers = withoutFraming(new HttpHeaders(given), !!(bytes ?? file));
  let type = headers.get('content-type') ?? defaultHeaders.get('content-type');
  // Text goes out as UTF-8, whatever charset a copied header names.
  if (
    type &&
    (json !== undefined || text !== undefined) &&
    /^text\/|charset=/i.test(type) &&
    !/charset="?utf-8/i.test(type)
  ) {
    type = `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
  }
  if (type) headers.set('content-type', type);
  return headers;
}

/** Drops the headers that tell how some other body was sent, which come along when headers are copied. */
export function withoutFraming(headers: HttpHeaders, keepsEncoding: boolean): HttpHeaders {
  headers.delete('transfer-encoding');
  if (!keepsEncoding) headers.delete('content-encoding');
  return headers;
}
