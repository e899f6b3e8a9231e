import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { parseDocument } from '../files/document.ts';
import { isInside } from '../files/file-error.ts';
import { FORMAT_VERSION } from '../files/schema.ts';
import type { StubFolder } from '../files/stub-folder.ts';
import { hasTemplate } from '../files/template.ts';
import type { EditedResponse } from './protocol.ts';

/**
 * Writes a stub to a new file, and gives its path from the stub folder. The name is made of letters and digits alone, and no
 * file or link that is there is written to.
 */
export function saveStub(folder: StubFolder, name: string, match: unknown, response: EditedResponse): string {
  const target = folder.folderForNewStubs;
  mkdirSync(target, { recursive: true });
  if (!isInside(folder.root, realpathSync(target)))
    throw new Error(`${target} leads outside the stub folder, so nothing is written there`);

  const respond = toWrittenAnswer(response);
  const stubs = [{ match, ...(hasTemplate(respond) && { templates: false }), respond }];
  const text = stringify({ version: FORMAT_VERSION, stubs }, { lineWidth: 0, merge: true });
  const stem =
    name
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, '') || 'stub';
  for (let copy = 1; ; copy++) {
    // Among equal stubs that of the last file wins, and an underscore sorts after the dot.
    const file = join(target, `${stem}${copy > 1 ? `_${copy}` : ''}.yaml`);
    // A file that does not read would keep the server from starting.
    parseDocument(file, text);
    try {
      writeFileSync(file, text, { flag: 'wx' });
      return relative(folder.root, file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** JSON is written as data, which is easier to edit, unless YAML would change it. */
function toWrittenAnswer({ status, headers: pairs, text = '' }: EditedResponse): object {
  const headers = Object.fromEntries(pairs);
  if (headers['content-type'] === 'application/json') {
    try {
      const json = parseDocument('body.json', text).value;
      const { value } = parseDocument('body.yaml', stringify({ json }, { merge: true }));
      if (json !== undefined && isDeepStrictEqual(value, { json }) && pairs.length === 1)
        return { status, json };
    } catch {
      // It is served as it was typed.
    }
  }
  return { status, ...(pairs.length && { headers }), ...(text && { text }) };
}
