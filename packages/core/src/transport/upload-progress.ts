import type { Deadline } from '../chain/deadline.ts';
import { harmlessly } from '../chain/observe.ts';
import { RequestError } from '../errors/request-error.ts';
import { toStream } from '../http/bytes.ts';
import type { HttpRequest } from '../http/messages.ts';

const CHUNK = 64 * 1024;
const LARGE = 1024 * 1024;

export function reportUpload(request: HttpRequest, loaded: number, total: number | undefined): void {
  // A large upload takes as long as it takes, and `timeout` limits its silence.
  if (!total || total > LARGE) (request.cancellation as Partial<Deadline>).restart?.(' of silence');
  harmlessly(request, 'onUploadProgress', () => request.options.onUploadProgress?.({ loaded, total }));
}

/**
 * For transports: the request with its body as a stream that tells `onUploadProgress` what was taken from
 * it. A known size stays in `Content-Length`.
 */
export function withUploadProgress(request: HttpRequest): HttpRequest {
  const source = request.body instanceof ReadableStream ? request.body : new Blob([request.body as BlobPart]);
  const headers = request.headers.clone();
  if (source instanceof Blob) headers.set('content-length', `${source.size}`);
  const total = Number(headers.get('content-length')) || undefined;
  const reader = (
    source instanceof Blob ? (source.stream?.() ?? toStream(request.body as Uint8Array)) : source
  ).getReader();
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;

  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        // To be asked for more shows that the last chunk was taken.
        if (loaded) reportUpload(request, loaded, total);
        while (!rest.length) {
          const { done, value } = await reader.read().catch((cause: Error) => {
            if (cause?.name !== 'NotReadableError') throw cause;
            throw new RequestError(request, 'encoding', 'the file has changed or gone since it was opened');
          });
          if (done && loaded !== total) reportUpload(request, loaded, loaded);
          if (done) return controller.close();
          rest = value;
        }
        const chunk = rest.subarray(0, CHUNK);
        rest = rest.subarray(CHUNK);
        loaded += chunk.length;
        controller.enqueue(chunk);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return { ...request, headers, body };
}
