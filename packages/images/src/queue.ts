import { Cancellation, type RequestError } from '@stopline/core';
import type { ImagePriority } from './types.ts';

const PRIORITIES: readonly ImagePriority[] = ['veryHigh', 'high', 'normal', 'low', 'prefetch'];

export function rankOf(priority: ImagePriority): number {
  if (!PRIORITIES.includes(priority))
    throw new TypeError(`priority is one of ${PRIORITIES.join(', ')}, not ${priority}`);
  return PRIORITIES.indexOf(priority);
}

/** A load that waits for a job. */
export interface Waiter {
  rank: number;
  /** Set by the queue while it waits there. */
  onRankChange?(): void;
}

interface Job<T> {
  key: string;
  waiters: Set<Waiter>;
  cancellation: Cancellation;
  /** The jobs of its priority, among which it waits. `undefined` once it has started or is cancelled. */
  queue: Set<Job<T>> | undefined;
  start(): void;
  result: Promise<T>;
}

/**
 * Runs one job for each key, so many at a time. A job has the highest priority of those who wait for it, and is
 * cancelled with the last of them.
 */
export class SharedQueue<T> {
  readonly #jobs = new Map<string, Job<T>>();
  readonly #queues = PRIORITIES.map(() => new Set<Job<T>>());
  #running = 0;

  constructor(readonly concurrency: number) {}

  get isEmpty(): boolean {
    return !this.#jobs.size;
  }

  /** `work` is used only if no job has this key yet. If `holdsSlot` says so, the next job starts one timer later. */
  run(
    key: string,
    waiter: Waiter,
    waiterCancellation: Cancellation,
    work: (cancellation: Cancellation) => Promise<T>,
    holdsSlot?: (result: T) => boolean,
  ): Promise<T> {
    if (waiterCancellation.error) return Promise.reject(waiterCancellation.error);
    const job = this.#jobs.get(key) ?? this.#create(key, work, holdsSlot);
    job.waiters.add(waiter);
    waiter.onRankChange = () => this.#enqueue(job);
    this.#enqueue(job);
    this.#startJobs();
    return new Promise((resolve, reject) => {
      const unsubscribe = waiterCancellation.subscribe((error: RequestError) => {
        reject(error);
        job.waiters.delete(waiter);
        if (job.waiters.size) return this.#enqueue(job);
        job.queue?.delete(job);
        job.queue = undefined;
        this.#forget(job);
        job.cancellation.cancel(error);
      });
      job.result.then(resolve, reject).then(unsubscribe);
    });
  }

  #create(
    key: string,
    work: (cancellation: Cancellation) => Promise<T>,
    holdsSlot?: (result: T) => boolean,
  ): Job<T> {
    const job = { key, waiters: new Set(), cancellation: new Cancellation(), queue: new Set() } as Job<T>;
    const release = (): void => {
      this.#running--;
      this.#startJobs();
    };
    job.result = new Promise<void>((resolve) => {
      job.start = resolve;
    })
      .then(() => work(job.cancellation))
      .finally(() => this.#forget(job));
    job.result.then((result) => (holdsSlot?.(result) ? setTimeout(release) : release()), release);
    this.#jobs.set(key, job);
    return job;
  }

  #forget(job: Job<T>): void {
    if (this.#jobs.get(job.key) === job) this.#jobs.delete(job.key);
  }

  #enqueue(job: Job<T>): void {
    let rank = PRIORITIES.length - 1;
    for (const waiter of job.waiters) rank = Math.min(rank, waiter.rank);
    const queue = this.#queues[rank];
    if (!job.queue || job.queue === queue) return;
    job.queue.delete(job);
    job.queue = queue?.add(job);
  }

  #startJobs(): void {
    for (const queue of this.#queues) {
      for (const job of queue) {
        if (this.#running >= this.concurrency) return;
        queue.delete(job);
        job.queue = undefined;
        this.#running++;
        job.start();
      }
    }
  }
}
