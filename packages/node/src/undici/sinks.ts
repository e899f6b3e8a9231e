import { BodyCollector, type HttpResponse } from '@stopline/core';

/** Where the chunks of a body go. */
export interface Sink {
  /** Gives `false` to ask for a pause. May throw to refuse the body. */
  write(chunk: Uint8Array): boolean;
  end(): void;
  fail(error: Error): void;
}

/** Where they come from. */
export interface Source {
  resume(): void;
  abort(error: Error): void;
}

/** Gathers the whole body, and only then gives the response. */
export function bufferSink(
  response: HttpResponse,
  resolve: (response: HttpResponse) => void,
  reject: (error: Error) => void,
): Sink {
  const collector = new BodyCollector(response);
  return {
    write(chunk) {
      collector.push(chunk);
      return true;
    },
    end() {
      response.body = collector.finish();
      resolve(response);
    },
    fail: (error) => reject(collector.failure(error)),
  };
}

/** Gives the response a stream, which takes from the source only as fast as it is read. */
export function streamSink(response: HttpResponse, source: Source): Sink {
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  response.stream = new ReadableStream<Uint8Array>(
    {
      start(given) {
        controller = given;
      },
      pull: () => source.resume(),
      cancel() {
        controller = undefined;
        source.abort(new Error('the stream was cancelled'));
      },
    },
    new ByteLengthQueuingStrategy({ highWaterMark: 64 * 1024 }),
  );
  return {
    write({ buffer, byteOffset, length }) {
      controller?.enqueue(new Uint8Array(buffer, byteOffset, length));
      return (controller?.desiredSize ?? 0) > 0;
    },
    end: () => controller?.close(),
    fail: (error) => controller?.error(error),
  };
}
