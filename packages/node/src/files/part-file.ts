import { chmod, type FileHandle, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import * as v from 'valibot';

/** What a part is a part of. It stands in a file beside it, so that a later process can go on. */
const Origin = v.object({
  version: v.literal(1),
  /** A hash of the URL, which may hold a secret. */
  source: v.string(),
  /** For `If-Range`. */
  validator: v.string(),
  total: v.optional(v.number()),
});
export type PartOrigin = Omit<v.InferOutput<typeof Origin>, 'version'>;

/** A download under way. The target is not touched before `finish`. */
export class PartFile {
  size = 0;
  /** Missing if the part cannot be resumed. */
  origin: PartOrigin | undefined;
  readonly #path: string;
  #handle: FileHandle | undefined;

  constructor(readonly target: string) {
    this.#path = `${target}.stopline-part`;
  }

  /** Picks up what an earlier download of this source left. Anything else there is started over. */
  async load(source: string): Promise<void> {
    try {
      const origin = v.parse(Origin, JSON.parse(await readFile(`${this.#path}.json`, 'utf8')));
      const { size } = await stat(this.#path);
      if (origin.source !== source || size > (origin.total ?? size)) return;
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
    if (!offset) await rm(`${this.#path}.json`, { force: true });
    const mode = (await stat(this.target).catch(() => undefined))?.mode;
    this.#handle = await open(this.#path, 'a', mode && (mode & 0o777) | 0o600);
    await this.#handle.truncate(offset);
    if (!offset && origin) await writeFile(`${this.#path}.json`, JSON.stringify({ version: 1, ...origin }));
    this.size = offset;
    this.origin = origin;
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
    check();
    if (mode) await chmod(this.#path, mode & 0o777);
    await rename(this.#path, this.target);
    await this.discard();
  }

  async discard(): Promise<void> {
    await this.close();
    await rm(`${this.#path}.json`, { force: true });
    await rm(this.#path, { force: true });
    this.origin = undefined;
    this.size = 0;
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    this.#handle = undefined;
  }
}
