import { type ChildProcess, fork } from 'node:child_process';

/** The slower clients make about 1,000 requests a second, and need a few thousand to be fully compiled. */
export const WARM_UP_MS = 4000;
/** Clients take short turns, since a shared machine's speed drifts by more than they differ. */
export const TURN_MS = 300;
export const TURNS = 10;

// A proxy would be measured in place of the server.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(https?|all)_proxy$/i.test(name)),
);
export const start = (script: string, ...args: string[]): ChildProcess =>
  fork(new URL(script, import.meta.url), args, { env, execArgv: [...process.execArgv, '--expose-gc'] });

export function messageOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (code: number): void => reject(new Error(`A child process ended with ${code}`));
    child.once('close', fail).once('message', (message) => {
      child.off('close', fail);
      resolve(message as T);
    });
  });
}

export const median = (samples: number[]): number => {
  const sorted = samples.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
};
