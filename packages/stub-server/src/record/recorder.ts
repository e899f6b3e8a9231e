import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type HttpHeaders, redactBody, redactHeader } from '@stopline/core';
import { mimes } from 'mrmime';
import { stringify } from 'yaml';
import type { WrittenAnswer } from '../files/answers.ts';
import { parseDocument } from '../files/document.ts';
import { FORMAT_VERSION } from '../files/schema.ts';
import { hasTemplate } from '../files/template.ts';
import { checksumOf } from './checksum.ts';
import type { WrittenMatch } from './exchange.ts';
import {
  keyOf,
  matchOf,
  NOT_REPLAYED,
  redactText,
  type SeenRequest,
  secretsIn,
  secretsInBody,
  textOf,
} from './exchange.ts';

export interface SeenAnswer {
  status: number;
  headers: HttpHeaders;
  /** Decompressed. */
  body: Uint8Array;
}

interface Recording {
  file: string;
  answers: WrittenAnswer[];
  isRedacted: boolean;
  /** What was last written. A file that holds anything else has been edited. */
  text?: string;
}

const MAX_ANSWERS = 20;
/** A larger body goes in a file of its own. */
const MAX_INLINE_BYTES = 64 * 1024;

const readIfThere = (file: string): string | undefined => {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
};

/** Writes one stub file for each request. It writes over no file but one that it wrote itself and finds unchanged. */
export class Recorder {
  readonly #recordings = new Map<string, Recording | undefined>();
  readonly #files = new Map<string, Recording>();

  constructor(
    readonly folder: string,
    readonly upstream: URL,
  ) {}

  /** Whether this file is still being recorded, so that its request should go on to the real server. */
  isOpen(file: string): boolean {
    const text = this.#files.get(file)?.text;
    return text !== undefined && text === readIfThere(file);
  }

  /** Gives the file, if one was written. */
  record(request: SeenRequest, seen: SeenAnswer): string | undefined {
    const match = matchOf(request);
    const key = keyOf(match);
    let recording = this.#recordings.get(key);
    if (!recording || !this.isOpen(recording.file)) recording = this.#start(match, key);
    this.#recordings.set(key, recording);
    if (!recording) return;

    const { answer, bytes, isRedacted } = toWritten(seen, request);
    mkdirSync(this.folder, { recursive: true });
    if (bytes) answer.file = this.#writeBody(stemOf(match), bytes, seen.headers);
    recording.isRedacted ||= isRedacted;
    recording.answers.splice(MAX_ANSWERS - 1, 1, answer);
    const text = this.#toText(match, recording);
    if (text === recording.text) return;
    if (recording.text === undefined) {
      writeFileSync(recording.file, text, { flag: 'wx' });
    } else {
      const draft = join(this.folder, `.${process.pid}.tmp`);
      writeFileSync(draft, text);
      renameSync(draft, recording.file);
    }
    recording.text = text;
    this.#files.set(recording.file, recording);
    return recording.file;
  }

  /** Takes a free name, unless an earlier recording of this request is there and only held back. */
  #start(match: WrittenMatch, key: string): Recording | undefined {
    for (let copy = 1; ; copy++) {
      const file = join(this.folder, `${stemOf(match)}-${checksumOf(key)}${copy > 1 ? `_${copy}` : ''}.yaml`);
      if (readIfThere(file) === undefined) return { file, answers: [], isRedacted: false };
      if (isUntouched(file)) return;
    }
  }

  #writeBody(stem: string, bytes: Uint8Array, headers: HttpHeaders): string {
    const type = headers.get('content-type')?.split(';')[0]?.trim().toLowerCase();
    const extension = type?.endsWith('json')
      ? 'json'
      : (Object.keys(mimes).find((name) => mimes[name] === type) ?? 'bin');
    for (let copy = 1; ; copy++) {
      const name = `${stem}-${checksumOf(bytes)}${copy > 1 ? `_${copy}` : ''}.body.${extension}`;
      try {
        writeFileSync(join(this.folder, name), bytes, { flag: 'wx' });
        return name;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
        if (readFileSync(join(this.folder, name)).equals(bytes)) return name;
      }
    }
  }

  #toText(match: WrittenMatch, { answers, isRedacted }: Recording): string {
    // The last answer repeats by itself. Headers alone, which often differ each time, make no new answer.
    const same = answers.map(({ headers, ...rest }) => checksumOf([rest, headers?.location]));
    const kept = answers.slice(0, same.findLastIndex((one) => one !== same.at(-1)) + 2);
    const stubs = [
      { match, ...(hasTemplate(kept) && { templates: false }), respond: kept.length > 1 ? kept : kept[0] },
    ];
    const recorded = { from: this.upstream.origin, redacted: isRedacted ? checksumOf(stubs) : undefined };
    return stringify(
      { version: FORMAT_VERSION, recorded, stubs },
      { lineWidth: 0, aliasDuplicateObjects: false, merge: true },
    );
  }
}

