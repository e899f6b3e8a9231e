import { Listeners } from '../../call/listeners.ts';
import { startLimit } from '../../call/timer.ts';
import { MAX_WAITING, WaitingRoom } from '../../call/waiting-room.ts';
import { harmlessly } from '../../chain/observe.ts';
import type { Plugin } from '../../chain/plugin.ts';
import { RequestError } from '../../errors/request-error.ts';
import type { HttpRequest } from '../../http/messages.ts';

/** Whether requests flow. */
export type LineState = 'open' | 'stopped';

/** A stop or a reopening, as `didChangeLine` sees it. */
export interface LineEvent {
  /** The id of the plugin that has the line. */
  line: string;
  state: LineState;
  /** How many requests wait. */
  waiting: number;
  /** Milliseconds since the line stopped. */
  duration: number;
  /** On reopening: whether the work failed. */
  failed: boolean;
}

/** The line of `stopTheLine` or `tokenRefresh`. */
export interface Line {
  readonly state: LineState;
  /** Calls the listener at each stop and reopening. Returns the way to unsubscribe. */
  subscribe(listener: (state: LineState) => void): () => void;
  /**
   * Stops the line at once, and reopens it when the work is done. If the work fails or outlasts `timeout`,
   * so do the waiting requests. Requests inside the work need `ignoreLine`.
   */
  stop<T>(
    work: (context: { signal: AbortSignal }) => T | Promise<T>,
    options?: { timeout?: number | false },
  ): Promise<T>;
}

export interface Failure {
  cause: unknown;
}

/** Plainer words for a failure with one of these causes. */
export const reasons = /* @__PURE__ */ new WeakMap<object, string>();

export const lineError = (request: HttpRequest, { cause }: Failure): RequestError =>
  new RequestError(request, 'line', reasons.get(cause as object) ?? 'the line could not be cleared', {
    cause,
  });

/** The state of a line: the work that holds it stopped, and the requests that wait. It knows no HTTP. */
export class WaitingLine implements Line {
  /** Grows with each stop, so that a request can tell whether one came since it passed. */
  stops = 0;
  readonly #id: string;
  readonly #timeout: number | false;
  readonly #waiters = new WaitingRoom();
  readonly #listeners = new Listeners<[LineState]>();
  /** The plugins that know of this stop, each with a request to report its faults against. */
  readonly #told = new Map<Plugin, HttpRequest>();
  #holds = 0;
  #stoppedAt = 0;

  constructor(id: string, timeout: number | false) {
    this.#id = id;
    this.#timeout = timeout;
  }

  get state(): LineState {
    return this.#holds ? 'stopped' : 'open';
  }

  // A field, so that it can be handed to `useSyncExternalStore` as it is.
  readonly subscribe: Line['subscribe'] = (listener) => this.#listeners.subscribe(listener);

  readonly stop: Line['stop'] = (work, { timeout = this.#timeout } = {}) => {
    const controller = new AbortController();
    return this.hold(
      () =>
        new Promise((resolve, reject) => {
          const timer = startLimit(timeout, () => {
            const error = new Error(
              `it was still stopped after ${timeout} ms. The usual cause is calling the outer manager from inside refresh or action, where it waits for itself: use the manager that they are given`,
            );
            reject(error);
            controller.abort(error);
          });
          (async () => work(controller))()
            .then(resolve, reject)
            .finally(() => clearTimeout(timer));
        }),
    );
  };

  /** Keeps the line stopped while the work runs, with no limit. Holds may overlap. */
  async hold<T>(work: () => Promise<T>): Promise<T> {
    let failure: Failure | undefined;
    this.stops++;
    if (!this.#holds++) {
      this.#stoppedAt = performance.now();
      this.#listeners.emit([this.state]);
    }
    try {
      return await work();
    } catch (cause) {
      failure = { cause };
      throw cause;
    } finally {
      this.#release(failure);
    }
  }

  /** Resolves when the line reopens. Rejects if the work fails or the request is cancelled. */
  wait(request: HttpRequest): Promise<void> {
    const isFull = this.#waiters.size >= MAX_WAITING;
    const waiting = this.#waiters.wait(request, isFull && `${MAX_WAITING} requests wait at the line already`);
    for (const plugin of request.options.plugins) {
      if (!plugin.didChangeLine || this.#told.has(plugin)) continue;
      this.#told.set(plugin, request);
      this.#tell(plugin, request, this.#event());
    }
    return waiting;
  }

  #release(failure: Failure | undefined): void {
    if (--this.#holds && !failure) return;
    const event = this.#event(failure);
    // In the order of the calls, which a refused request would otherwise lose to those behind it.
    const waiters = this.#waiters.drain().sort((a, b) => a.request.call.id - b.request.call.id);
    for (const { request, resolve, reject } of waiters)
      failure ? reject(lineError(request, failure)) : resolve();
    if (this.#holds) return;

    const told = [...this.#told];
    this.#told.clear();
    for (const [plugin, request] of told) this.#tell(plugin, request, event);
    this.#listeners.emit([this.state]);
  }

  #event(failure?: Failure): LineEvent {
    const duration = performance.now() - this.#stoppedAt;
    return { line: this.#id, state: this.state, waiting: this.#waiters.size, duration, failed: !!failure };
  }

  #tell(plugin: Plugin, request: HttpRequest, event: LineEvent): void {
    harmlessly(request, `didChangeLine of "${plugin.id}"`, () => plugin.didChangeLine?.(event));
  }
}
