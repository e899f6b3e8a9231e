/** A write of new tokens that IndexedDB may not have finished, in format 1. */
interface PendingWrite {
  version: 1;
  /** The record that it replaces. Over any other it is out of date. */
  from: string;
  to: string;
}

/**
 * Notes a write in localStorage while it is under way. That is synchronous, so it outlives a page that is left in the next
 * moment. Where there is no localStorage, as in a worker, or it is blocked or full, nothing is noted.
 */
export function pendingWrite(key: string): {
  note(from: string, to: string): void;
  read(): PendingWrite | undefined;
  clear(): void;
} {
  return {
    note: (from, to) =>
      ifPossible(() =>
        localStorage.setItem(key, JSON.stringify({ version: 1, from, to } satisfies PendingWrite)),
      ),
    read() {
      const found = ifPossible(() => JSON.parse(localStorage.getItem(key) ?? 'null'));
      return found?.version === 1 && typeof found.to === 'string' ? found : undefined;
    },
    clear: () => ifPossible(() => localStorage.removeItem(key)),
  };
}

function ifPossible<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
