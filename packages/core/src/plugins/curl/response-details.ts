import { readBodyStart } from '../../decode/body-start.ts';
import type { HttpResponse } from '../../model/messages.ts';
import type { Redactor } from '../../redact/redactor.ts';

/** The headers that tell why a request failed, what to do next, or how to find it in the server's own log. */
const EXPLAINING_HEADER =
  /^(content-(type|range)|(www|proxy)-authenticate|retry-after|location|allow|accept-(patch|post)|warning|deprecation|sunset|cf-(ray|mitigated)|x-github-sso)$|rate-?limit|error|reason|(request|correlation|trace)-?id|oauth-scopes/;

const MAX_HEADERS = 50;
const MAX_HEADER_LENGTH = 500;
const MAX_BODY_LINES = 40;
/** More is redacted than is shown, so that the cut cannot leave half of a secret. */
const READ_AHEAD = 32_768;

export const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

export function headerLines({ headers }: HttpResponse, redactor: Redactor, showsAll: boolean): string[] {
  const shown = [...headers].filter(([name]) => showsAll || EXPLAINING_HEADER.test(name));
  const lines = shown
    .slice(0, MAX_HEADERS)
    .map(([name, value]) => cut(`${name}: ${redactor.header(name, value)}`, MAX_HEADER_LENGTH));
  return shown.length > MAX_HEADERS ? [...lines, `(${shown.length - MAX_HEADERS} more headers)`] : lines;
}

export function bodyLines(
  { body, headers, stream, bodyError }: HttpResponse,
  redactor: Redactor,
  limit: number,
): string[] {
  if (stream) return ['(the body is a stream)'];
  if (bodyError) return [`(the body could not be read: ${bodyError.message})`];
  if (!body.length) return [];
  const type = headers.get('content-type');
  const start = readBodyStart(body, type, limit + READ_AHEAD);
  if (start === undefined) return [`(${body.length} bytes of binary data)`];

  const safe = redactor.bodyText(start);
  const isPage = /^\s*<(!doctype html|html)/i.test(safe);
  const text = isPage ? `(the text of a page) ${textOfPage(safe)}` : safe.trim();
  const lines = cut(text, limit).split(/\r\n?|\n/);
  const isWhole = text.length <= limit && lines.length <= MAX_BODY_LINES && body.length <= limit + READ_AHEAD;
  return isWhole
    ? lines
    : [...lines.slice(0, MAX_BODY_LINES), `(cut short: the body has ${body.length} bytes)`];
}

/** An error page says little, after a long head of styles. */
const textOfPage = (html: string): string =>
  html
    .replace(/<(style|script|svg)\b.*?(<\/\1|$)/gis, '<')
    .replace(/<[^<>]*>?/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
