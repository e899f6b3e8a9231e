import { HttpHeaders, type HttpRequest, secretsOf } from '@stopline/core';
import { isSecretName } from '@stopline/core/shared';

/** Those of one connection (RFC 9111, section 3.1), and the age, which is worked out anew. */
const NOT_STORED = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|age)$/;
const TOKEN_FIELD =
  /"((access|refresh|id|auth|session)_?)?token"\s*:\s*"[^"]|"(api_?key|client_?secret|password)"\s*:\s*"[^"]/i;
const MIN_SECRET_LENGTH = 6;

/** The headers to keep, which include no cookie and no other credential. */
export function storableHeaders(headers: HttpHeaders): [string, string][] {
  const listed = (headers.get('connection') ?? '').toLowerCase().split(/\s*,\s*/);
  return [...headers].filter(
    ([name]) => !NOT_STORED.test(name) && !listed.includes(name) && !isSecretName(name),
  );
}

/** The stored headers as a 304 updates them (RFC 9111, section 3.2). */
export function updatedHeaders(stored: [string, string][], fresh: HttpHeaders): HttpHeaders {
  const updates = [...fresh].filter(
    ([name]) => !/^content-(length|encoding|range|md5|digest)$|^transfer-encoding$/.test(name),
  );
  // The old date would make the answer old again at once.
  return HttpHeaders.received([
    ...stored.filter(([name]) => name !== 'date' && !updates.some(([other]) => other === name)),
    ...updates,
  ]);
}

/** Whether an answer echoes a credential of its request, or issues a token. */
export function holdsCredential(
  request: HttpRequest,
  headers: [string, string][],
  body: Uint8Array,
): boolean {
  const cookies = request.headers.get('cookie')?.match(/(?<==)[^;]{16,}/g) ?? [];
  const secrets = [...secretsOf(request), ...cookies].filter((secret) => secret.length >= MIN_SECRET_LENGTH);
  const isMedia = headers.some(
    ([name, value]) => name === 'content-type' && /^(image|audio|video|font)\//i.test(value),
  );
  const text = headers.join() + (isMedia ? '' : new TextDecoder().decode(body));
  return (
    secrets.some((secret) => text.includes(secret)) ||
    (/^[\s\ufeff]*[[{]/.test(text.slice(headers.join().length, headers.join().length + 100)) &&
      TOKEN_FIELD.test(text))
  );
}

/** Passes a stream on, and hands over a copy once it has ended, unless that grew past the limit. */
export function copying(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  onWhole: (body: Uint8Array) => Promise<void>,
): ReadableStream<Uint8Array> {
  let chunks: Uint8Array[] = [];
  let size = 0;
  return stream.pipeThrough(
    new TransformStream({
      transform(chunk, controller) {
        size += chunk.length;
        if (size <= limit) chunks.push(new Uint8Array(chunk));
        else chunks = [];
        controller.enqueue(chunk);
      },
      async flush() {
        if (size <= limit) await onWhole(new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer()));
      },
    }),
  );
}
