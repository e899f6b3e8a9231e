import type { RequestError } from '../errors/request-error.ts';
import type { HttpRequest } from '../http/messages.ts';
import { Listeners } from './listeners.ts';

/** Picks calls for `cancelAll`: by a tag, or by a test of the request. */
export type CallFilter = string | { tag: string } | ((request: HttpRequest) => boolean);

interface Member {
  readonly request: HttpRequest;
  cancel(): void;
}

/** The calls under way of a manager and of those derived from it, and who listens to their failures. */
export class CallGroup {
  readonly #parent: CallGroup | undefined;
  readonly #calls = new Set<Member>();
  readonly #listeners = new Listeners<[RequestError, HttpRequest]>();

  constructor(parent?: CallGroup) {
    this.#parent = parent;
  }

  add(call: Member): void {
    this.#calls.add(call);
    this.#parent?.add(call);
  }

  delete(call: Member): void {
    this.#calls.delete(call);
    this.#parent?.delete(call);
  }

  cancelAll(filter?: CallFilter): void {
    const tag = typeof filter === 'object' ? filter.tag : filter;
    const picks = (request: HttpRequest): boolean =>
      typeof filter === 'function'
        ? filter(request)
        : [request.options.tag ?? []].flat().includes(tag as string);
    // The newest first, so that none is sent in the place that an older one has just left.
    for (const call of [...this.#calls].reverse())
      if (filter === undefined || picks(call.request)) call.cancel();
  }

  onFailure(listener: (error: RequestError, request: HttpRequest) => void): () => void {
    return this.#listeners.subscribe(listener);
  }

  report(error: RequestError, request: HttpRequest): void {
    if (error.kind === 'cancelled' || request.options.reportFailure === false) return;
    this.#listeners.emit([error, request], request);
    this.#parent?.report(error, request);
  }
}
