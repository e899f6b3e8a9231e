import type { StubAnswer, StubHandler } from '@stopline/stub';
import { sample } from 'openapi-sampler';
import { type Document, isRecord, problemAt } from '../files/document.ts';
import { messageOf } from '../files/problem.ts';
import type { Reading } from '../files/stub-file.ts';
import { inlineSchema } from './inline.ts';
import { type Fields, type Part, References } from './references.ts';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

interface Content {
  type: string;
  /** By name. One that has no name is under the empty one. */
  examples: Map<string, unknown>;
  schema: Fields | undefined;
}

interface Outcome {
  /** As in the document: `200`, `4XX` or `default`. */
  code: string;
  headers: [string, Content][];
  contents: Content[];
}

const entriesOf = (value: unknown): [string, unknown][] =>
  Object.entries(isRecord(value) ? value : {}).filter(([key]) => !key.startsWith('x-'));

/** Adds a stub for each operation of an OpenAPI 3 document. */
export function readOpenApi(document: Document, reading: Reading): void {
  const top = document.value as Fields;
  if (!/^3(\.|$)/.test(`${top.openapi}`))
    throw problemAt(document, ['openapi'], `OpenAPI ${top.openapi} is not read, but 3.0 and 3.1 are`);
  const references = new References(document, reading);

  for (const [path, value] of entriesOf(top.paths)) {
    const item = references.follow(value, document);
    for (const [method, given] of entriesOf(item.fields).filter(([key]) =>
      METHODS.includes(key.toLowerCase()),
    )) {
      const operation = references.follow(given, item.document);
      const handler = toHandler(outcomesOf(operation, references));
      // Only braces make a parameter here. Some documents tell two operations on one path apart by a fragment.
      const pattern = path
        .replace(/[?#].*/, '')
        .replace(/[:*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
      const bases = basesOf(operation.fields.servers ?? item.fields.servers ?? top.servers);
      try {
        const or = bases.map((base) => ({ path: base + pattern }));
        reading.stubs.add({ method, or }, handler, { name: `${method.toUpperCase()} ${path}` });
      } catch (error) {
        throw problemAt(document, ['paths', path], messageOf(error));
      }
    }
  }
}

/** An operation answers under the path of each server, and under none. */
function basesOf(servers: unknown): string[] {
  const paths = (Array.isArray(servers) ? servers : []).filter(isRecord).map(({ url, variables }) => {
    const filled = `${url}`.replace(
      /\{([^}]+)\}/g,
      (_, name: string) => `${(variables as Record<string, Fields> | undefined)?.[name]?.default ?? name}`,
    );
    const path = filled.replace(/^([^/]*\/\/[^/]*|[^/]+\.[^/]+|\.)|[?#].*$/g, '');
    return `/${path}`.replace(/^\/+/, '/').replace(/\/+$/, '');
  });
  return [...new Set(['', ...paths])];
}

function outcomesOf({ fields, document }: Part, references: References): Outcome[] {
  const contentOf = (type: string, { fields: media, document: home }: Part): Content => {
    const named = entriesOf(media.examples).map(
      ([name, example]) => [name, references.follow(example, home).fields.value] as const,
    );
    const examples = [['', media.example] as const, ...named].filter(([, example]) => example !== undefined);
    return {
      type,
      examples: new Map(examples),
      schema: media.schema ? inlineSchema(media.schema, home, references) : undefined,
    };
  };
  const outcomes = entriesOf(fields.responses).map(([code, value]): Outcome => {
    const response = references.follow(value, document);
    const contentsOf = (map: unknown): [string, Content][] =>
      Object.entries(isRecord(map) ? map : {}).map(([name, inner]) => [
        name,
        contentOf(name, references.follow(inner, response.document)),
      ]);
    const contents = contentsOf(response.fields.content).map(([, content]) => content);
    return {
      code: code.toUpperCase(),
      headers: contentsOf(response.fields.headers).filter(
        ([name]) => !/^(content-(type|length|encoding)|transfer-encoding)$/i.test(name),
      ),
      contents: contents.sort((a, b) => Number(isJson(b.type)) - Number(isJson(a.type))),
    };
  });
  return outcomes.filter(({ code }) => !code.startsWith('1'));
}

const isJson = (type: string): boolean =>
  /json\s*(;|$)|^\*\/\*|^application\/\*/i.test(type) && !/ndjson/i.test(type);

/** The first success, unless `Prefer: code=404` or `Prefer: example=name` asks for another. */
function toHandler(outcomes: Outcome[]): StubHandler {
  return ({ headers }) => {
    const preferred = (key: string): string | undefined => {
      const [, quoted, plain] =
        new RegExp(`\\b${key}=(?:"([^"]*)"|([^\\s,;]+))`, 'i').exec(headers.get('prefer') ?? '') ?? [];
      return quoted ?? plain;
    };
    const [code, example] = [preferred('code'), preferred('example')];
    const offered = outcomes.filter(
      ({ contents }) => !example || contents.some(({ examples }) => examples.has(example)),
    );
    const tests = code ? [code, `${code[0]}XX`, 'DEFAULT'] : ['2', '3', 'DEFAULT', ''];
    const outcome = tests.map((start) => offered.find((one) => one.code.startsWith(start))).find(Boolean);
    if ((code && !/^[2-5]\d\d$/.test(code)) || (!outcome && (code || example))) {
      return {
        status: 400,
        json: { error: `the operation has no answer for Prefer: ${headers.get('prefer')}` },
      };
    }
    if (!outcome) return {};

    const accepted = (headers.get('accept') ?? '')
      .toLowerCase()
      .split(',')
      .map((type) => type.split(';')[0]?.trim());
    const contents = outcome.contents.filter(({ examples }) => !example || examples.has(example));
    // A browser's address bar and many clients list XML or text before `*/*`, and are better served with JSON.
    const content =
      (!accepted.includes('*/*') &&
        contents.find(({ type }) => accepted.includes(type.split(';')[0]?.toLowerCase()))) ||
      contents[0];
    const body = content && bodyOf(content, example);
    const declared = outcome.headers.map(
      ([name, header]) => [name, `${sampleOf(header) ?? ''}`.replace(/[^ -~]+/g, ' ')] as const,
    );
    const type = content && !content.type.includes('*') ? [['content-type', content.type] as const] : [];
    return {
      ...body,
      status: Number(code ?? outcome.code.replaceAll('X', '0')) || 200,
      headers: [...declared.filter(([, value]) => value), ...type],
    };
  };
}

function sampleOf({ examples, schema }: Content, name?: string, format?: 'xml'): unknown {
  if (examples.size && !format) return name ? examples.get(name) : examples.values().next().value;
  const example = format && examples.size ? { example: sampleOf({ examples, schema, type: '' }, name) } : {};
  return schema || format
    ? sample({ ...schema, ...example } as object, {
        skipWriteOnly: true,
        quiet: true,
        maxSampleDepth: Infinity,
        format,
      })
    : undefined;
}

function bodyOf(content: Content, name: string | undefined): StubAnswer {
  const value = sampleOf(content, name);
  if (value === undefined) return isJson(content.type) ? { json: {} } : {};
  if (isJson(content.type)) {
    // An example of JSON is often written as a text that holds it.
    const holdsJson =
      typeof value === 'string' && /^\s*[[{]/.test(value) && content.schema?.type !== 'string';
    return holdsJson ? { text: value } : { json: value };
  }
  if (typeof value !== 'object') return { text: `${value}` };
  if (/xml/i.test(content.type)) return { text: `${sampleOf(content, name, 'xml')}` };
  return /urlencoded/i.test(content.type)
    ? { text: `${new URLSearchParams(value as Record<string, string>)}` }
    : { json: value };
}
