import { readBlob } from '#runtime';
import type { Cancellation } from '../call/cancellation.ts';
import { convertKeys, keyCodec } from '../decode/keys.ts';
import { bytesIn } from '../http/bytes.ts';
import type { HttpBody, HttpRequest } from '../http/messages.ts';
import type { ResolvedOptions } from '../manager/options.ts';
import { encodePairs, flatten } from './fields.ts';
import { encodeMultipart } from './multipart.ts';

/** What the `body` option takes. An async iterable, such as a Node stream, is sent as a stream. */
export type BodyInput =
  HttpBody | ArrayBuffer | ArrayBufferView | URLSearchParams | FormData | AsyncIterable<Uint8Array | string>;

export const PLAIN_TEXT = 'text/plain;charset=UTF-8';

/** A Blob up to this size is read before the chain runs, so that plugins, stubs and curl logs see its bytes. */
const MAX_EAGER_BLOB = 1024 * 1024;

/** Encodes the body, once for all sends, and names its type unless the caller did. */
export function encodeBody(request: HttpRequest): Promise<void> | undefined {
  const { options, headers, method } = request;
  const { json, form, multipart, body: raw } = options;
  // `null` is a JSON value, and elsewhere means no body.
  const count = +(json !== undefined) + +(form != null) + +(multipart != null) + +(raw != null);
  if (!count) return;
  if (count > 1) throw new TypeError('a request takes only one of json, form, multipart and body');
  if (method === 'GET' || method === 'HEAD') throw new TypeError(`a ${method} request cannot have a body`);

  const [body, type] = encode(request);
  request.body = body;
  // A multipart body is unreadable without the boundary that only we know.
  if (type && (!headers.has('content-type') || type.startsWith('multipart/form-data; boundary=stopline'))) {
    headers.set('content-type', type);
  }
  // That of jsdom cannot be streamed.
  if (!(body instanceof Blob) || (body.size > MAX_EAGER_BLOB && 'stream' in body)) return;
  return readBlob(body).then((bytes) => {
    request.body = new Uint8Array(bytes);
  });
}

function encode({ options, cancellation }: HttpRequest): [body: HttpBody, type?: string] {
  const { json, body } = options;
  const rename = keyCodec(options)?.encode;
  const form = body instanceof URLSearchParams ? body : options.form;
  const multipart = body instanceof FormData ? body : options.multipart;

  if (json !== undefined) return [writeJson(json, options), 'application/json'];
  // What comes as `body` is sent as it is, without `keys`.
  if (form)
    return [encodePairs(flatten(form, body ? undefined : rename)), 'application/x-www-form-urlencoded'];
  if (multipart) return encodeMultipart(flatten(multipart, body ? undefined : rename));
  if (typeof body === 'string') return [body, PLAIN_TEXT];
  if (body instanceof Blob) return [body, body.type];
  if (body instanceof ReadableStream) {
    cancellation.subscribe((error) => body.locked || body.cancel(error).catch(() => {}));
    return [body];
  }
  // Bytes are copied, so that a replay is the same even if the caller reuses its buffer.
  const bytes = bytesIn(body);
  if (bytes) return [bytes.slice()];
  if (Symbol.asyncIterator in Object(body)) return [streamOf(body as NodeStream, cancellation)];
  throw new TypeError('body takes text, bytes, a Blob or a stream: use json or form for an object');
}

/** Writes a value as a request's `json` would be, with the `keys` and `stringifyJson` of these options. */
export function writeJson(json: unknown, options: Pick<ResolvedOptions, 'keys' | 'stringifyJson'>): string {
  const { stringifyJson } = options;
  const codec = keyCodec(options);
  // The round trip turns class instances into plain objects, whose keys can be converted. With the
  // user's own writer they are left alone, since they may be its big numbers.
  const value = codec
    ? convertKeys(stringifyJson ? json : JSON.parse(JSON.stringify(json)), codec.encode)
    : json;
  const text = (stringifyJson ?? JSON.stringify)(value);
  if (typeof text !== 'string') throw new TypeError('json cannot be written as JSON');
  return text;
}

type NodeStream = AsyncIterable<Uint8Array> & {
  on?(event: 'error', listener: () => void): void;
  destroy?(): void;
};

function streamOf(source: NodeStream, cancellation: Cancellation): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  const cancel = (): void => {
    source.destroy?.();
    chunks.return?.().catch(() => {});
  };
  // A Node stream that fails before its first read would end the process. That read gets the error anyway.
  source.on?.('error', () => {});
  cancellation.subscribe(cancel);
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel,
    },
    { highWaterMark: 0 },
  );
}
