/** The value of an environment variable, where there are any. */
export function readEnvironment(name: string): string | undefined {
  try {
    return globalThis.process?.env[name];
  } catch {
    // Deno may not allow reading it.
    return undefined;
  }
}

/** The process's working directory, where there is one. */
export function workingDirectory(): string | undefined {
  try {
    return globalThis.process?.cwd?.();
  } catch {
    return undefined;
  }
}

/** The origin of the page or its worker, outside of which CORS applies. jsdom has one too, but Node's `fetch` ignores it. */
export const pageOrigin = (): string | undefined =>
  globalThis.process?.versions?.node ? undefined : globalThis.location?.origin;

/** What a browser believes, which is wrong beside a server on loopback. No other runtime has an opinion. */
export const isBrowserOffline = (): boolean => globalThis.navigator?.onLine === false;

/** Starts or stops telling a listener when a browser goes online or offline. */
export function watchConnectivity(listener: () => void, isWanted: boolean): void {
  if (globalThis.navigator?.onLine === undefined) return;
  for (const event of ['online', 'offline']) {
    globalThis[isWanted ? 'addEventListener' : 'removeEventListener']?.(event, listener);
  }
}
