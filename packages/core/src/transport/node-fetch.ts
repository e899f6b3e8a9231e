import type { Transform } from 'node:stream';

/** The part of undici's dispatch interface that Node's `fetch` speaks, up to undici 7. */
interface Handler {
  onHeaders(status: number, rawHeaders: Uint8Array[], ...rest: unknown[]): unknown;
  onData(chunk: Uint8Array): unknown;
  onComplete(trailers: unknown): void;
  onError(error: Error): void;
}

interface Dispatcher {
  dispatch(options: { method: string }, handler: Handler): boolean;
  readonly isMockActive?: boolean;
}

const globalDispatcher = (): Dispatcher => Reflect.get(globalThis, Symbol.for('undici.globalDispatcher.1'));

const [major = 0, minor = 0] = (process.versions.undici ?? '').split('.').map(Number);
const speaksHandler = major <= 7 && !process.versions.bun && !process.versions.deno;
const readsZstd = major === 7 && minor >= 11;

/**
 * Node's `fetch` gives part of a body as if it were whole in two cases: a compressed body that ends early,
 * and, in undici 6, a chunked one cut off under `Connection: close`. This one watches the bytes on their way
 * from the global dispatcher, changes none, and turns both cases into errors.
 */
export function strictFetch(request: Request, init: RequestInit): Promise<Response> {
  if (!speaksHandler) return fetch(request, init);
  const dispatcher: Dispatcher = {
    dispatch: (options, handler) =>
      globalDispatcher().dispatch(options, watch(handler, options.method, init.signal)),
    isMockActive: globalDispatcher()?.isMockActive,
  };
  return fetch(request, { ...init, dispatcher } as RequestInit);
}

function watch(handler: Handler, method: string, signal: RequestInit['signal']): Handler {
  const { onHeaders, onData, onComplete, onError } = handler;
  let encoding = '';
  let closing = false;
  let check: Transform | undefined;

  const watching: Handler = {
    ...handler,
    onHeaders(status, rawHeaders, ...rest) {
      const header = (name: string): string => {
        const at = rawHeaders.findIndex(
          (raw, i) => !(i % 2) && raw.length === name.length && `${raw}`.toLowerCase() === name,
        );
        return at < 0 ? '' : `${rawHeaders[at + 1]}`.toLowerCase();
      };
      encoding = header('content-encoding').split(',').pop()?.trim() ?? '';
      const hasBody = method !== 'HEAD' && status !== 204 && status !== 304;
      if (hasBody && (/^(x-)?compress$/.test(encoding) || (encoding === 'zstd' && !readsZstd))) {
        // `fetch` would hand over the compressed bytes as if they were the body.
        throw Object.assign(new Error(`this runtime cannot read ${encoding}`), { code: 'Z_UNSUPPORTED' });
      }
      closing = header('transfer-encoding').includes('chunked') && header('connection').includes('close');
      return onHeaders.call(this, status, rawHeaders, ...rest);
    },
    onData(chunk) {
      if (encoding && chunk.length) {
        // What is damaged, and not merely short, `fetch` reports by itself.
        check = decompressor(encoding, chunk)
          ?.on('error', () => {})
          .resume();
        encoding = '';
        signal?.addEventListener('abort', () => check?.destroy());
      }
      check?.write(chunk);
      return onData.call(this, chunk);
    },
    onComplete(trailers) {
      // The only sign that the last chunk never came: the socket's end made this call, and not the parser.
      if (closing && /onMessageComplete.*\n\s+at (TLS)?Socket\./.test(new Error().stack ?? '')) {
        return this.onError(
          Object.assign(new Error('the last chunk is missing'), { code: 'UND_ERR_SOCKET' }),
        );
      }
      const pending = check;
      if (!pending || pending.destroyed) return onComplete.call(this, trailers);
      pending.on('close', () =>
        pending.errored ? onError.call(this, pending.errored) : onComplete.call(this, trailers),
      );
      pending.end();
    },
    onError(error) {
      check?.destroy();
      onError.call(this, error);
    },
  };
  return watching;
}

function decompressor(encoding: string, [first = 0]: Uint8Array): Transform | undefined {
  // Not an import, which bundlers for the browser would try to follow.
  const zlib = process.getBuiltinModule('node:zlib');
  if (encoding === 'gzip' || encoding === 'x-gzip') return zlib.createGunzip();
  if (encoding === 'deflate') return (first & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  if (encoding === 'br') return zlib.createBrotliDecompress();
}
