import { HttpHeaders, type HttpRequest, type HttpResponse } from '@stopline/core';
import type { Dispatcher } from 'undici';
import { codingsOf, Decompressor } from './decompressor.ts';
import { bufferSink, type Sink, type Source, streamSink } from './sinks.ts';

type Controller = Dispatcher.DispatchController;
type ParsedHeaders = Record<string, string | string[] | undefined>;

const NO_BODY = new Uint8Array();

/** undici's handler for one request: it turns the events of an answer into an `HttpResponse`. */
export class Exchange implements Dispatcher.DispatchHandler, Source {
  readonly #request: HttpRequest;
  readonly #resolve: (response: HttpResponse) => void;
  readonly #reject: (error: Error) => void;
  #controller: Controller | undefined;
  #sink: Sink | undefined;
  #error: Error | undefined;
  /** Bytes that were announced and have not come. undici checks this for HTTP/1.1 alone. */
  #missing = 0;

  constructor(
    request: HttpRequest,
    resolve: (response: HttpResponse) => void,
    reject: (error: Error) => void,
  ) {
    this.#request = request;
    this.#resolve = resolve;
    this.#reject = reject;
    request.cancellation.subscribe((error) => this.abort(error));
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    // It was cancelled while it waited for a connection, and must not be sent now.
    if (this.#error) controller.abort(this.#error);
  }

  onResponseStart(_: Controller, status: number, parsed: ParsedHeaders): void {
    if (status < 200) return;
    const request = this.#request;
    const headers = HttpHeaders.received(entriesOf(parsed));
    const response: HttpResponse = {
      status,
      headers,
      body: NO_BODY,
      url: request.url,
      redirected: false,
      request,
    };
    const makeSink = (source: Source): Sink =>
      request.streaming && status < 300
        ? streamSink(response, source)
        : bufferSink(response, this.#resolve, this.#reject);

    if (request.method !== 'HEAD' && status !== 204 && status !== 304)
      this.#missing = Number(parsed['content-length']);
    const encoding = headers.get('content-encoding');
    const codings = encoding ? codingsOf(encoding) : undefined;
    this.#sink = codings?.length ? new Decompressor(codings, this, makeSink) : makeSink(this);
    if (response.stream) this.#resolve(response);
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    this.#missing -= chunk.length;
    if (chunk.length && this.#sink?.write(chunk) === false) controller.pause();
  }

  onResponseEnd(): void {
    try {
      if (this.#missing > 0) throw new Error(`${this.#missing} bytes are missing`);
      this.#sink?.end();
    } catch (error) {
      this.abort(error as Error);
    }
  }

  onResponseError(_: Controller, error: Error): void {
    this.#fail(error);
  }

  resume(): void {
    this.#controller?.resume();
  }

  abort(error: Error): void {
    this.#fail(error);
    this.#controller?.abort(error);
  }

  #fail(error: Error): void {
    if (this.#error) return;
    this.#error = error;
    if (this.#sink) this.#sink.fail(error);
    else this.#reject(error);
    this.#sink = undefined;
  }
}

function entriesOf(parsed: ParsedHeaders): [string, string][] {
  const entries: [string, string][] = [];
  for (const name in parsed) {
    const value = parsed[name];
    if (typeof value === 'string') entries.push([name, value]);
    else for (const one of value ?? []) entries.push([name, one]);
  }
  return entries;
}
