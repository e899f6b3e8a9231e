import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { HttpHeaders } from '@stopline/core';
import { anything, type Matcher, type RequestMatch, type StubAnswer } from '@stopline/stub';
import * as v from 'valibot';
import { type Document, problemAt, referencedFileProblem } from '../files/document.ts';
import { type KeyPath, messageOf } from '../files/file-error.ts';
import { withMatchers } from '../files/operators.ts';
import type { ReadContext } from '../files/read-context.ts';
import { keyOf, MatchBuilder, type ProxiedRequest, type WrittenMatch } from '../record/match-builder.ts';
import { replayedHeaders, toHeaders } from './replayed-headers.ts';
import { stableQuery } from './volatile-query.ts';

const MAX_NOTICES = 10;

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
const Har = v.object({ log: v.object({ entries: v.array(v.unknown()) }) });
type Entry = v.InferOutput<typeof Entry>;

/** Adds a stub for each request of a HAR file. One that came several times gets its responses in turn. */
export function readHar(document: Document, readContext: ReadContext): void {
  const { stubs, notices } = readContext;
  const { looseHar } = readContext.options;
  const requests = readEntries(document, readContext)
    .filter(({ request }) => /^https?:/i.test(request.url) && !isPreflight(request))
    .sort((a, b) => Date.parse(a.startedDateTime) - Date.parse(b.startedDateTime) || 0);
  for (const { request, response } of requests) {
    // Playwright can keep bodies in files beside the HAR file.
    const [sent, received] = [request.postData._file, response.content._file].map((name) => {
      const file = resolve(dirname(document.file), name);
      if (!name || referencedFileProblem(file, readContext.root)) return undefined;
      readContext.referencedFiles.push(file);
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
      `${requests.length - entries.length} of ${requests.length} requests have no complete response, and are left out`,
    );

  const counts = new Map<string, number>();
  const originOf = ({ request }: Entry): string => new URL(request.url).origin;
  for (const entry of entries) counts.set(originOf(entry), (counts.get(originOf(entry)) ?? 0) + 1);
  const found = new Map<string, { match: WrittenMatch; origin: string; answers: StubAnswer[] }>();
  const ignored = Array.isArray(looseHar) ? looseHar : [];
  let shadowed = 0;
  const sorts = [new MatchBuilder(), new MatchBuilder(true)];
  // The server has one origin. Where two of the file's have the same request, the busier one keeps it.
  for (const entry of entries.toSorted(
    (a, b) => (counts.get(originOf(b)) ?? 0) - (counts.get(originOf(a)) ?? 0),
  )) {
    const [request, answer] = [requestOf(entry), answerOf(entry)];
    // The very values of the session come first, and where a secret stood any other will do after that.
    const matches = sorts.map((sort) => sort.of(request, answer)).filter((match) => match !== undefined);
    // A loose match is one more, which takes a request that is not just like any in the file.
    const [loose] = looseHar ? matches : [];
    if (loose)
      matches.push({
        ...loose,
        headers: undefined,
        query: undefined,
        stableQuery: stableQuery(request.url.searchParams, ignored),
      });
    let isServed = !matches.length;
    for (const [key, match] of new Map(matches.map((one) => [keyOf(one), one]))) {
      const stub = found.get(key) ?? { match, origin: originOf(entry), answers: [] };
      if (stub.origin === originOf(entry)) stub.answers.push(faultOf(entry) ?? answer);
      isServed ||= stub.origin === originOf(entry);
      found.set(key, stub);
    }
    if (!isServed) shadowed++;
  }
  if (shadowed)
    notices.push(`${shadowed} requests are left out, since a host with more entries has the same ones`);
  // Among equal stubs the last wins.
  const isLoose = ({ match }: { match: WrittenMatch }): number => Number('stableQuery' in match);
  for (const { match, answers } of [...found.values()].sort((a, b) => isLoose(b) - isLoose(a))) {
    try {
      stubs.add(toRequestMatch(match, ignored), answers, { name: nameOf(match) });
    } catch (error) {
      notices.push(`${nameOf(match)} is left out: ${messageOf(error)}`);
    }
  }
}

function toRequestMatch(
  { stableQuery: wanted, ...written }: WrittenMatch,
  ignored: readonly string[],
): RequestMatch {
  const match = withMatchers(written) as object;
  if (wanted === undefined) return match;
  // As `anything()` does, this adds nothing to the stub's weight, so that an exact match wins.
  const asymmetricMatch = (fields: unknown): boolean => {
    const pairs = Object.entries(fields as object).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    );
    return stableQuery(new URLSearchParams(pairs), ignored) === wanted;
  };
  return {
    ...match,
    query: {
      ...anything(),
      asymmetricMatch,
      toString: () => `"${wanted}" and volatile parameters`,
    } as Matcher,
  };
}

/** An entry that cannot be read is left out with a notice. */
function readEntries(document: Document, { notices }: ReadContext): Entry[] {
  const describe = (
    { path, expected, input }: v.BaseIssue<unknown>,
    from: (string | number)[] = [],
  ): [KeyPath, string] => {
    const keys = [...from, ...(path ?? []).map(({ key }) => key as string | number)];
    const fault = input === undefined ? `is ${keys.length ? 'missing' : 'empty'}` : `should be ${expected}`;
    return [keys, `${keys.join('.') || 'it'} ${fault}`];
  };
  const har = v.safeParse(Har, document.value, { abortEarly: true });
  if (!har.success) {
    const [keys, fault] = describe(har.issues[0]);
    throw problemAt(document, keys, `this is not a HAR file: ${fault}`);
  }
  const faults: [KeyPath, string][] = [];
  const entries = har.output.log.entries.flatMap((given, at) => {
    const entry = v.safeParse(Entry, given, { abortEarly: true });
    if (entry.success && URL.canParse(entry.output.request.url)) return entry.output;
    const keys = ['log', 'entries', at];
    faults.push(
      entry.success
        ? [keys, `${keys.join('.')}.request.url is not a valid URL`]
        : describe(entry.issues[0], keys),
    );
    return [];
  });
  for (const [keys, fault] of faults.slice(0, MAX_NOTICES))
    notices.push(problemAt(document, keys, `${fault}, so that entry is left out`));
  if (faults.length > MAX_NOTICES)
    notices.push(`${faults.length - MAX_NOTICES} more entries cannot be read, and are left out`);
  return entries;
}

/** For an attempt that `harRecorder` saw fail. */
const faultOf = ({ _failure }: Entry): StubAnswer | undefined =>
  _failure && { fault: _failure.kind === 'timeout' ? 'hang' : 'reset' };

const nameOf = ({ method, path }: WrittenMatch): string => `${method} ${path}`;

const isPreflight = ({ method, headers }: Entry['request']): boolean =>
  /^options$/i.test(method) && headers.some(({ name }) => /^access-control-request-method$/i.test(name));

/** A browser leaves out bodies that it has dropped. Replaying those as empty would be a wrong response. */
function isWhole({ request, response: { status, headers, content }, _failure }: Entry): boolean {
  if (_failure) return true;
  if (!(status >= 200 && status <= 599) || status === 206) return false;
  if (content.text || /^head$/i.test(request.method)) return true;
  const isEmpty =
    Number(content.size) === 0 || toHeaders(headers).get('content-length') === '0' || status === 204;
  return status !== 304 && (isEmpty || (status >= 300 && status < 400));
}

function requestOf({ request: { method, url, headers: list, postData } }: Entry): ProxiedRequest {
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
  const headers = replayedHeaders(list, new URL(request.url).origin);
  if (!headers.has('content-type') && /^[\w.+-]+\/[ -~]+$/.test(content.mimeType))
    headers.set('content-type', content.mimeType);
  const body =
    content.encoding.toLowerCase() === 'base64'
      ? { bytes: Buffer.from(content.text, 'base64') }
      : { text: content.text || undefined };
  // With a 304 the browser saved the body that it had cached.
  return { status: status === 304 ? 200 : status, headers, ...body };
}
