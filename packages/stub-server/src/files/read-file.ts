import { readFileSync } from 'node:fs';
import { readOpenApi } from '../openapi/openapi.ts';
import { checksumOf } from '../record/checksum.ts';
import { readHar } from '../record/har.ts';
import { isRecord, parseDocument, problemAt, readSource } from './document.ts';
import { isModule, type ModuleLoader } from './modules.ts';
import { Problem } from './problem.ts';
import { type Reading, readStubFile } from './stub-file.ts';

/** What a file turned out to be. Stubs that were written by hand win over equal ones that were generated. */
export type Sort = 'written' | 'generated' | 'redacted' | 'other';

const TELLING_KEY = /\b(stubs?|resources|respond|match|openapi|swagger|entries)["']?\s*:/i;
const DEFAULT_EXPORT = /\bexport\s+default\b|\bexport\s*\{[^}]*\bdefault\s*[,}]|\bmodule\.exports\b/;

/** Reads a file of any sort into `reading.stubs`. */
export async function readFile(file: string, reading: Reading, modules: ModuleLoader): Promise<Sort> {
  const source = reading.isInFolder ? sourceIfReadable(file) : undefined;
  if (reading.isInFolder) {
    // Even one in a wrong encoding shows whether it is meant as stubs, and is then reported.
    const glance = source ?? readFileSync(file, 'latin1').replaceAll('\0', '');
    if (!(isModule(file) ? DEFAULT_EXPORT : TELLING_KEY).test(glance)) return 'other';
  }
  if (isModule(file)) {
    await modules.read(file, reading);
    return 'written';
  }

  const document = parseDocument(file, source);
  const { value } = document;
  const top = isRecord(value) ? value : {};
  if ('swagger' in top) throw problemAt(document, ['swagger'], 'this is Swagger 2: convert it to OpenAPI 3');
  if ('openapi' in top) readOpenApi(document, reading);
  else if ((isRecord(top.log) && 'entries' in top.log) || /\.har$/i.test(file)) readHar(document, reading);
  else if (reading.isInFolder && !looksLikeStubs(value)) return 'other';
  else {
    readStubFile(document, reading);
    if (!isRecord(top.recorded)) return 'written';
    return `${top.recorded.redacted}` === checksumOf(top.stubs) ? 'redacted' : 'generated';
  }
  return 'generated';
}

/** `undefined` if it is in a wrong encoding. */
function sourceIfReadable(file: string): string | undefined {
  try {
    return readSource(file);
  } catch (error) {
    // One that is too large is kept for the reader, who says so.
    if (!(error instanceof Problem) || !error.message.includes('UTF-8')) throw error;
  }
}

/** Also if a key is misspelt, so that the file is reported and not passed over. */
function looksLikeStubs(value: unknown): boolean {
  const isStub = (one: unknown): boolean =>
    isRecord(one) &&
    Object.keys(one).some(
      (key) =>
        /^respond$/i.test(key) ||
        (/^match$/i.test(key) &&
          /\//.test(JSON.stringify(one[key], (_, inner) => (typeof inner === 'bigint' ? 0 : inner)))),
    );
  const holdsStubs = (one: unknown): boolean => [one].flat().some(isStub);
  return (
    holdsStubs(value) ||
    (isRecord(value) &&
      Object.entries(value).some(([key, inner]) => /^(stubs|resources?)$/i.test(key) || holdsStubs(inner)))
  );
}
