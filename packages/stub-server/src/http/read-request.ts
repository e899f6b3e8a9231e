import type { IncomingMessage } from 'node:http';
import { HttpHeaders } from '@stopline/core';

export const NO_BODY = new Uint8Array();

export function headersOf({ rawHeaders }: IncomingMessage): HttpHeaders {
  const pairs: [string, string][] = [];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = rawHeaders[at] as string;
    if (name[0] !== ':') pairs.push([name.toLowerCase(), rawHeaders[at + 1] as string]);
  }
  return HttpHeaders.received(pairs);
}

/** `undefined` if the host or the target is none that a URL can have. */
export function urlOf(request: IncomingMessage): URL | undefined {
  // Vite takes its base off `url`.
  const target = (request as { originalUrl?: string }).originalUrl ?? request.url ?? '';
  const host = `${request.headers.host ?? request.headers[':authority'] ?? 'localhost'}`;
  if (target[0] !== '/' || !host || /[/\\?#@\s]/.test(host)) return;
  try {
    return new URL(`${'encrypted' in request.socket ? 'https' : 'http'}://${host}${target}`);
  } catch {
    return undefined;
  }
}

/**
 * Reads a body and puts it back, so that a later middleware can still read it. Gives `undefined` as soon as it is
 * known to be over the limit.
 */
export function peekBody(
  request: IncomingMessage,
  limit: number,
): Uint8Array | undefined | Promise<Uint8Array | undefined> {
  const length = Number(request.headers['content-length']);
  const mayHaveBody =
    request.httpVersionMajor > 1
      ? !/^(GET|HEAD)$/.test(request.method ?? '')
      : 'transfer-encoding' in request.headers;
  if (length > limit) return undefined;
  if (length === 0 || (!length && !mayHaveBody) || request.readableEnded) return NO_BODY;

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const finish = (): void => {
      request.off('readable', read).off('end', finish).off('error', reject);
      const body = Buffer.concat(chunks);
      // The stream ends only if it is still empty on the next tick.
      if (size && !request.readableEnded) request.unshift(body);
      // Copied, since a small buffer is a part of a pool that holds other requests' bytes.
      resolve(size > limit ? undefined : new Uint8Array(body));
    };
    const read = (): void => {
      for (let chunk = request.read(); chunk; chunk = request.read()) {
        chunks.push(chunk);
        size += chunk.length;
      }
      if (size > limit || size === length || request.complete) finish();
    };
    request.on('readable', read).on('end', finish).on('error', reject);
  });
}
