import type { RecordedExchange } from './har-entry.ts';

/** The latest exchanges, bounded in number and in the bytes of their bodies. */
export class ExchangeList {
  /** How many are no longer held. */
  dropped = 0;
  readonly #sizes = new Map<RecordedExchange, number>();
  #totalBytes = 0;

  constructor(
    readonly maxEntries: number,
    readonly maxTotalBytes: number,
  ) {}

  has(exchange: RecordedExchange): boolean {
    return this.#sizes.has(exchange);
  }

  /** Adds an exchange, or counts its bytes again. */
  put(exchange: RecordedExchange): void {
    const size = (exchange.request.body?.bytes?.length ?? 0) + (exchange.response?.body.bytes?.length ?? 0);
    this.#totalBytes += size - (this.#sizes.get(exchange) ?? 0);
    this.#sizes.set(exchange, size);
    for (const [oldest, bytes] of this.#sizes) {
      if (this.#sizes.size <= this.maxEntries && this.#totalBytes <= this.maxTotalBytes) break;
      this.#sizes.delete(oldest);
      this.#totalBytes -= bytes;
      this.dropped++;
    }
  }

  inOrder(): RecordedExchange[] {
    return [...this.#sizes.keys()].sort((a, b) => a.startedAt - b.startedAt);
  }

  clear(): void {
    this.#sizes.clear();
    this.#totalBytes = 0;
    this.dropped = 0;
  }
}
