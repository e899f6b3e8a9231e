import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Sink, Source } from './sinks.ts';

interface Codec {
  stream(): Transform;
  whole(body: Uint8Array, options: { maxOutputLength: number }): Uint8Array;
}

const gzip: Codec = { stream: zlib.createGunzip, whole: zlib.gunzipSync };
const rawDeflate: Codec = { stream: zlib.createInflateRaw, whole: zlib.inflateRawSync };
const { createZstdDecompress, zstdDecompressSync } = zlib as unknown as Record<string, never>;

/** `undefined` for a coding that we know to be one, and cannot undo. */
const CODECS = new Map<string, Codec | undefined>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', { stream: zlib.createInflate, whole: zlib.inflateSync }],
  ['br', { stream: zlib.createBrotliDecompress, whole: zlib.brotliDecompressSync }],
  [
    'zstd',
    createZstdDecompress && zstdDecompressSync && { stream: createZstdDecompress, whole: zstdDecompressSync },
  ],
  ['compress', undefined],
  ['x-compress', undefined],
]);

/** Each coding costs a decompressor, and no real server stacks more. */
const MAX_CODINGS = 5;
/** The most that is decompressed in one go, during which nothing else runs. */
const MAX_AT_ONCE = 512 * 1024;

/** The codings to undo, outermost first. Servers also put words such as `UTF-8` here, which mean none. */
export function codingsOf(header: string): string[] {
  return header
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => CODECS.has(name))
    .reverse();
}

const unreadable = (message: string): Error => Object.assign(new Error(message), { code: 'Z_UNSUPPORTED' });

/** Stands between a source and a sink. Unlike undici's own, it refuses a compressed body that ends early. */
export class Decompressor implements Sink, Source {
  readonly #codings: string[];
  readonly #source: Source;
  readonly #sink: Sink;
  /** What came with the first read. If that is all, it is decompressed at once, several times as fast. */
  #held: Uint8Array[] = [];
  #streams: Transform[] | undefined;

  constructor(codings: string[], source: Source, makeSink: (source: Source) => Sink) {
    this.#codings = codings;
    this.#source = source;
    this.#sink = makeSink(this);
  }

  write(chunk: Uint8Array): boolean {
    if (this.#streams) return this.#streams[0]?.write(chunk) ?? true;
    if (chunk.length && this.#held.push(chunk) === 1) queueMicrotask(() => this.#startStreams());
    return true;
  }

  end(): void {
    if (!this.#streams) {
      const whole = this.#held.length ? this.#decompressHeld() : new Uint8Array();
      if (whole) {
        this.#streams = [];
        if (whole.length) this.#sink.write(whole);
        this.#sink.end();
      }
    }
    this.#startStreams();
    this.#streams?.[0]?.end();
  }

  fail(error: Error): void {
    for (const stream of this.#streams ?? []) stream.destroy();
    this.#streams = [];
    this.#sink.fail(error);
  }

  resume(): void {
    this.#streams?.at(-1)?.resume();
  }

  abort(error: Error): void {
    this.#source.abort(error);
  }

  #codecs(): Codec[] {
    if (this.#codings.length > MAX_CODINGS) throw unreadable(`it has more than ${MAX_CODINGS} codings`);
    return this.#codings.map((name, index) => {
      // Some servers leave out the zlib header that `deflate` should have.
      if (name === 'deflate' && index === 0 && ((this.#held[0]?.[0] ?? 0) & 0x0f) !== 8) return rawDeflate;
      const codec = CODECS.get(name);
      if (!codec) throw unreadable(`this runtime cannot read ${name}`);
      return codec;
    });
  }

  #decompressHeld(): Uint8Array | undefined {
    try {
      const options = { maxOutputLength: MAX_AT_ONCE };
      return this.#codecs().reduce<Uint8Array>(
        (body, codec) => codec.whole(body, options),
        Buffer.concat(this.#held),
      );
    } catch {
      // Too large, or damaged: the streams will tell which.
      return undefined;
    }
  }

  #startStreams(): void {
    if (this.#streams) return;
    try {
      const streams = this.#codecs().map((codec) => codec.stream().on('error', (error) => this.abort(error)));
      const last = streams.reduce((from, to) => from.pipe(to));
      this.#streams = streams;
      last.on('data', (chunk: Uint8Array) => this.#pass(last, chunk)).on('end', () => this.#sink.end());
      streams[0]?.on('drain', () => this.#source.resume());
      for (const chunk of this.#held.splice(0)) this.write(chunk);
    } catch (error) {
      this.abort(error as Error);
    }
  }

  #pass(from: Transform, chunk: Uint8Array): void {
    try {
      if (!this.#sink.write(chunk)) from.pause();
    } catch (error) {
      this.abort(error as Error);
    }
  }
}
