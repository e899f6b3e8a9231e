import { dirname, resolve } from 'node:path';
import { type Document, faultOfNamed, isRecord, parseDocument, problemAt } from '../files/document.ts';
import type { KeyPath, Problem } from '../files/problem.ts';
import type { Reading } from '../files/stub-file.ts';

export type Fields = Record<string, unknown>;

/** A part of a document, which a `$ref` in it is relative to. */
export interface Part {
  fields: Fields;
  document: Document;
}

const MAX_HOPS = 100;

/** Follows `$ref`s within a document and to files in the stub folder. Nothing is fetched. */
export class References {
  readonly #documents = new Map<string, Document>();

  constructor(
    first: Document,
    readonly reading: Reading,
  ) {
    this.#documents.set(first.file, first);
  }

  /** What a value is, or refers to. Anything but a map reads as an empty one. */
  follow(value: unknown, document: Document): Part {
    let part = { fields: isRecord(value) ? value : {}, document };
    for (let hops = 0; typeof part.fields.$ref === 'string'; hops++) {
      if (hops > MAX_HOPS) throw problemIn(part, 'this $ref leads back to itself');
      part = this.target(part);
    }
    return part;
  }

  /** One step along a `$ref`. */
  target(part: Part): Part {
    const reference = part.fields.$ref as string;
    const [name = '', pointer = ''] = reference.split('#').map(unescapeUri);
    if (/^([a-z][\w+.-]+:|\/\/)/i.test(name))
      throw problemIn(part, `"${reference}" is not fetched: save it in the stub folder`);
    const document = name ? this.#open(resolve(dirname(part.document.file), name), part) : part.document;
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
    if (found === undefined) throw problemIn(part, `"${reference}" leads to nothing`);
    return { fields: isRecord(found) ? found : {}, document };
  }

  #open(file: string, from: Part): Document {
    const known = this.#documents.get(file);
    if (known) return known;
    const fault = faultOfNamed(file, this.reading.root);
    if (!fault?.includes('outside')) this.reading.needs.push(file);
    if (fault) throw problemIn(from, `the file of "${from.fields.$ref}" ${fault}`);
    this.reading.named.push(file);
    const document = parseDocument(file);
    this.#documents.set(file, document);
    return document;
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

export const problemIn = ({ fields, document }: Part, cause: string): Problem =>
  problemAt(document, search(document.value, (other) => other === fields)?.path ?? [], cause);
