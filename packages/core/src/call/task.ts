import type { RequestError } from '../errors/request-error.ts';
import type { CacheInfo } from '../http/cache.ts';
import type { HttpHeaders } from '../http/headers.ts';
import type { HttpResponse } from '../http/messages.ts';

/** How a call ended. */
export type Result<T, Failure = RequestError> =
  { ok: true; value: T; error?: undefined } | { ok: false; error: Failure; value?: undefined };

/** A decoded value, with the answer that it came in. */
export interface TaskResponse<T> {
  value: T;
  status: number;
  headers: HttpHeaders;
  /** Where the answer came from, after redirects. */
  url: string;
  /** Whether it came from a cache, if the manager has one. */
  cache?: CacheInfo;
}

/**
 * A call under way: a promise that resolves to the value and rejects with a `RequestError`. However it is
 * read, the request is sent once. `using task = …` cancels it at the end of the scope.
 */
export interface Task<T, Failure = RequestError> extends Promise<T>, Disposable {
  /** The outcome as a value. Never rejects. */
  result(): Promise<Result<T, Failure>>;
  /** Calls back with the outcome. It does not start a lazy task. */
  complete(callback: (result: Result<T, Failure>) => void): this;
  /** The value with its status, headers and URL. */
  response(): Promise<TaskResponse<T>>;
  /** Fails the task with `kind: 'cancelled'`, or closes its stream. It raises no unhandled rejection. */
  cancel(): void;
  /** Keeps the task running past the end of its `using` scope. */
  detach(): this;
  /** Sends a lazy request. */
  start(): this;
}

/** The side of a call that a task steers. */
export interface TaskSource {
  readonly response: HttpResponse | undefined;
  start(): void;
  cancel(): void;
}

// Browsers without `using` lack the symbol, and compilers then look for this one.
const dispose: typeof Symbol.dispose = (Symbol.dispose ?? Symbol.for('Symbol.dispose')) as never;

export class CallTask<T> extends Promise<T> implements Task<T> {
  readonly #source: TaskSource;
  readonly #resolve: (value: T) => void;
  readonly #reject: (error: RequestError) => void;
  #detached = false;

  constructor(source: TaskSource) {
    let resolve!: (value: T) => void;
    let reject!: (error: RequestError) => void;
    super((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    });
    this.#source = source;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  /** Static, so that only the call can settle its task. */
  static settle<T>(task: CallTask<T>, result: Result<T>): void {
    // Reading the outcome marks the rejection as handled.
    if (result.error?.kind === 'cancelled') task.#outcome();
    if (result.ok) task.#resolve(result.value);
    else task.#reject(result.error);
  }

  // biome-ignore lint/suspicious/noThenProperty: this is a promise, and `await` has to start a lazy one
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.start();
    return super.then(onValue, onError);
  }

  result(): Promise<Result<T>> {
    return this.start().#outcome();
  }

  complete(callback: (result: Result<T>) => void): this {
    this.#outcome().then(callback);
    return this;
  }

  response(): Promise<TaskResponse<T>> {
    const answer = this.then((value) => {
      const { status, headers, url, cache } = this.#source.response as HttpResponse;
      return { value, status, headers, url, cache };
    });
    this.complete(({ error }) => error?.kind === 'cancelled' && answer.catch(() => {}));
    return answer;
  }

  cancel(): void {
    this.#source.cancel();
  }

  detach(): this {
    this.#detached = true;
    return this;
  }

  start(): this {
    this.#source.start();
    return this;
  }

  [dispose](): void {
    if (!this.#detached) this.cancel();
  }

  #outcome(): Promise<Result<T>> {
    return super.then(
      (value) => ({ ok: true, value }),
      (error) => ({ ok: false, error }),
    );
  }
}