function isUntouched(file: string): boolean {
  try {
    const { recorded, stubs } = parseDocument(file).value as {
      recorded: { redacted?: string };
      stubs: unknown;
    };
    return recorded.redacted === checksumOf(stubs);
  } catch {
    return false;
  }
}

const stemOf = ({ method, path }: WrittenMatch): string =>
  `${method}${path}`
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 60)
    .replace(/-$/, '');

/** An answer with its secrets redacted, in the most readable form that gives the same bytes again. */
function toWritten(
  { status, headers: seen, body }: SeenAnswer,
  request: SeenRequest,
): { answer: WrittenAnswer; bytes?: Uint8Array; isRedacted: boolean } {
  const cookies = seen.getSetCookie().map((cookie) => /=([^;]*)/.exec(cookie)?.[1] ?? '');
  const secrets = [
    ...secretsIn(request),
    ...[request.body, body].flatMap(secretsInBody),
    ...cookies.filter((value) => value.length >= 12),
  ];
  const headers: Record<string, string | string[]> = {};
  let isRedacted = false;
  for (const [name, value] of seen) {
    if (NOT_REPLAYED.test(name)) continue;
    // A cookie keeps its name and attributes, so that the browser still stores it.
    const safe =
      name === 'set-cookie'
        ? value.replace(/^([^=;]*)=[^;]+/, '$1=REDACTED')
        : redactHeader(name, value, secrets);
    isRedacted ||= safe !== value;
    headers[name] = Object.hasOwn(headers, name) ? [headers[name] as string, safe].flat() : safe;
  }
  const answer: WrittenAnswer = { status, headers };
  if (!body.length) return { answer, isRedacted };

  const type = seen.get('content-type');
  const plain = textOf(body, type);
  const text = plain === undefined ? plain : redactText(plain, secrets);
  const mayBeText = /^(text|multipart)\/|json|xml|urlencoded/i.test(type ?? '');
  const bytes =
    text !== plain
      ? Buffer.from(text as string)
      : plain === undefined && mayBeText
        ? redactBody(body, secrets)
        : body;
  isRedacted ||= !Buffer.from(body).equals(bytes);
  if (text !== plain && type) headers['content-type'] = type.replace(/charset=[^;]*/i, 'charset=utf-8');

  // `text` and `json` go out as UTF-8, and say so.
  const isInline = text !== undefined && bytes.length <= MAX_INLINE_BYTES && Buffer.from(text).equals(bytes);
  if (!isInline) {
    headers['content-type'] ??= 'application/octet-stream';
    return { answer, bytes, isRedacted };
  }
  return { answer: { ...answer, ...inlineBody(text) }, isRedacted };
}

/** As `json` only if reading the file and writing that JSON gives this very text. */
function inlineBody(text: string): WrittenAnswer {
  try {
    const json: unknown = JSON.parse(text);
    const { value } = parseDocument('body.yaml', stringify({ json }, { merge: true }));
    if (JSON.stringify((value as WrittenAnswer).json) === text) return { json };
  } catch {
    // It is no JSON, or none that YAML holds as it is.
  }
  return { text };
}
