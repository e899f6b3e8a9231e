import { isAbsolute, relative, sep } from 'node:path';

export type KeyPath = readonly (string | number)[];

export interface Position {
  line: number;
  column: number;
}

/** A fault in a file, which reads as `stubs/users.yaml:4:7: cause`. Terminals and editors link that form. */
export class FileError extends Error {
  constructor(file: string, cause: string, position?: Position) {
    super(`${shortPath(file)}${position ? `:${position.line}:${position.column}` : ''}: ${cause}`);
  }
}

export function isInside(folder: string, file: string): boolean {
  const relativePath = relative(folder, file);
  return relativePath.split(sep)[0] !== '..' && !isAbsolute(relativePath);
}

export const shortPath = (file: string): string =>
  isInside(process.cwd(), file) ? relative(process.cwd(), file) || '.' : file;

export const messageOf = (error: unknown): string => `${(error as Error | undefined)?.message ?? error}`;

/** The messages of an error, or of all those that it gathers. */
export const messagesOf = (error: unknown): string[] =>
  error instanceof AggregateError ? error.errors.flatMap(messagesOf) : [messageOf(error)];
