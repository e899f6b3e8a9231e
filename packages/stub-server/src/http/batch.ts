// Not the global one, which a test's fake timers would stop.
import { setImmediate } from 'node:timers';

let pending: Promise<void> | undefined;

/**
 * Waits until the event loop has read all the requests that are there. Matching them in a row and then answering
 * them in a row keeps the processor's caches warm, which is worth a fifth of the speed under load.
 */
export function endOfBatch(): Promise<void> {
  pending ??= new Promise((resolve) =>
    setImmediate(() => {
      pending = undefined;
      resolve();
    }),
  );
  return pending;
}
