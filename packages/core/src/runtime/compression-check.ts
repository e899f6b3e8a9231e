import type { Transform } from 'node:stream';

/** Up to these sizes a body is checked in one go, which costs a fraction of setting up a stream. */
const MAX_HELD = 32 * 1024;
const AT_ONCE = { maxOutputLength: 512 * 1024 };

type Codec = [stream: () => Transform, whole: (body: Uint8Array, options: typeof AT_ONCE) => Uint8Array];

function codecOf(coding: string, firstByte = 8): Codec {
  // Not an import, which a bundler for an edge runtime would try to follow.
  const zlib = process.getBuiltinModule('node:zlib');
  if (coding === 'br') return [zlib.createBrotliDecompress, zlib.brotliDecompressSync];
  if (coding === 'zstd')
    return [Reflect.get(zlib, 'createZstdDecompress'), Reflect.get(zlib, 'zstdDecompressSync')];
  if (coding !== 'deflate') return [zlib.createGunzip, zlib.gunzipSync];
  return (firstByte & 0x0f) === 8
    ? [zlib.createInflate, zlib.inflateSync]
    : [zlib.createInflateRaw, zlib.inflateRawSync];
}

/** Decompresses a copy of a body, only to learn whether it is whole. */
export class CompressionCheck {
  readonly #codings: string[];
  readonly #held: Uint8Array[] = [];
  #size = 0;
  #streams: Transform[] = [];
  #verdict: Promise<Error | undefined> | undefined;

  /** @param codings Outermost first. */
  constructor(codings: string[]) {
    this.#codings = codings;
  }

  write(chunk: Uint8Array): void {
    this.#size += chunk.length;
    if (this.#verdict) this.#streams[0]?.write(chunk);
    else if (this.#held.push(chunk) && this.#size > MAX_HELD) this.#startStreams();
  }

  end(done: (error?: Error) => void): void {
    if (!this.#verdict && !this.#isWholeAtOnce()) this.#startStreams();
    this.#streams[0]?.end();
    if (this.#verdict) this.#verdict.then(done);
    else done();
  }

  cancel(): void {
    for (const stream of this.#streams) stream.destroy();
  }

  #codecs(): Codec[] {
    return this.#codings.map((coding, index) => codecOf(coding, index ? undefined : this.#held[0]?.[0]));
  }

  #isWholeAtOnce(): boolean {
    try {
      if (this.#size)
        this.#codecs().reduce<Uint8Array>(
          (body, [, whole]) => whole(body, AT_ONCE),
          Buffer.concat(this.#held),
        );
      return true;
    } catch {
      // Too large, or damaged: the streams will tell which.
      return false;
    }
  }

  #startStreams(): void {
    this.#verdict = new Promise((resolve) => {
      this.#streams = this.#codecs().map(([make]) => make().on('error', resolve));
      this.#streams
        .reduce((from, to) => from.pipe(to))
        .on('end', resolve)
        .resume();
    });
    for (const chunk of this.#held.splice(0)) this.#streams[0]?.write(chunk);
  }
}
