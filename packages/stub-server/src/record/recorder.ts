import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type HttpHeaders, redactValue } from '@stopline/core';
import { secretsIn } from '@stopline/core/shared';
import { mimes } from 'mrmime';
import { stringify } from 'yaml';
import type { WrittenAnswer } from '../files/answers.ts';
import { parseDocument } from '../files/document.ts';
import { FORMAT_VERSION } from '../files/schema.ts';
import { hasTemplate } from '../files/template.ts';
import { checksumOf } from './checksum.ts';
import { keyOf, MatchBuilder, type ProxiedRequest, type WrittenMatch } from './match-builder.ts';
import { type ProxiedResponse, toWrittenAnswer } from './written-answer.ts';

interface Recording {
  file: string;
  match: WrittenMatch;
  answers: WrittenAnswer[];
  isRedacted: boolean;
  /** What was last written. A file that holds anything else has been edited. */
  text?: string;
}

const MAX_ANSWERS = 20;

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
  readonly #matches = new MatchBuilder();
  readonly #secrets = new Set<string>();

  constructor(
    readonly folder: string,
    readonly upstream: URL,
    readonly revealed: readonly string[],
  ) {}

  /** Whether this file is still being recorded, so that its request should go on to the real server. */
  isRecording(file: string): boolean {
    const text = this.#files.get(file)?.text;
    return text !== undefined && text === readIfThere(file);
  }

  /** Gives the file, if one was written. */
  record(request: ProxiedRequest, response: ProxiedResponse): string | undefined {
    if (response.status > 599) throw new Error(`a stub cannot respond with status ${response.status}`);
    this.#redactNewSecrets(secretsIn(request));
    const match = this.#matches.of(request, response);
    if (!match) return;
    const key = keyOf(match);
    let recording = this.#recordings.get(key);
    if (!recording || !this.isRecording(recording.file)) recording = this.#start(match, key);
    this.#recordings.set(key, recording);
    if (!recording) return;

    const { answer, bytes, isRedacted } = toWrittenAnswer(response, request, this.revealed);
    mkdirSync(this.folder, { recursive: true });
    if (bytes) answer.file = this.#writeBody(stemOf(match), bytes, response.headers);
    recording.isRedacted ||= isRedacted;
    recording.answers.splice(MAX_ANSWERS - 1, 1, answer);
    return this.#write(recording);
  }

  /** A token that was issued under a plain name shows as one only when it is sent back. */
  #redactNewSecrets(secrets: string[]): void {
    const fresh = secrets.filter((secret) => !this.#secrets.has(secret));
    for (const secret of fresh) this.#secrets.add(secret);
    for (const recording of fresh.length ? this.#files.values() : []) {
      if (!fresh.some((secret) => recording.text?.includes(secret)) || !this.isRecording(recording.file))
        continue;
      // As one text, since a body may be nested deeper than `redactValue` looks.
      const before = JSON.stringify(recording.answers);
      const after = redactValue(before, fresh);
      recording.answers = JSON.parse(after);
      recording.isRedacted ||= after !== before;
      this.#write(recording);
    }
  }

  #write(recording: Recording): string | undefined {
    const text = this.#toText(recording);
    if (text === recording.text) return;
    // A file that does not read would keep the server from starting.
    parseDocument(recording.file, text);
    if (recording.text === undefined) {
      writeFileSync(recording.file, text, { flag: 'wx' });
    } else {
      const temporaryFile = join(this.folder, `.${process.pid}.tmp`);
      writeFileSync(temporaryFile, text);
      renameSync(temporaryFile, recording.file);
    }
    recording.text = text;
    this.#files.set(recording.file, recording);
    return recording.file;
  }

  /** Takes a free name, unless an earlier recording of this request is there and only held back. */
  #start(match: WrittenMatch, key: string): Recording | undefined {
    for (let copy = 1; ; copy++) {
      const file = join(this.folder, `${stemOf(match)}-${checksumOf(key)}${copy > 1 ? `_${copy}` : ''}.yaml`);
      if (readIfThere(file) === undefined) return { file, match, answers: [], isRedacted: false };
      if (isUnedited(file)) return;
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

  #toText({ match, answers, isRedacted }: Recording): string {
    // The last response repeats by itself. Headers alone, which often differ each time, make no new response.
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

function isUnedited(file: string): boolean {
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
