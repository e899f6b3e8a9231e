import { toTransportError } from '../errors/transport-error.ts';
import type { Deadline } from '../model/deadline.ts';
import type { HttpRequest, HttpResponse, Transport } from '../model/messages.ts';
import { RequestError } from '../model/request-error.ts';
import { isBytes } from '../platform/bytes.ts';
import { createStream } from '../platform/streams.ts';
import { encodeUtf8 } from '../platform/text.ts';
import { isStream } from '../platform/type-checks.ts';
import { downloadProgress } from '../transport/body-collector.ts';

type Bytes = ReadableStream<Uint8Array>;

const SILENCE = ' of silence';
const claimed = new WeakSet<Bytes>();

/** Makes sure that a stream is sent once only. A second attempt would carry an empty or partial body. */
export function claimBody(request: HttpRequest): void {
  const { body } = request;
  if (!isStream(body)) return;
  if (claimed.has(body) || body.locked) {
    const reason =
      'the body is a stream that was already read, so it cannot be replayed: pass a Blob or bytes';
    throw new RequestError(request, 'encoding', reason);
  }
  claimed.add(body);
}

/** Sends a request with a stream in either direction. There `timeout` limits silence, not the whole. */
export async function sendStreaming(
  request: HttpRequest,
  transport: Transport,
  deadline: Deadline,
): Promise<HttpResponse> {
  const { body } = request;
  const response = await transport(
    isStream(body) ? { ...request, body: watchUpload(request, body, deadline) } : request,
  );
  if (response.stream) {
    deadline.pause();
    response.stream = watchDownload(response, response.stream, deadline);
  }
  return response;
}

function watchUpload(request: HttpRequest, source: Bytes, deadline: Deadline): Bytes {
  const reader = source.getReader();
  deadline.subscribe((error) => reader.cancel(error).catch(() => {}));
  return createStream({
    async pull(controller) {
      try {
        const { done, value }: ReadableStreamReadResult<unknown> = await reader.read();
        // A cancelled source reads as ended, which would send half a body as if it were whole.
        if (deadline.error) throw deadline.error;
        deadline.restart(SILENCE);
        if (done) controller.close();
        else if (typeof value === 'string') controller.enqueue(encodeUtf8(value));
        else if (isBytes(value)) controller.enqueue(value);
        else throw new TypeError('a chunk is neither bytes nor text');
      } catch (cause) {
        deadline.cancel(new RequestError(request, 'encoding', 'the body stream failed', { cause }));
        throw deadline.error;
      }
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

function watchDownload(response: HttpResponse, source: Bytes, deadline: Deadline): Bytes {
  const { request } = response;
  const reader = source.getReader();
  const progress = downloadProgress(response);
  let loaded = 0;
  const close = (reason?: unknown): void => {
    deadline.release();
    reader.cancel(reason).catch(() => {});
  };

  return createStream({
    start(controller) {
      deadline.subscribe((error) => {
        controller.error(error);
        close(error);
      });
    },
    async pull(controller) {
      // The clock runs only while we wait for the server, so a slow reader is no silence.
      deadline.restart(SILENCE);
      const { done, value } = await reader.read().catch((error: unknown) => {
        deadline.cancel(toTransportError(request, error, true));
        throw deadline.error;
      });
      deadline.pause();
      if (deadline.error) return;
      loaded += value?.length ?? 0;
      progress?.(loaded, done);
      if (!done) return controller.enqueue(value);
      deadline.release();
      controller.close();
    },
    cancel: close,
  });
}
