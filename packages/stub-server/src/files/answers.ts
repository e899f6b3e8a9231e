import { posix, relative, resolve, sep } from 'node:path';
import type { StubAnswer, StubHandler } from '@stopline/stub';
import { isRecord } from './document.ts';
import { withMatchers } from './operators.ts';
import { compileJson, compileText, type Escape, hasTemplate } from './template.ts';

type Scalar = string | number | boolean;

/** A response as a file has it. */
export interface WrittenAnswer extends Omit<StubAnswer, 'headers'> {
  headers?: Record<string, Scalar | Scalar[]>;
  /** A real server, which answers in the stub's place. */
  proxy?: string;
}

interface AnswerContext {
  /** The stub folder, and that of the file within it. */
  root: string;
  folder: string;
  /** The text of the match, or `undefined` if templates are off. */
  match: string | undefined;
}

class UnsafeFileNameError extends Error {}

const percentEncode = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

/** In a URL a value is one component, unless it is the whole. Elsewhere it must only stay on its line. */
const headerEscape =
  (header: string): Escape =>
  (text, name, isWhole) => {
    const isUrl = /^(location|content-location|link|refresh)$/i.test(header);
    if (isWhole || (isUrl && /^(path|url)$/.test(name))) return text.replace(/[^ -~]+/g, percentEncode);
    if (isUrl)
      return name === 'params.*' ? text.split('/').map(percentEncode).join('/') : percentEncode(text);
    return text.replace(/[^ -~]+|[";,\\]/g, percentEncode);
  };

function textEscape(type: string): Escape | undefined {
  if (/html|xml/i.test(type)) return (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  if (/json|script/i.test(type))
    return (text, name, isWhole) =>
      isWhole && /^(json|text)/.test(name) ? text : JSON.stringify(text).slice(1, -1);
  if (/urlencoded/i.test(type)) return percentEncode;
}

const fileEscape: Escape = (text, name) => {
  const segments = name === 'params.*' || name === 'path' ? text.split('/') : [text];
  // A leading dot also rules out hidden files, such as `.env`.
  if (segments.some((segment) => /^\.|[/\\\0]/.test(segment))) throw new UnsafeFileNameError();
  return text.replace(/^\/+/, '');
};

/** A fixed response stays one, so that it is encoded only once. */
export function toAnswer(
  written: WrittenAnswer,
  { root, folder, match }: AnswerContext,
): StubAnswer | StubHandler {
  const headers = Object.entries(written.headers ?? {}).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, `${value}`] as const),
  );
  const fromRoot = (file: string): string =>
    relative(root, resolve(folder, file.replaceAll('\\', posix.sep))).replaceAll(sep, posix.sep);
  const { json, text, file, events, socket } = written;
  const withSocketMatchers = (script: unknown): StubAnswer['socket'] =>
    isRecord(script) && Array.isArray(script.replies)
      ? {
          ...script,
          replies: script.replies.map((reply) => ({ ...reply, match: withMatchers(reply.match) })),
        }
      : (script as StubAnswer['socket']);
  const fixed = {
    ...written,
    headers,
    socket: withSocketMatchers(socket),
    file: file === undefined ? file : fromRoot(file),
  };
  if (match === undefined || !hasTemplate([headers, json, text, file, events, socket])) return fixed;

  const type = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] ?? '';
  const fillHeaders = headers.map(
    ([name, value]) => [name, compileText(value, match, headerEscape(name))] as const,
  );
  const fillJson = compileJson(json, match);
  const [fillEvents, fillSocket] = [compileJson(events, match), compileJson(socket, match)];
  const fillText = text === undefined ? undefined : compileText(text, match, textEscape(type));
  const fillFile = file === undefined ? undefined : compileText(file, match, fileEscape);
  return (request) => {
    try {
      return {
        ...fixed,
        headers: fillHeaders.map(([name, fill]) => [name, fill(request)] as const),
        json: fillJson(request),
        events: fillEvents(request) as StubAnswer['events'],
        socket: withSocketMatchers(fillSocket(request)),
        text: fillText?.(request),
        file: fillFile && fromRoot(fillFile(request)),
      };
    } catch (error) {
      if (error instanceof UnsafeFileNameError)
        return { status: 403, json: { error: 'a value of the request is not a plain file name' } };
      throw error;
    }
  };
}
