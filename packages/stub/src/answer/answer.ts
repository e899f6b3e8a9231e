import { type HeadersInput, HttpHeaders } from '@stopline/core';
import { refuseStrayKeys } from '../keys.ts';
import type { StubRequest } from '../request.ts';
import { cut, drip, type StubFault } from './faults.ts';
import { readStubFile } from './file.ts';
import { toJson } from './json.ts';

/** What a stub answers. It takes at most one of `json`, `text`, `bytes` and `file`. */
export interface StubAnswer {
  /** 200 by default. */
  status?: number;
  headers?: HeadersInput;
  json?: unknown;
  text?: string;
  bytes?: Uint8Array;
  /** A path inside the stubs' `folder`. It is read for each request, and its extension gives the content type. */
  file?: string;
  /** Milliseconds to wait before answering. */
  delay?: number;
  fault?: StubFault;
}

/** Works out an answer from the request. The body of a `Response` is streamed. */
export type StubHandler<Params = Record<string, string>> = (
  request: StubRequest<Params>,
) => StubAnswer | Response | Promise<StubAnswer | Response>;

/** An answer that is ready for an adapter to send. */
export interface StubReply {
  status: number;
  headers: HttpHeaders;
  /** The bytes are shared between replies, and not to be changed. A stream that fails is a body cut off. */
  body: Uint8Array | ReadableStream<Uint8Array>;
  /** Milliseconds to wait first. */
  delay: number;
  /** If set, nothing is sent: the connection is reset, or left open. */
  fault: 'reset' | 'hang' | undefined;
}

/** Gives the reply to one request. */
export type Responder = (request: StubRequest, folder: string) => StubReply | Promise<StubReply>;

const KEYS = ['status', 'headers', 'json', 'text', 'bytes', 'file', 'delay', 'fault'];
const FAULTS: unknown[] = [undefined, 'reset', 'hang', 'cut', 'drip'];
const EMPTY = new Uint8Array();

/** Checks a fixed answer and encodes it once, so that a fault in it shows where it was added. */
export function toResponder(answer: StubAnswer | StubHandler): Responder {
  if (answer instanceof Response)
    throw new TypeError('a Response can be read only once: return it from a function');
  if (typeof answer !== 'function') return prepare(answer, true);
  return async (request, folder) => {
    const made = await answer(request);
    return made instanceof Response ? fromResponse(made, request) : prepare(made, false)(request, folder);
  };
}

function prepare(answer: StubAnswer, isFixed: boolean): Responder {
  check(answer);
  const { status = 200, json, text, bytes, file, delay = 0, fault } = answer;
  const headers = framed(new HttpHeaders(answer.headers), !!(bytes ?? file));
  const type = json !== undefined ? 'application/json' : text !== undefined ? 'text/plain' : undefined;
  const given = headers.get('content-type') ?? type ?? (bytes && 'application/octet-stream');
  // Text goes out as UTF-8, whatever charset a copied header names. JSON has no other.
  const needsCharset =
    type && given && /^text\/|charset=(?!"?utf-8)/i.test(given) && !/charset="?utf-8/i.test(given);
  if (given)
    headers.set(
      'content-type',
      needsCharset ? `${given.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8` : given,
    );

  const reply = ({ method }: StubRequest, whole: Uint8Array, own: HttpHeaders): StubReply => {
    if (hasLength(status) && (method !== 'HEAD' || whole.length))
      own.set('content-length', `${whole.length}`);
    let body: StubReply['body'] = hasBody(method, status) ? whole : EMPTY;
    if (fault === 'cut') body = cut(body);
    else if (fault === 'drip' || typeof fault === 'object') body = drip(body, fault);
    return {
      status,
      headers: own,
      body,
      delay,
      fault: fault === 'reset' || fault === 'hang' ? fault : undefined,
    };
  };
  if (file === undefined) {
    const body = bytes ? new Uint8Array(bytes) : new TextEncoder().encode(text ?? toJson(json));
    return (request) => reply(request, body, headers.clone());
  }
  return async (request, folder) => {
    const own = headers.clone();
    const body = await readStubFile(file, folder, own);
    if (body instanceof Uint8Array) return reply(request, body, own);
    // A name that was made from the request may be wrong through no fault of the stub's.
    if (isFixed) throw new Error(body.error);
    return prepare({ status: body.status, json: { error: body.error }, delay }, true)(request, folder);
  };
}

const hasLength = (status: number): boolean => status !== 204 && status !== 304;
const hasBody = (method: string, status: number): boolean =>
  method !== 'HEAD' && hasLength(status) && status !== 205;

/** Drops the headers that tell how some other body was sent, which come along when headers are copied. */
function framed(headers: HttpHeaders, keepsEncoding: boolean): HttpHeaders {
  headers.delete('transfer-encoding');
  if (!keepsEncoding) headers.delete('content-encoding');
  return headers;
}

function fromResponse({ status, headers, body }: Response, { method }: StubRequest): StubReply {
  // `fetch` has decompressed the body of one that it gave.
  const own = framed(HttpHeaders.received(headers), false);
  own.delete('content-length');
  const isSent = body && hasBody(method, status);
  if (!isSent) body?.cancel().catch(() => {});
  // `Response.error()` stands for a failure of the network.
  return { status, headers: own, body: isSent ? body : EMPTY, delay: 0, fault: status ? undefined : 'reset' };
}

function check(answer: StubAnswer): void {
  if (!answer || typeof answer !== 'object' || Array.isArray(answer) || 'then' in answer) {
    throw new TypeError('a stub must answer with an object, such as { json }');
  }
  // The likeliest slip is to return the JSON value itself.
  refuseStrayKeys(answer, KEYS, "a stub's answer");
  const { status = 200, json, text, bytes, file, delay = 0, fault } = answer;
  const isTime = (ms: unknown): boolean => Number.isFinite(ms) && (ms as number) >= 0;
  const faults: [boolean, string][] = [
    [!Number.isInteger(status) || status < 200 || status > 599, `a stub cannot answer with status ${status}`],
    [
      [json, text, bytes, file].filter((body) => body !== undefined).length > 1,
      "a stub's answer takes only one of json, text, bytes and file",
    ],
    [
      typeof json === 'function' || json instanceof Promise,
      'json takes a value: make the whole answer a function',
    ],
    [text !== undefined && typeof text !== 'string', 'text takes a string'],
    [file !== undefined && typeof file !== 'string', 'file takes a path'],
    [bytes !== undefined && bytes?.BYTES_PER_ELEMENT !== 1, 'bytes takes a Uint8Array'],
    [!isTime(delay), `delay takes milliseconds, not ${delay}`],
    [
      !FAULTS.includes(fault) && !isTime((fault as { drip?: number } | null)?.drip),
      'fault takes reset, hang, cut, drip or { drip: milliseconds }',
    ],
  ];
  const [, message] = faults.find(([isWrong]) => isWrong) ?? [];
  if (message) throw new TypeError(message);
}
