import type { Transform } from 'node:stream';

/** Up to these sizes a body is checked in one go, which costs a fraction of setting up a stream. */
const MAX_HELD = 32 * 1024;
const AT_ONCE = { maxOutputLength: 512 * 1024 };

type Codec = [stream: () => Transform, whole: (body: Uint8Array, options: typeof AT_ONCE) => unknown];

function codecOf(encoding: string, firstByte: number): Codec {
  // Not an import, which a bundler for an edge runtime would try to follow.
  const zlib = process.getBuiltinModule('node:zlib');
  if (encoding === 'br') return [zlib.createBrotliDecompress, zlib.brotliDecompressSync];
  if (encoding !== 'deflate') return [zlib.createGunzip, zlib.gunzipSync];
  return (firstByte & 0x0f) === 8
    ? [zlib.createInflate, zlib.inflateSync]
    : [zlib.createInflateRaw, zlib.inflateRawSync];
}

/** Decompresses a copy of a body, only to learn whether it is whole. */
export class CompressionCheck {
  readonly #encoding: string;
  readonly #held: Uint8Array[] = [];
  #size = 0;
  #stream: Transform | undefined;

  constructor(encoding: string) {
    this.#encoding = encoding;
  }

  write(chunk: Uint8Array): void {
    this.#size += chunk.length;
    if (this.#stream) this.#stream.write(chunk);
    else if (this.#held.push(chunk) && this.#size > MAX_HELD) this.#startStream();
  }

  end(done: (error?: Error | null) => void): void {
    if (!this.#stream && this.#isWholeAtOnce()) {
      done();
      return;
    }
    const stream = this.#stream ?? this.#startStream();
    if (stream.destroyed) done(stream.errored);
    else stream.on('close', () => done(stream.errored)).end();
  }

  cancel(): void {
    this.#stream?.destroy();
  }

  #codec(): Codec {
    return codecOf(this.#encoding, this.#held[0]?.[0] ?? 0);
  }

  #isWholeAtOnce(): boolean {
    try {
      if (this.#size) this.#codec()[1](Buffer.concat(this.#held), AT_ONCE);
      return true;
    } catch {
      // Too large, or damaged: the stream will tell which.
      return false;
    }
  }

  #startStream(): Transform {
    const stream = this.#codec()[0]();
    this.#stream = stream.on('error', () => {}).resume();
    for (const chunk of this.#held.splice(0)) stream.write(chunk);
    return stream;
  }
}
