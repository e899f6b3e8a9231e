import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { HttpHeaders } from '@stopline/core';
import type { RequestMatch, StubAnswer } from '@stopline/stub';
import * as v from 'valibot';
import { type Document, faultOfNamed, problemAt } from '../files/document.ts';
import { withMatchers } from '../files/operators.ts';
import type { Reading } from '../files/stub-file.ts';
import { localHeaders } from '../http/foreign-headers.ts';
import { keyOf, Matches, NOT_REPLAYED, type SeenRequest, type WrittenMatch } from './exchange.ts';

const text = v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String)), '');
const pairs = v.nullish(v.array(v.object({ name: v.string(), value: text })), []);
const Entry = v.object({
  startedDateTime: text,
  _failure: v.fallback(v.optional(v.object({ kind: v.picklist(['network', 'timeout']) })), undefined),
  request: v.object({
    method: v.string(),
    url: v.string(),
    headers: pairs,
    postData: v.nullish(v.object({ mimeType: text, text, params: pairs, _file: text }), {}),
  }),
  response: v.nullish(
    v.object({
      status: v.pipe(text, v.transform(Number)),
      headers: pairs,
      content: v.nullish(v.object({ size: text, mimeType: text, text, encoding: text, _file: text }), {}),
    }),
    {},
  ),
});
const Har = v.object({ log: v.object({ entries: v.array(Entry) }) });
type Entry = v.InferOutput<typeof Entry>;

/** Adds a stub for each request of a HAR file. One that came several times gets its answers in turn. */
export function readHar(document: Document, reading: Reading): void {
  const { stubs, notices } = reading;
  const result = v.safeParse(Har, document.value, { abortEarly: true });
  if (!result.success) {
    const [{ path = [], expected, input }] = result.issues;
    const keys = path.map(({ key }) => key as string | number);
    throw problemAt(
      document,
      keys,
      `this is no HAR file: ${keys.join('.') || 'it'} ${input === undefined ? `is ${keys.length ? 'missing' : 'empty'}` : `should be ${expected}`}`,
    );
  }
  const requests = result.output.log.entries
    .filter(
      ({ request }) => /^https?:/i.test(request.url) && URL.canParse(request.url) && !isPreflight(request),
    )
    .sort((a, b) => Date.parse(a.startedDateTime) - Date.parse(b.startedDateTime) || 0);
  for (const { request, response } of requests) {
    // Playwright can keep bodies in files beside the HAR file.
    const [sent, received] = [request.postData._file, response.content._file].map((name) => {
      const file = resolve(dirname(document.file), name);
      if (!name || faultOfNamed(file, reading.root)) return undefined;
      reading.named.push(file);
      return readFileSync(file);
    });
    if (sent) request.postData.text = sent.toString();
    if (received)
      Object.assign(response.content, {
        text: received.toString('base64'),
        encoding: 'base64',
        size: `${received.length}`,
      });
  }
  const entries = requests.filter(isWhole);
  if (entries.length < requests.length)
    notices.push(
      `${requests.length - entries.length} of ${requests.length} requests have no whole answer, and are left out`,
    );

  const counts = new Map<string, number>();
  const originOf = ({ request }: Entry): string => new URL(request.url).origin;
  for (const entry of entries) counts.set(originOf(entry), (counts.get(originOf(entry)) ?? 0) + 1);
  const found = new Map<string, { match: WrittenMatch; origin: string; answers: StubAnswer[] }>();
  const sorts = [new Matches(), new Matches(true)];
  // The server has one origin. Where two of the file's have the same request, the busier one keeps it.
  for (const entry of entries.toSorted(
    (a, b) => (counts.get(originOf(b)) ?? 0) - (counts.get(originOf(a)) ?? 0),
  )) {
    const [request, answer] = [requestOf(entry), answerOf(entry)];
    // The very values of the session come first, and where a secret stood any other will do after that.
    const matches = sorts.map((sort) => sort.of(request, answer)).filter((match) => match !== undefined);
    for (const [key, match] of new Map(matches.map((one) => [keyOf(one), one]))) {
      const stub = found.get(key) ?? { match, origin: originOf(entry), answers: [] };
      if (stub.origin === originOf(entry)) stub.answers.push(faultOf(entry) ?? answer);
      found.set(key, stub);
    }
  }
  for (const { match, answers } of found.values())
    stubs.add(withMatchers(match) as RequestMatch, answers, { name: nameOf(match) });
}

/** For an attempt that `harRecorder` saw fail. */
const faultOf = ({ _failure }: Entry): StubAnswer | undefined =>
  _failure && { fault: _failure.kind === 'timeout' ? 'hang' : 'reset' };

const nameOf = ({ method, path }: WrittenMatch): string => `${method} ${path}`;

const isPreflight = ({ method, headers }: Entry['request']): boolean =>
  /^options$/i.test(method) && headers.some(({ name }) => /^access-control-request-method$/i.test(name));

/** A browser leaves out bodies that it has dropped. Replaying those as empty would be a wrong answer. */
function isWhole({ request, response: { status, headers, content }, _failure }: Entry): boolean {
  if (_failure) return true;
  if (!(status >= 200 && status <= 599) || status === 206) return false;
  if (content.text || /^head$/i.test(request.method)) return true;
  const isEmpty =
    Number(content.size) === 0 || toHeaders(headers).get('content-length') === '0' || status === 204;
  return status !== 304 && (isEmpty || (status >= 300 && status < 400));
}

/** Without HTTP/2's pseudo-headers. Some browsers put repeated headers on the lines of one. */
const toHeaders = (list: Entry['request']['headers']): HttpHeaders =>
  HttpHeaders.received(
    list
      .filter(({ name }) => /^[\w!#$%&'*+.^`|~-]+$/.test(name))
      .flatMap(({ name, value }) =>
        value
          .split(/\r?\n/)
          .map(
            (line) =>
              [name.toLowerCase(), Buffer.from(line.replace(/\p{Cc}/gu, ' ')).toString('latin1')] as const,
          ),
      ),
  );

function requestOf({ request: { method, url, headers: list, postData } }: Entry): SeenRequest {
  const headers = toHeaders(list);
  // The text is decoded already, whatever its charset was.
  headers.set(
    'content-type',
    (postData.mimeType || headers.get('content-type') || '').replace(/[^!-:<-~].*/s, ''),
  );
  const body =
    postData.text || `${new URLSearchParams(postData.params.map(({ name, value }) => [name, value]))}`;
  return { method: method.toUpperCase(), url: new URL(url), headers, body: Buffer.from(body) };
}

function answerOf({
  request,
  response: { status, headers: list, content },
}: Entry): StubAnswer & { status: number; headers: HttpHeaders } {
  const headers = localHeaders(toHeaders(list), new URL(new URL(request.url).origin));
  for (const [name] of headers) if (NOT_REPLAYED.test(name)) headers.delete(name);
  if (!headers.has('content-type') && /^[\w.+-]+\/[ -~]+$/.test(content.mimeType))
    headers.set('content-type', content.mimeType);
  const body =
    content.encoding.toLowerCase() === 'base64'
      ? { bytes: Buffer.from(content.text, 'base64') }
      : { text: content.text || undefined };
  // With a 304 the browser saved the body that it had cached.
  return { status: status === 304 ? 200 : status, headers, ...body };
}
