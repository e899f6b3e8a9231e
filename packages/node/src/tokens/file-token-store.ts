import { readlinkSync, realpathSync, watch } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type SharedTokenStore, sharedTokenStore, type Tokens } from '@stopline/core';
import { lockedByFiles } from './locked-backend.ts';

/**
 * Keeps the tokens in a JSON file of mode 0600, for all processes that use the path. One of them refreshes.
 * The folder is made if it is missing.
 *
 * @example
 * const store = fileTokenStore('~/.config/my-cli/tokens.json');
 */
export function fileTokenStore<T extends Tokens = Tokens>(path: string | URL): SharedTokenStore<T> {
  if (!path) throw new TypeError('fileTokenStore needs a path');
  const given =
    typeof path === 'object'
      ? fileURLToPath(path.href)
      : resolve(path.replace(/^~(?=[/\\])/, () => homedir()));
  const place = `the token file ${given}`;

  /** Behind any link, so that a write keeps the link and every name of the file has one lock. */
  function target(): string {
    try {
      return realpathSync(given);
    } catch {
      return linkedTo(given) ?? given;
    }
  }

  return sharedTokenStore({
    place,
    ...lockedByFiles({
      read: () => read(given, place),
      write: (text) => (text === undefined ? rm(target(), { force: true }) : writeAtomically(target(), text)),
      lockPath: async () => target(),
    }),
    watch(onChange) {
      const file = target();
      try {
        // The folder, since each write puts a new file in the place of the old.
        const watcher = watch(dirname(file), { persistent: false }, (_, name) => {
          // The folder's own name means that it was deleted or moved, and the watcher with it.
          if (name === basename(dirname(file))) onChange(true);
          else if (!name || name === basename(file)) onChange();
        });
        watcher.on('error', () => onChange(true));
        return () => watcher.close();
      } catch {
        // There is no folder yet, or the system has no watchers left.
        return undefined;
      }
    },
  });
}

/** Where a link leads whose file is gone, as it is after a sign-out. */
function linkedTo(path: string): string | undefined {
  try {
    return resolve(realpathSync(dirname(path)), readlinkSync(path));
  } catch {
    return undefined;
  }
}

async function read(path: string, place: string): Promise<string | undefined> {
  let bytes: Buffer;
  try {
    bytes = await readFile(path);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Error(`${place} cannot be read: ${(cause as Error).message}`, { cause });
  }
  // An editor on Windows may have saved it as UTF-16, with a mark or without.
  const charset =
    bytes[0] === 0xfe || bytes[0] === 0
      ? 'utf-16be'
      : bytes[0] === 0xff || bytes[1] === 0
        ? 'utf-16le'
        : 'utf-8';
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(
      `${place} is corrupt: it is not valid ${charset}. It was left as it is: repair it, or delete it to sign out`,
    );
  }
}

async function writeAtomically(path: string, text: string): Promise<void> {
  // Writers take turns, so one name will do, and a killed writer leaves no growing pile of secrets.
  const temporary = `${path}.stopline-tmp`;
  await rm(temporary, { force: true });
  try {
    await writeFile(temporary, text, { flag: 'wx', mode: 0o600, flush: true });
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true });
    throw new Error(`the token file ${path} cannot be written: ${(cause as Error).message}`, { cause });
  }
}
