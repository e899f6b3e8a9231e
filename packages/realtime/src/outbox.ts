import { type HttpRequest, RequestError } from '@stopline/core';
import type { Dialer } from './channel.ts';

const MAX_WAITING = 1000;
export const MAX_BUFFERED_BYTES = 64 * 1024 * 1024;

interface Letter {
  message: unknown;
  resolve(sent: unknown): void;
  reject(error: unknown): void;
}

/** Sends messages in order, and keeps those that come while there is no connection. */
export class Outbox {
  /** The call's request, once its input has been checked. */
  request: HttpRequest | undefined;
  readonly #dialer: Dialer;
  #waiting: Letter[] = [];
  #send: ((data: string | Uint8Array) => void) | undefined;
  /** Set while an async schema holds up the first letter. */
  #encoding: Promise<void> | undefined;
  #closed: { error: RequestError | undefined } | undefined;

  constructor(dialer: Dialer) {
    this.#dialer = dialer;
  }

  post(message: unknown): Promise<void> {
    const sent = new Promise<void>((resolve, reject) => {
      if (!this.#dialer.encode) throw new TypeError('An event stream only receives');
      if (this.#closed) throw this.unsent();
      if (this.#waiting.length >= MAX_WAITING)
        throw this.#error('limit', `${MAX_WAITING} messages wait to be sent already`);
      // What waits is copied, so that the caller can reuse its buffer.
      const kept = message instanceof Uint8Array && !this.#send ? new Uint8Array(message) : message;
      this.#waiting.push({
        message: kept,
        resolve,
        reject: (error) => {
          quietIfEnded();
          reject(error);
        },
      });
    });
    // The end of the connection is told in other ways, and need not be caught for each message.
    const quietIfEnded = (): void => void (this.#closed && sent.catch(() => {}));
    quietIfEnded();
    this.#flush();
    return sent;
  }

  /** What `first` sends, such as a renewed subscription, goes before what has waited. */
  open(send: ((data: string | Uint8Array) => void) | undefined, first: () => void): void {
    const earlier = this.#waiting.splice(0);
    first();
    this.#waiting.push(...earlier);
    this.#send = send;
    this.#flush();
  }

  pause(): void {
    this.#send = undefined;
  }

  afterEncoding(callback: () => void): void {
    if (this.#encoding) this.#encoding.then(() => this.afterEncoding(callback));
    else callback();
  }

  close(error: RequestError | undefined): void {
    this.#closed = { error };
    for (const { reject } of this.#waiting.splice(0)) reject(this.unsent());
  }

  unsent(): Error {
    return this.#closed?.error ?? this.#error('cancelled', 'the connection is closed');
  }

  #error(kind: RequestError['kind'], reason: string): Error {
    return this.request ? new RequestError(this.request, kind, reason) : new Error(reason);
  }

  #flush(): void {
    while (this.#send && !this.#encoding && this.#waiting.length) {
      const letter = this.#waiting.shift() as Letter;
      const request = this.request as HttpRequest;
      const fail = (cause: unknown): void =>
        letter.reject(
          cause instanceof RequestError
            ? cause
            : new RequestError(request, 'encoding', 'a message', { cause }),
        );
      const send = (data: string | Uint8Array): void => {
        if (this.#closed) letter.reject(this.unsent());
        else if (this.#send) letter.resolve(this.#send(data));
        else this.#waiting.unshift(letter);
      };
      try {
        const data = this.#dialer.encode?.(letter.message, request) as
          | string
          | Uint8Array
          | Promise<string | Uint8Array>;
        if (data instanceof Promise)
          this.#encoding = data
            .then(send)
            .catch(fail)
            .then(() => this.#resume());
        else send(data);
      } catch (error) {
        fail(error);
      }
    }
  }

  #resume(): void {
    this.#encoding = undefined;
    this.#flush();
  }
}
