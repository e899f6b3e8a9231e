export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Past this, `setTimeout` would fire at once. */
export const MAX_DELAY = 2 ** 31 - 1;

/** Starts the timer of a time limit. `false`, 0 and anything over 24 days mean no limit. */
export function startLimit(ms: number | false | undefined, expire: () => void): Timer {
  return ms && ms <= MAX_DELAY ? setTimeout(expire, ms) : undefined;
}

/** Waits for a promise, but no longer than `ms`. */
export function within(ms: number, promise: Promise<unknown>): Promise<unknown> {
  let timer: Timer;
  const limit = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, MAX_DELAY));
  });
  return Promise.race([promise, limit]).finally(() => clearTimeout(timer));
}
