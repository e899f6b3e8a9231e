import { Cancellation, type RequestError } from '@stopline/core';
import type { ImagePriority } from './types.ts';

const PRIORITIES: readonly ImagePriority[] = ['veryHigh', 'high', 'normal', 'low', 'prefetch'];

export function rankOf(priority: ImagePriority): number {
  if (!PRIORITIES.includes(priority))
    throw new TypeError(`priority is one of ${PRIORITIES.join(', ')}, not ${priority}`);
  return PRIORITIES.indexOf(priority);
}

/** One load's part in the jobs that it waits for. */
export interface Claim {
  rank: number;
  /** Set by the queue while it waits there. */
  onRankChange?(): void;
}

interface Job<T> {
  key: string;
  claims: Set<Claim>;
  cancellation: Cancellation;
  /** The line that it stands in, until it has started. */
  line: Set<Job<T>> | undefined;
  start(): void;
  result: Promise<T>;
}

/**
 * Runs one job for each key, so many at a time. A job has the highest priority of those who wait for it, and is
 * cancelled with the last of them.
 */
export class SharedQueue<T> {
  readonly #jobs = new Map<string, Job<T>>();
  readonly #lines = PRIORITIES.map(() => new Set<Job<T>>());
  #running = 0;

  constructor(readonly concurrency: number) {}

  get isEmpty(): boolean {
    return !this.#jobs.size;
  }

  /** `work` is used only if no job has this key yet. `linger` can keep its place taken a moment longer. */
  run(
    key: string,
    claim: Claim,
    leaving: Cancellation,
    work: (cancellation: Cancellation) => Promise<T>,
    linger?: (result: T) => boolean,
  ): Promise<T> {
    if (leaving.error) return Promise.reject(leaving.error);
    const job = this.#jobs.get(key) ?? this.#create(key, work, linger);
    job.claims.add(claim);
    claim.onRankChange = () => this.#place(job);
    this.#place(job);
    this.#pump();
    return new Promise((resolve, reject) => {
      const unsubscribe = leaving.subscribe((error: RequestError) => {
        reject(error);
        job.claims.delete(claim);
        if (job.claims.size) return this.#place(job);
        job.line?.delete(job);
        job.line = undefined;
        this.#forget(job);
        job.cancellation.cancel(error);
      });
      job.result.then(resolve, reject).then(unsubscribe);
    });
  }

  #create(
    key: string,
    work: (cancellation: Cancellation) => Promise<T>,
    linger?: (result: T) => boolean,
  ): Job<T> {
    const job = { key, claims: new Set(), cancellation: new Cancellation(), line: new Set() } as Job<T>;
    const release = (): void => {
      this.#running--;
      this.#pump();
    };
    job.result = new Promise<void>((resolve) => {
      job.start = resolve;
    })
      .then(() => work(job.cancellation))
      .finally(() => this.#forget(job));
    job.result.then((result) => (linger?.(result) ? setTimeout(release) : release()), release);
    this.#jobs.set(key, job);
    return job;
  }

  #forget(job: Job<T>): void {
    if (this.#jobs.get(job.key) === job) this.#jobs.delete(job.key);
  }

  #place(job: Job<T>): void {
    let rank = PRIORITIES.length - 1;
    for (const claim of job.claims) rank = Math.min(rank, claim.rank);
    const line = this.#lines[rank];
    if (!job.line || job.line === line) return;
    job.line.delete(job);
    job.line = line?.add(job);
  }

  #pump(): void {
    for (const line of this.#lines) {
      for (const job of line) {
        if (this.#running >= this.concurrency) return;
        line.delete(job);
        job.line = undefined;
        this.#running++;
        job.start();
      }
    }
  }
}
