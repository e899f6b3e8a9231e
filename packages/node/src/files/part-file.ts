import { createHash } from 'node:crypto';
import {
  chmod,
  constants,
  copyFile,
  type FileHandle,
  open,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';

/** What a part is a part of. It stands in a file beside it, so that a later process can go on. */
const Origin = v.object({
  version: v.literal(1),
  /** A hash of the URL, which may hold a secret. */
  source: v.string(),
  /** For `If-Range`. */
  validator: v.string(),
  total: v.optional(v.number()),
  /** Its writer has not closed it: it has died, or is only frozen and will write on. */
  isOpen: v.boolean(),
});
export type PartOrigin = Omit<v.InferOutput<typeof Origin>, 'version' | 'isOpen'>;

/** The start of the names of a download's own files. A long name leaves no room for an ending. */
export function stemOf(target: string): string {
  const name = basename(target);
  return Buffer.byteLength(name) <= 120
    ? target
    : join(dirname(target), createHash('sha256').update(name).digest('hex'));
}

/** A download under way. The target is not touched before `finish`. */
export class PartFile {
  size = 0;
  /** Missing if the part cannot be resumed. */
  origin: PartOrigin | undefined;
  readonly #path: string;
  #handle: FileHandle | undefined;

  constructor(
    readonly target: string,
    readonly assertHeld: () => Promise<void>,
  ) {
    this.#path = `${stemOf(target)}.stopline-part`;
  }

  /** Picks up what an earlier download of this source left. Anything else there is started over. */
  async load(source: string): Promise<void> {
    try {
      const origin = v.parse(Origin, JSON.parse(await readFile(`${this.#path}.json`, 'utf8')));
      const { size } = await stat(this.#path);
      if (origin.source !== source || size > (origin.total ?? size)) return;
      if (origin.isOpen) {
        // In a copy, the other writer's handle cannot reach what becomes the target.
        await copyFile(this.#path, `${this.#path}.copy`, constants.COPYFILE_FICLONE);
        await rename(`${this.#path}.copy`, this.#path);
      }
      this.origin = origin;
      this.size = size;
    } catch {
      // There is none, or it was cut off in the writing.
    }
  }

  /** Goes on at `offset`, or starts anew at 0. */
  async open(offset: number, origin: PartOrigin | undefined): Promise<void> {
    await this.close();
    // In this order, so that a crash leaves no old bytes under the new description.
    if (!offset) await this.discard();
    else await this.assertHeld();
    const mode = (await stat(this.target).catch(() => undefined))?.mode;
    this.#handle = await open(this.#path, 'a', mode && (mode & 0o777) | 0o600);
    await this.#handle.truncate(offset);
    this.size = offset;
    this.origin = origin;
    await this.#describe(true);
  }

  async write(chunk: Uint8Array): Promise<void> {
    await this.#handle?.appendFile(chunk);
    this.size += chunk.length;
  }

  /** Puts the part in the target's place, unless `check` throws once it is safe on disk. */
  async finish(check: () => void): Promise<void> {
    await this.#handle?.sync();
    await this.close();
    const mode = (await stat(this.target).catch(() => undefined))?.mode;
    await this.assertHeld();
    check();
    if (mode) await chmod(this.#path, mode & 0o777);
    await rename(this.#path, this.target);
    await this.discard();
  }

  async discard(): Promise<void> {
    await this.close();
    await this.assertHeld();
    for (const ending of ['.json', '.copy', '']) await rm(this.#path + ending, { force: true });
    this.origin = undefined;
    this.size = 0;
  }

  /** After a failure: keeps the part if it can be resumed. If the lock is lost, the files are another's by now. */
  async leave(): Promise<void> {
    await this.close();
    await this.assertHeld();
    await (this.origin ? this.#describe(false) : this.discard());
  }

  async #describe(isOpen: boolean): Promise<void> {
    if (this.origin)
      await writeFile(`${this.#path}.json`, JSON.stringify({ version: 1, ...this.origin, isOpen }));
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    this.#handle = undefined;
  }
}
