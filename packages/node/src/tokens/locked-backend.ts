import type { TokenBackend } from '@stopline/core';
import { withFileLock } from '../file-lock.ts';

interface Storage {
  read: TokenBackend['read'];
  write(text: string | undefined): Promise<void>;
  /** The locks are folders whose paths start with this. */
  lockPath(): Promise<string>;
}

/**
 * The `swap` and `lock` of a storage that has neither. There are two locks: a long one for a refresh, and a short
 * one for each write, so that a sign-out need not wait for a refresh and still cannot be overwritten by it.
 */
export function lockedByFiles({
  read,
  write,
  lockPath,
}: Storage): Pick<TokenBackend, 'read' | 'swap' | 'lock'> {
  const swapIf =
    (assertRefreshing?: () => Promise<void>): TokenBackend['swap'] =>
    async (expected, next) =>
      withFileLock(`${await lockPath()}.write-lock`, async (assertWriting) => {
        if ((await read()) !== expected) return false;
        await assertRefreshing?.();
        await assertWriting();
        await write(next);
        return true;
      });

  return {
    read,
    swap: swapIf(),
    lock: async (work) => withFileLock(`${await lockPath()}.lock`, (assertHeld) => work(swapIf(assertHeld))),
  };
}
