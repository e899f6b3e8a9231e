import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Database, registryOf, toJson } from '@stopline/stub/shared';
import { stripComments } from 'jsonc-parser';
import { type Document, problemAt, readSource } from '../files/document.ts';
import { shortPath } from '../files/file-error.ts';
import type { ReadContext } from '../files/read-context.ts';

/** Serves a json-server `db.json` as resources. */
export function readDatabase(document: Document, readContext: ReadContext): void {
  const save = readContext.options.persist ? writerFor(document, readContext) : undefined;
  const { registry } = new Database(document.value as Record<string, unknown>, {
    onNotice: readContext.onNotice,
    save,
  });
  registryOf(readContext.stubs).add(registry);
}

function writerFor(document: Document, readContext: ReadContext): (data: unknown) => void {
  const source = readSource(document.file);
  if (!/\.jsonc?$/i.test(document.file) || stripComments(source) !== source)
    throw problemAt(
      document,
      [],
      'persist writes plain JSON, and would lose what else this file has, such as comments',
    );
  const indent = /^[ \t]+(?=")/m.exec(source)?.[0] ?? '  ';
  const lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  const file = realpathSync(document.file);
  let known = readFileSync(file);

  return (data) => {
    if (!readFileSync(file).equals(known))
      throw new Error(
        `${shortPath(file)} was edited since it was read, so the change is not written over that`,
      );
    const bytes = Buffer.from(`${toJson(data, indent)}\n`.replaceAll('\n', lineEnd));
    // A reader, or a crash, finds the old file or the new one.
    const draft = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
    try {
      writeFileSync(draft, bytes, { mode: statSync(file).mode, flush: true });
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
    known = bytes;
    readContext.didWrite();
  };
}
