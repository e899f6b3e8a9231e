import { dirname, resolve } from 'node:path';
import {
  type Document,
  isRecord,
  parseDocument,
  problemAt,
  referencedFileProblem,
} from '../files/document.ts';
import { type FileError, type KeyPath, messageOf } from '../files/file-error.ts';
import type { ReadContext } from '../files/read-context.ts';

export type Fields = Record<string, unknown>;

/** A part of a document, which a `$ref` in it is relative to. */
export interface Part {
  fields: Fields;
  document: Document;
}

const MAX_HOPS = 100;
const MAX_LOCATED = 50;

export class UnreadablePart extends Error {
  constructor(
    readonly part: Part,
    cause: string,
  ) {
    super(cause);
  }
}

/** Follows `$ref`s within a document and to files in the stub folder. Nothing is fetched. */
export class References {
  readonly #documents = new Map<string, Document>();

  readonly #reported = new Set<string>();

  constructor(
    first: Document,
    readonly readContext: ReadContext,
  ) {
    this.#documents.set(first.file, first);
  }

  /** Runs the reading of one item. If that fails, the item is left out with a notice, which is given once for each cause. */
  attempt<T>(consequence: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof UnreadablePart)) throw error;
      // To find a line takes a search of the whole document.
      const isNew = !this.#reported.has(error.message) && this.#reported.add(error.message);
      const message = `${error.message}, so ${consequence}`;
      if (isNew)
        this.readContext.notices.push(
          this.#reported.size > MAX_LOCATED ? message : problemIn(error.part, message),
        );
      return undefined;
    }
  }

  /** What a value is, or refers to. Anything but a map reads as an empty one. */
  follow(value: unknown, document: Document): Part {
    let part = { fields: isRecord(value) ? value : {}, document };
    for (let hops = 0; typeof part.fields.$ref === 'string'; hops++) {
      if (hops > MAX_HOPS) throw new UnreadablePart(part, 'this $ref leads back to itself');
      part = this.target(part);
    }
    return part;
  }

  /** One step along a `$ref`. */
  target(part: Part): Part {
    const reference = part.fields.$ref as string;
    const [name = '', pointer = ''] = reference.split('#').map(unescapeUri);
    const document = name ? this.#documentNamed(name, part) : part.document;
    const found =
      pointer && !pointer.startsWith('/')
        ? search(document.value, (fields) => fields.$anchor === pointer)?.fields
        : pointer
            .split('/')
            .slice(1)
            .reduce(
              (parent, key) =>
                (parent as Fields | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
              document.value,
            );
    if (found === undefined) throw new UnreadablePart(part, `"${reference}" does not exist`);
    return { fields: isRecord(found) ? found : {}, document };
  }

  #documentNamed(name: string, from: Part): Document {
    const { document } = from;
    if (!/^([a-z][\w+.-]+:|\/\/)/i.test(name)) return this.#open(resolve(dirname(document.file), name), from);
    if ((document.value as Fields).$self === name) return document;
    const identified = search(document.value, (fields) => fields.$id === name);
    if (identified) return { ...document, value: identified.fields };
    throw new UnreadablePart(from, `"${from.fields.$ref}" is not fetched: save it in the stub folder`);
  }

  #open(file: string, from: Part): Document {
    const known = this.#documents.get(file);
    if (known) return known;
    const fault = referencedFileProblem(file, this.readContext.root);
    if (!fault?.includes('outside')) this.readContext.dependencies.push(file);
    if (fault) throw new UnreadablePart(from, `the file of "${from.fields.$ref}" ${fault}`);
    this.readContext.referencedFiles.push(file);
    try {
      this.#documents.set(file, parseDocument(file));
    } catch (error) {
      throw new UnreadablePart(
        from,
        `the file of "${from.fields.$ref}" cannot be read (${messageOf(error)})`,
      );
    }
    return this.#documents.get(file) as Document;
  }
}

function unescapeUri(text: string): string {
  return text.replace(/(%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+)/gi, (code) =>
    Buffer.from(code.replaceAll('%', ''), 'hex').toString(),
  );
}

function search(
  value: unknown,
  test: (fields: Fields) => boolean,
  path: KeyPath = [],
): { fields: Fields; path: KeyPath } | undefined {
  if (isRecord(value) && test(value)) return { fields: value, path };
  if (!isRecord(value) && !Array.isArray(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    const found = search(inner, test, [...path, Array.isArray(value) ? Number(key) : key]);
    if (found) return found;
  }
}

const problemIn = ({ fields, document }: Part, cause: string): FileError =>
  problemAt(document, search(document.value, (other) => other === fields)?.path ?? [], cause);

/** The members of a map, without its extensions. */
export const entriesOf = (value: unknown): [string, unknown][] =>
  Object.entries(isRecord(value) ? value : {}).filter(([key]) => !key.startsWith('x-'));

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
