import { type HeadersInput, HttpHeaders } from '@stopline/core';

/** A request as a stub's handler sees it. */
export interface StubRequest {
  method: string;
  url: URL;
  /** The decoded values of the route's `:name` segments. */
  params: Record<string, string>;
  query: URLSearchParams;
  headers: HttpHeaders;
  body: Uint8Array;
  /** The body as UTF-8. */
  readonly text: string;
  /** The body as JSON, or `undefined` if it is none. */
  readonly json: unknown;
}

/** What a stub answers. It takes at most one of `json`, `text` and `bytes`. */
export interface StubAnswer {
  /** 200 by default. */
  status?: number;
  headers?: HeadersInput;
  json?: unknown;
  text?: string;
  bytes?: Uint8Array;
  /** Milliseconds to wait before answering. */
  delay?: number;
}

/** Works out an answer from the request. */
export type StubHandler = (request: StubRequest) => StubAnswer | Promise<StubAnswer>;

/** An answer that is ready for the wire. */
export interface StubReply {
  status: number;
  headers: HttpHeaders;
  body: Uint8Array;
  delay: number;
}

export type Incoming = Pick<StubRequest, 'method' | 'url' | 'headers' | 'body'>;

export function toStubRequest(incoming: Incoming, params: Record<string, string>): StubRequest {
  return {
    ...incoming,
    params,
    query: incoming.url.searchParams,
    get text() {
      return new TextDecoder().decode(incoming.body);
    },
    get json() {
      try {
        return JSON.parse(new TextDecoder().decode(incoming.body));
      } catch {
        return undefined;
      }
    },
  };
}

const KEYS = ['status', 'headers', 'json', 'text', 'bytes', 'delay'];

export function toReply(answer: StubAnswer, method: string): StubReply {
  if (!answer || typeof answer !== 'object')
    throw new TypeError('a stub must answer with an object, such as { json }');
  // The likeliest slip is to return the JSON value itself, which would otherwise give an empty 200.
  const stray = Object.keys(answer).find((key) => !KEYS.includes(key));
  if (stray) throw new TypeError(`a stub's answer has no "${stray}": it takes ${KEYS.join(', ')}`);
  const { status = 200, json, text, bytes, delay = 0 } = answer;
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw new TypeError(`a stub cannot answer with status ${status}`);
  if ([json, text, bytes].filter((body) => body !== undefined).length > 1) {
    throw new TypeError("a stub's answer takes only one of json, text and bytes");
  }

  const headers = new HttpHeaders(answer.headers);
  const type =
    json !== undefined
      ? 'application/json'
      : text !== undefined
        ? 'text/plain; charset=utf-8'
        : bytes && 'application/octet-stream';
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  const hasBody = method !== 'HEAD' && status !== 204 && status !== 304;
  // Bytes are copied, so that a caller who changes them does not change the next answer.
  const body = bytes ? new Uint8Array(bytes) : new TextEncoder().encode(text ?? JSON.stringify(json));
  return { status, headers, body: hasBody ? body : new Uint8Array(), delay };
}
