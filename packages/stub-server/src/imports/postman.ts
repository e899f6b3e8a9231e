import type { StubAnswer, StubRequest } from '@stopline/stub';
import { toJson } from '@stopline/stub/shared';
import { type Document, isRecord } from '../files/document.ts';
import { messageOf } from '../files/file-error.ts';
import type { ReadContext } from '../files/read-context.ts';
import { listOf } from '../openapi/references.ts';
import { addDescribedStub, pathOfServer } from './described-stub.ts';
import { noSuchPreference, preferred } from './prefer.ts';
import { replayedHeaders } from './replayed-headers.ts';

type Fields = Record<string, unknown>;

/** A request of the collection, with its variables filled in. */
interface SavedRequest {
  method: string;
  /** A pattern. */
  path: string;
  serverPath: string;
  /** The values of the path's parameters and of the query. */
  values: [place: 'path' | 'query', name: string, value: string][];
  body: string;
}

interface SavedResponse {
  name: string;
  request: SavedRequest;
  answer: StubAnswer & { status: number };
}

const recordsOf = (value: unknown): Fields[] =>
  listOf(value).filter((one): one is Fields => isRecord(one) && !one.disabled);

/** Adds a stub for each route of a Postman collection of version 2 that has saved responses. */
export function readPostman({ value }: Document, readContext: ReadContext): void {
  const routes = new Map<string, SavedResponse[]>();
  const unanswered: string[] = [];

  function visit(item: Fields, outer: Map<string, string>): void {
    const own = recordsOf(item.variable).map(
      ({ key, id, value: text }) => [`${key ?? id}`, `${text ?? ''}`] as const,
    );
    const variables = new Map([...outer, ...own]);
    for (const child of recordsOf(item.item)) visit(child, variables);
    if (item.request && !recordsOf(item.response).length) unanswered.push(`"${item.name}"`);
    for (const saved of recordsOf(item.response)) {
      const request = readRequest(saved.originalRequest ?? item.request, variables);
      const name = `${saved.name ?? item.name}`;
      const answer = readAnswer(saved);
      const route = `${request.method} ${request.path}`;
      if (answer.status >= 200 && answer.status <= 599)
        routes.set(route, [...(routes.get(route) ?? []), { name, request, answer }]);
      else
        readContext.notices.push(
          `the response "${name}" is left out: a stub cannot respond with status ${saved.code}`,
        );
    }
  }
  const top = value as Fields;
  visit(isRecord(top.collection) ? top.collection : top, new Map());

  for (const [name, responses] of routes) {
    responses.sort((a, b) => Number(a.answer.status >= 300) - Number(b.answer.status >= 300));
    const { method, path } = (responses[0] as SavedResponse).request;
    const serverPaths = responses.map(({ request }) => request.serverPath);
    const choices = responses.map((one) => ({
      name: `${one.answer.status} ${one.name}`,
      answer: () => one.answer,
    }));
    try {
      addDescribedStub(readContext.stubs, {
        name,
        method,
        path,
        serverPaths,
        choices,
        answer: (request) => pick(responses, request),
      });
    } catch (error) {
      readContext.notices.push(`${name} is left out: ${messageOf(error)}`);
    }
  }
  if (unanswered.length)
    readContext.notices.push(
      `requests with no saved response are left out (${unanswered.length}): ${unanswered.slice(0, 10).join(', ')}`,
    );
}

/** The response that a header names, or else the one whose saved request is most like this, and among equals a success. */
function pick(responses: SavedResponse[], { headers, params, query, text }: StubRequest): StubAnswer {
  const code = preferred(headers, 'code') ?? headers.get('x-mock-response-code');
  const name = preferred(headers, 'example') ?? headers.get('x-mock-response-name');
  const offered = responses.filter(
    (one) => (!code || `${one.answer.status}` === code) && (!name || one.name === name),
  );
  const likeness = ({ request: { values, body } }: SavedResponse): number => {
    const scores = values.map(([place, key, value]) =>
      (place === 'path' ? params[key] : query.get(key)) === value ? 1 : place === 'query' ? -0.01 : 0,
    );
    return scores.reduce(
      (sum: number, score) => sum + score,
      body && compact(body) === compact(text) ? 1 : 0,
    );
  };
  // A failure is for the very request that was saved with it, and a success for any other.
  const rank = (one: SavedResponse): number =>
    one.answer.status < 300 || likeness(one) > 0 ? likeness(one) : -1;
  return offered.sort((a, b) => rank(b) - rank(a))[0]?.answer ?? noSuchPreference(headers);
}

const compact = (text: string): string => text.replace(/\s+/g, '');

function readRequest(given: unknown, variables: Map<string, string>): SavedRequest {
  const { method = 'GET', url, body } = isRecord(given) ? given : ({ url: given } as Fields);
  const fill = (text: string): string =>
    text.replace(/\{\{([^{}]+)\}\}/g, (whole, name) => variables.get(name) || whole);
  const parts: Fields = isRecord(url) ? url : { raw: url ?? '' };
  const segments = [parts.path ?? []].flat().map((segment) => (isRecord(segment) ? segment.value : segment));
  const raw = parts.path
    ? `${[parts.host ?? []].flat().join('.')}/${segments.join('/')}`
    : `${parts.raw ?? ''}`;
  const [, host = '', path = '', search = ''] =
    /^((?:\w+:\/\/)?[^/?#]*)([^?#]*)(?:\?([^#]*))?/.exec(raw) ?? [];

  const query = parts.query
    ? recordsOf(parts.query).map(({ key, value }) => [key, value])
    : [...new URLSearchParams(search)];
  const inPath = [...path.matchAll(/\{\{([^{}]+)\}\}/g)].map(([whole, name]) => [name, whole]);
  const valuesOf = (place: 'path' | 'query', pairs: unknown[][]): SavedRequest['values'] =>
    pairs.map(([name, value]) => [place, `${name}`, fill(`${value ?? ''}`)]);
  return {
    method: `${method}`.toUpperCase(),
    path: `/${path.replace(/\{(\{[^{}]+\})\}/g, '$1').replaceAll('*', '%2A')}`
      .replace(/\/+/g, '/')
      .replace(/(?<=.)\/$/, ''),
    serverPath: fill(fill(host)).includes('/') ? pathOfServer(fill(fill(host))) : '',
    values: [
      ...valuesOf('path', [...inPath, ...recordsOf(parts.variable).map(({ key, value }) => [key, value])]),
      ...valuesOf('query', query),
    ],
    body: fill(`${(isRecord(body) && body.raw) || ''}`),
  };
}

function readAnswer({
  code,
  header,
  body,
  _postman_previewlanguage: language,
}: Fields): SavedResponse['answer'] {
  const text = typeof body === 'string' ? body : body == null ? '' : (toJson(body) as string);
  const headers = replayedHeaders(
    recordsOf(header).map(({ key, value }) => ({ name: `${key}`, value: `${value ?? ''}` })),
  );
  if (text && !headers.has('content-type') && (language === 'json' || /^\s*[[{]/.test(text)))
    headers.set('content-type', 'application/json');
  return { status: Number(code) || 200, headers, text: text || undefined };
}
