import type { StubEntry } from '../entry.ts';
import type { ReceivedRequest } from '../request.ts';

const MAX_BYTES = 64 * 1024 * 1024;

interface LoggedCall {
  call: ReceivedRequest;
  entry: StubEntry | undefined;
}

/** The latest calls, bounded in number and in the bytes of their bodies. */
export class CallLog {
  /** How many calls are no longer held. */
  dropped = 0;
  #ring: (LoggedCall | undefined)[] = [];
  #total = 0;
  #bytes = 0;

  constructor(readonly limit: number) {}

  get all(): LoggedCall[] {
    return Array.from(
      { length: this.#total - this.dropped },
      (_, at) => this.#ring[(this.dropped + at) % this.limit] as LoggedCall,
    );
  }

  push(call: ReceivedRequest, entry: StubEntry | undefined): void {
    const isFull = (): boolean =>
      this.#total - this.dropped >= this.limit || this.#bytes + call.body.length > MAX_BYTES;
    while (this.dropped < this.#total && isFull()) {
      const at = this.dropped++ % this.limit;
      this.#bytes -= (this.#ring[at] as LoggedCall).call.body.length;
      this.#ring[at] = undefined;
    }
    if (this.limit) {
      this.#ring[this.#total % this.limit] = { call, entry };
      this.#bytes += call.body.length;
    } else {
      this.dropped++;
    }
    this.#total++;
  }

  clear(): void {
    this.#ring = [];
    this.dropped = this.#total = this.#bytes = 0;
  }
}
