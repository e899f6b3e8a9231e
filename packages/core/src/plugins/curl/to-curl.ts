import { type HeadersInput, HttpHeaders } from '../../model/headers.ts';
import type { HttpBody } from '../../model/messages.ts';
import { isSecretName } from '../../redact/names.ts';
import { Redactor } from '../../redact/redactor.ts';
import { mapQuery, REDACTED } from '../../redact/secrets.ts';
import { type BodyLimits, type BodyOrigin, bodyArguments } from './body-arguments.ts';
import { type Command, comment, type Word } from './command.ts';
import { toPosix } from './posix-shell.ts';
import { toPowerShell } from './powershell.ts';

/** The options of `toCurl`. */
export interface ToCurlOptions {
  /** Shows secrets: all for `true`, or those of the headers, query parameters and fields with these names. */
  reveal?: boolean | readonly string[];
  /** A larger body is left out, and a comment says so. 64 KiB by default; the log of `curl()` has lower limits. */
  maxBodyBytes?: number;
  /** The shell that the command is for. `posix` by default, which is sh, bash and zsh. */
  shell?: 'posix' | 'powershell';
}

/** An `HttpRequest`, or as much of one as a command needs. */
export interface CurlRequest {
  method?: string;
  url: string | URL;
  headers?: HeadersInput;
  body?: HttpBody | null;
  secrets?: string[];
}

export const MAX_BODY_BYTES = 65_536;

/**
 * Writes a request as a command that makes curl send the same method, URL, headers and body. A redacted credential is read
 * from the environment, as in `"authorization: Bearer ${TOKEN:-REDACTED}"`.
 */
export function toCurl(request: CurlRequest, options: ToCurlOptions = {}): string {
  const { maxBodyBytes = MAX_BODY_BYTES } = options;
  const limits = { text: maxBodyBytes, binary: maxBodyBytes };
  const { command, note } = writeCommand(request, options, limits, { file: request.body });
  return note ? `${command}\n${comment(note)}` : command;
}

export function writeCommand(
  request: CurlRequest,
  { reveal, shell }: ToCurlOptions,
  limits: BodyLimits,
  origin: BodyOrigin,
): { command: string; note?: string } {
  const method = request.method?.toUpperCase() ?? 'GET';
  const url = `${request.url}`;
  const headers = new HttpHeaders(request.headers);
  const { secrets = [] } = request;
  const redactor = new Redactor(reveal, { url, headers, secrets });
  const body = request.body == null ? undefined : bodyArguments(request.body, origin, limits, redactor);
  // curl counts the body itself, which redaction may have changed.
  if (body) headers.delete('content-length');
  if (body?.isForm) headers.delete('content-type');

  const options = method === 'HEAD' ? ['--head'] : method !== 'GET' || body ? ['-X', method] : [];
  if (/[[\]{}]/.test(url)) options.push('--globoff');
  if (url.startsWith('-')) options.push('--url');
  const command: Command = {
    words: [...options.map((text) => [text]), urlWord(url, redactor.url(url), secrets)],
    headers: [...headers].map(([name, value]) => headerWord(name, value, redactor.header(name, value))),
    moreWords: [...(headers.has('accept-encoding') ? ['--compressed'] : []), ...(body?.words ?? [])].map(
      (text) => [text],
    ),
    body: body?.bytes,
  };
  if (!body && /^(POST|PUT|PATCH)$/.test(method) && !headers.has('content-length'))
    command.headers.push(['content-length: 0']);
  // curl would call an unlabelled body a form.
  if (body && !body.isForm && !headers.has('content-type')) command.headers.push(['content-type:']);
  return { command: shell === 'powershell' ? toPowerShell(command) : toPosix(command), note: body?.note };
}

function headerWord(name: string, value: string, shown: string): Word {
  // With a colon and no value, curl would remove the header.
  if (!value) return [`${name};`];
  const scheme = shown === value ? undefined : /^(\w+ |)REDACTED$/.exec(shown)?.[1];
  if (scheme === undefined) return [`${name}: ${shown}`];
  const variable =
    name !== 'authorization' ? variableFor(name) : /^basic/i.test(scheme) ? 'BASIC_AUTH' : 'TOKEN';
  return [`${name}: ${scheme}`, { variable }];
}

/** Only a credential that a plugin attached gets a variable. A one-time code or a signature is of no use again. */
function urlWord(url: string, shown: string, secrets: readonly string[]): Word {
  const variables = new Map<string, string>();
  mapQuery(url, (name, value, pair) => {
    if (secrets.includes(value)) variables.set(pair.split('=')[0] as string, variableFor(name));
    return pair;
  });
  const word: Word[number][] = [];
  let start = 0;
  for (const { 0: pair, 1: name = '', index } of shown.matchAll(/[?&]([^=&]*)=REDACTED(?=&|$)/g)) {
    const variable = variables.get(name);
    if (!variable) continue;
    word.push(shown.slice(start, index + pair.length - REDACTED.length), { variable });
    start = index + pair.length;
  }
  return start && start === shown.length ? word : [...word, shown.slice(start)];
}

/** `x-api-key` gives `X_API_KEY`. A plain name gets a suffix, so that a header `user` does not send `$USER`. */
function variableFor(name: string): string {
  const variable = name.toUpperCase().replace(/\W/g, '_').replace(/^\d/, '_$&');
  return isSecretName(name) && variable !== 'PWD' ? variable : `${variable}_SECRET`;
}
