import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CacheStore, CacheStoreOptions } from '@stopline/core';
import { checkCapacity } from '@stopline/core/shared';
import { decodeEntry, encodeEntry, expiryOf, HEAD_BYTES } from './entry-file.ts';

interface Listed {
  path: string;
  bytes: number;
  usedAt: number;
  isDraft: boolean;
}

/** Only files of these names are ever touched, so a folder that holds others too loses none. */
const OURS = /^[\da-f]{38}\.entry(\.[\da-f-]{36}\.tmp)?$/;
/** A draft of this age was left by a process that died. */
const ABANDONED_MS = 10 * 60_000;
/** The share of the capacity that a sweep frees, and that a process writes before it counts the others' files again. */
const SLACK = 0.1;

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/**
 * Keeps entries in a folder: 400 MB of the most recently used by default. Each is one file, renamed into place when
 * it is whole, so any number of processes can share the folder with no lock and no index to damage.
 */
export function fileCacheStore(
  folder: string | URL,
  { capacity: given = 400_000_000, name = 'disk' }: CacheStoreOptions = {},
): CacheStore {
  if (!folder) throw new TypeError('fileCacheStore needs a folder');
  const root = resolve(typeof folder === 'string' ? folder : fileURLToPath(folder));
  let capacity = checkCapacity(given);
  /** The folder's size at the last sweep, and what this process has written since that began. */
  let counted = Infinity;
  let written = 0;
  let sweeping: Promise<void> | undefined;
  const touches = new Set<Promise<unknown>>();

  function pathOf(key: string): string {
    const id = createHash('sha256').update(key).digest('hex');
    return join(root, id.slice(0, 2), `${id.slice(2, 40)}.entry`);
  }

  /** The time of change is the time of last use. It is set by hand, since the system's own is too coarse to order by. */
  function touch(path: string): Promise<unknown> {
    const now = (performance.timeOrigin + performance.now()) / 1000;
    const time = Math.abs(now - Date.now() / 1000) < 1 ? now : Date.now() / 1000;
    const touching: Promise<unknown> = utimes(path, time, time)
      .catch(() => {})
      .then(() => touches.delete(touching));
    touches.add(touching);
    return touching;
  }

  async function list(): Promise<Listed[]> {
    const files: Listed[] = [];
    for (const shard of ((await readdir(root).catch(unlessMissing)) ?? []).filter((one) =>
      /^[\da-f]{2}$/.test(one),
    )) {
      const names = (await readdir(join(root, shard)).catch(() => [])).filter((one) => OURS.test(one));
      const look = async (file: string): Promise<void> => {
        const path = join(root, shard, file);
        const stats = await stat(path).catch(unlessMissing);
        if (stats)
          files.push({ path, bytes: stats.size, usedAt: stats.mtimeMs, isDraft: file.endsWith('.tmp') });
      };
      await Promise.all(names.map(look));
    }
    return files;
  }

  async function sweep(): Promise<void> {
    written = 0;
    await Promise.all(touches);
    const files = (await list()).sort((a, b) => a.usedAt - b.usedAt);
    let total = files.reduce((sum, { bytes, isDraft }) => sum + (isDraft ? 0 : bytes), 0);
    const goal = total > capacity ? capacity * (1 - SLACK) : total;
    for (const [at, { path, bytes, usedAt, isDraft }] of files.entries()) {
      const isLastThatFits = at === files.length - 1 && total <= capacity;
      if (isDraft ? Date.now() - usedAt < ABANDONED_MS : total <= goal || isLastThatFits) continue;
      await rm(path, { force: true });
      if (!isDraft) total -= bytes;
    }
    counted = total;
  }

  /** In the background, since it lists the whole folder. */
  function sweepIfDue(): void {
    if (sweeping || (counted + written <= capacity && written <= capacity * SLACK)) return;
    sweeping = sweep().then(
      () => {
        sweeping = undefined;
        sweepIfDue();
      },
      // The next write tries again, and reports whatever is wrong with the folder.
      () => {
        sweeping = undefined;
      },
    );
  }

  async function entries(): Promise<Listed[]> {
    while (sweeping) await sweeping;
    return (await list()).filter(({ isDraft }) => !isDraft);
  }

  return {
    name,
    get capacity() {
      return capacity;
    },
    set capacity(bytes) {
      capacity = checkCapacity(bytes);
      if (counted !== Infinity) sweepIfDue();
    },
    async get(key) {
      const path = pathOf(key);
      const file = await readFile(path).catch(unlessMissing);
      const entry = file && decodeEntry(file);
      if (entry) touch(path);
      return entry;
    },
    async put(key, entry) {
      const [path, file] = [pathOf(key), encodeEntry(entry)];
      if (file.length > capacity) return rm(path, { force: true });
      const draft = `${path}.${randomUUID()}.tmp`;
      try {
        await mkdir(dirname(path), { recursive: true, mode: 0o700 });
        await writeFile(draft, file, { mode: 0o600 });
        await touch(draft);
        await rename(draft, path);
      } catch (error) {
        // What this was to replace is out of date.
        await Promise.allSettled([draft, path].map((one) => rm(one, { force: true })));
        throw error;
      }
      written += file.length;
      sweepIfDue();
    },
    remove: (key) => rm(pathOf(key), { force: true }),
    async clear() {
      for (const { path } of await entries()) await rm(path, { force: true });
    },
    async clearExpired() {
      let count = 0;
      for (const { path } of await entries()) {
        const handle = await open(path).catch(unlessMissing);
        const head = await handle
          ?.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
          .finally(() => handle.close());
        if (!head || (expiryOf(head.buffer) ?? Infinity) > Date.now()) continue;
        await rm(path, { force: true });
        count++;
      }
      return count;
    },
    async size() {
      const files = await entries();
      return { entries: files.length, bytes: files.reduce((sum, { bytes }) => sum + bytes, 0) };
    },
  };
}
