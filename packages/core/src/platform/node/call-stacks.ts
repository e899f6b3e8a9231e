// To capture a stack in optimized code takes V8 about a quarter as long as a whole request on loopback. So a busy process
// captures only some when they are made, and for the rest asks who awaits the call once it has failed.

const CAPTURES_PER_SECOND = 200;
const MAX_BURST = 2000;

let allowance = MAX_BURST;
let refilledAt = 0;

export function mayCaptureStack(): boolean {
  if (allowance < 1) {
    const now = performance.now();
    allowance = Math.min(MAX_BURST, allowance + ((now - refilledAt) / 1000) * CAPTURES_PER_SECOND);
    refilledAt = now;
  }
  if (allowance < 1) return false;
  allowance--;
  return true;
}

export function rejectWithAwaiters<Failure extends Error>(
  error: Failure,
  resolve: (value: never) => void,
  reject: (error: Failure) => void,
): void {
  // V8 finds the awaiting functions by following promises from the job that is running, also through a promise's own `resolve`.
  // A call may fail at once, and `await` takes one job to attach itself, hence the first `then`.
  Promise.resolve()
    .then()
    .then((): never => {
      const frames =
        new Error().stack
          ?.split('\n')
          .slice(2)
          .filter((line) => !line.includes('(node:')) ?? [];
      if (frames.length) Reflect.set(error, 'stack', [error, ...frames].join('\n'));
      throw error;
    })
    .then(resolve, reject);
}
