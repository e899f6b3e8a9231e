import { createHash, randomUUID } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { access, mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

// A lock is a folder with one file in it, whose name is its holder's and is never used again. It is taken by
// renaming a folder into place, and broken by deleting that very file. So a waiter that is late in breaking
// a dead holder's lock cannot remove the lock of the next holder, as it can with proper-lockfile.

const HEARTBEAT = 1000;
/** For a holder that cannot be asked about: on another machine, in another container, or under a reused id. */
const MAX_SILENCE = 10_000;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';
const ignore = (): undefined => undefined;

/** Names the space in which this process's id means this process. */
function processSpace(): string {
  let namespace = '';
  try {
    namespace = readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has containers that share a host name and not their process ids.
  }
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 16);
}

function hasDied(holder: string, space: string): boolean {
  const [itsSpace, pid] = holder.split('_');
  if (itsSpace !== space || !(Number(pid) > 0)) return false;
  try {
    // Signal 0 is not sent. It only asks whether the process is there.
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

async function tryToTake(folder: string, name: string): Promise<boolean> {
  const staged = `${folder}-${name}`;
  await mkdir(staged, { recursive: true, mode: 0o700 });
  try {
    await writeFile(join(staged, name), '');
    await rename(staged, folder);
    return true;
  } catch (error) {
    await rm(staged, { recursive: true, force: true });
    if (
      /^(ENOTEMPTY|EEXIST)$/.test(codeOf(error)) ||
      (process.platform === 'win32' && codeOf(error) === 'EPERM')
    )
      return false;
    throw error;
  }
}

async function vacate(folder: string, name: string): Promise<void> {
  await rm(join(folder, name), { force: true });
  // This fails if the next holder is in already.
  await rmdir(folder).catch(ignore);
}

async function take(folder: string, name: string, space: string, check?: () => void): Promise<void> {
  let lastBeat = '';
  let silence = 0;
  for (;;) {
    check?.();
    const [holder] = (await readdir(folder).catch(ignore)) ?? [];
    if (holder === undefined) {
      // Windows renames onto no folder, not even an empty one.
      await rmdir(folder).catch(ignore);
      if (await tryToTake(folder, name)) return;
    } else {
      const beat = `${holder} ${(await stat(join(folder, holder)).catch(ignore))?.mtimeMs}`;
      if (beat !== lastBeat) silence = 0;
      lastBeat = beat;
      if (silence >= MAX_SILENCE || hasDied(holder, space)) await vacate(folder, holder);
    }
    // Silence is counted in our own waits and not by a clock, which jumps when a laptop wakes.
    const pause = 10 + Math.random() * 30;
    await delay(pause);
    silence += pause;
  }
}

/**
 * Runs the work while no other process holds the lock at `folder`. The work gets a check that throws once
 * the lock is lost, which happens to a holder that was frozen for too long. `check` can throw to end the wait.
 */
export async function withFileLock<T>(
  folder: string,
  work: (assertHeld: () => Promise<void>) => Promise<T>,
  check?: () => void,
): Promise<T> {
  const space = processSpace();
  const name = `${space}_${process.pid}_${randomUUID()}`;
  const file = join(folder, name);
  await take(folder, name, space, check);
  const heartbeat = setInterval(() => utimes(file, new Date(), new Date()).catch(ignore), HEARTBEAT).unref();
  try {
    return await work(() =>
      access(file).catch(() => Promise.reject(new Error(`the lock ${folder} was lost`))),
    );
  } finally {
    clearInterval(heartbeat);
    await vacate(folder, name).catch(ignore);
  }
}
