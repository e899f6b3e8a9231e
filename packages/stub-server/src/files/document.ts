import { readFileSync, realpathSync, statSync } from 'node:fs';
import { decodeBytes } from '@stopline/core/shared';
import { FileError, isInside, type KeyPath, messageOf, type Position } from './file-error.ts';
import { parseJson } from './json.ts';
import { parseYaml } from './yaml.ts';

/** The value of a file, and the way back from a part of it to its line. */
export interface Document {
  file: string;
  value: unknown;
  /** Where a key stands, or else the nearest of its parents. */
  locate(path: KeyPath): Position | undefined;
}

const MEBIBYTE = 1024 * 1024;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

export const problemAt = (document: Document, path: KeyPath, cause: string): FileError =>
  new FileError(document.file, cause, document.locate(path));

const isJsonName = (file: string): boolean => /\.(jsonc?|har)$/i.test(file);

/** By its byte order mark, or else as UTF-8. A zero byte at the start shows UTF-16 even without a mark. */
export function readSource(file: string): string {
  // The YAML parser takes about a second for a megabyte or two.
  const limit = isJsonName(file) ? 256 : 16;
  const stats = statSync(file);
  if (!stats.isFile()) throw new FileError(file, 'this is not a file');
  if (stats.size > limit * MEBIBYTE) throw new FileError(file, `the file is over ${limit} MiB`);
  const bytes = readFileSync(file);
  try {
    return decodeBytes(bytes, { startsWithAscii: true });
  } catch {
    const lines = bytes.toString().split('\n');
    const line = lines.findIndex((text) => text.includes('\ufffd'));
    const position = { line: line + 1, column: (lines[line]?.indexOf('\ufffd') ?? 0) + 1 };
    throw new FileError(file, 'the text is neither UTF-8 nor UTF-16: save it as UTF-8', position);
  }
}

export function parseDocument(file: string, source = readSource(file)): Document {
  const text = source.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  try {
    return isJsonName(file) ? parseJson(file, text) : parseYaml(file, text);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(
      file,
      error instanceof RangeError ? 'the data is nested too deeply' : messageOf(error),
    );
  }
}

/** Why a file that another one names cannot be used, if it cannot. */
export function referencedFileProblem(file: string, root: string): string | undefined {
  const outside = 'is outside the stub folder';
  if (!isInside(root, file)) return outside;
  try {
    if (!isInside(realpathSync(root), realpathSync(file))) return outside;
    return statSync(file).isFile() ? undefined : 'is not a file';
  } catch {
    return 'does not exist';
  }
}
