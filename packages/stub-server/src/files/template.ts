import type { StubRequest } from '@stopline/stub';
import { isRecord } from './document.ts';
import { hintFor } from './suggest.ts';

export type Fill<T> = (request: StubRequest) => T;

/** Makes a value's text safe for the place that it goes to. `name` is as in the template. */
export type Escape = (text: string, name: string, isWhole: boolean) => string;

export const TEMPLATE = /\{\{([^{}]*)\}\}/g;

const one = (values: unknown[]): unknown => (values.length > 1 ? values : values[0]);
const member = (parent: unknown, key: string): unknown =>
  Object(parent) === parent && Object.hasOwn(parent as object, key)
    ? (parent as Record<string, unknown>)[key]
    : undefined;

/** Each takes what follows the first dot. */
const SOURCES: Record<string, (request: StubRequest, key: string) => unknown> = {
  params: ({ params }, key) => member(params, key),
  query: ({ query }, key) => one(query.getAll(key)),
  headers: ({ headers }, key) => headers.get(key),
  form: ({ form }, key) =>
    one(form.getAll(key).map((value) => (typeof value === 'string' ? value : value.name))),
  json: ({ json }, key) => (key.match(/[^.[\]]+/g) ?? []).reduce(member, json),
  text: ({ text }) => text,
  method: ({ method }) => method,
  path: ({ url }) => url.pathname,
  url: ({ url }) => url.href,
  now: () => new Date().toISOString(),
  uuid: () => crypto.randomUUID(),
};
const KEYED = ['params', 'query', 'headers', 'form'];

const FILTERS: Record<string, (value: unknown) => unknown> = {
  number: (value) => {
    const text = `${value}`.trim();
    if (/^-?\d{16,1000}$/.test(text)) return BigInt(text);
    return text && Number.isFinite(Number(text)) ? Number(text) : null;
  },
  boolean: (value) => value != null && /^(true|1|yes|on|)$/i.test(`${value}`),
};

function compileExpression(expression: string, match: string): Fill<unknown> {
  const [name = '', ...filters] = expression.split('|').map((word) => word.trim());
  const [, source = '', key = ''] = /^([^.[]*)\.?(.*)$/s.exec(name) ?? [];
  const refuse = (cause: string): never => {
    throw new TypeError(`in {{${expression}}}, ${cause}`);
  };
  const read = member(SOURCES, source) as (typeof SOURCES)[string] | undefined;
  if (!read)
    return refuse(
      `"${source}" is unknown: ${hintFor(source, Object.keys(SOURCES))} (or set templates: false)`,
    );
  if (KEYED.includes(source) && !key) refuse(`a name must follow, as in ${source}.id`);
  if (key && source !== 'json' && !KEYED.includes(source)) refuse(`${source} has no parts`);
  const names = [...match.matchAll(/:(\w+)|\{([^{}]+)\}|<(\w+)>|(\*)/g)].flatMap((found) => found.slice(1));
  if (source === 'params' && !names.includes(key)) refuse(`the match has no parameter "${key}"`);
  const steps = filters.map(
    (filter) =>
      (member(FILTERS, filter) as (typeof FILTERS)[string]) ??
      refuse(`"${filter}" is unknown: ${hintFor(filter, Object.keys(FILTERS))}`),
  );
  return (request) => steps.reduce((value, step) => step(value), read(request, key));
}

const asText = (value: unknown): string =>
  typeof value === 'object' && value ? JSON.stringify(value) : `${value ?? ''}`;

/** `match` is the text of the stub's match, in which the names of its parameters stand. */
export function compileText(text: string, match: string, toSafe: Escape = (plain) => plain): Fill<string> {
  const pieces = text.split(TEMPLATE).map((piece, at): Fill<string> => {
    if (at % 2 === 0) return () => piece;
    const fill = compileExpression(piece, match);
    return (request) => toSafe(asText(fill(request)), piece.trim(), text === `{{${piece}}}`);
  });
  // What a request brings is never read as a template.
  return (request) => pieces.map((piece) => piece(request)).join('');
}

/** Fills in the strings of a value, which is written as JSON only afterwards. A template alone keeps its type. */
export function compileJson(value: unknown, match: string): Fill<unknown> {
  if (typeof value === 'string') {
    const [, whole] = /^\{\{([^{}]*)\}\}$/.exec(value) ?? [];
    if (whole === undefined) return compileText(value, match);
    const fill = compileExpression(whole, match);
    return (request) => fill(request) ?? null;
  }
  if (Array.isArray(value)) {
    const fills = value.map((element) => compileJson(element, match));
    return (request) => fills.map((fill) => fill(request));
  }
  if (!isRecord(value)) return () => value;
  const fills = Object.entries(value).map(
    ([key, inner]) => [compileText(key, match), compileJson(inner, match)] as const,
  );
  return (request) => Object.fromEntries(fills.map(([key, fill]) => [key(request), fill(request)]));
}

export const hasTemplate = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.search(TEMPLATE) >= 0
    : (Array.isArray(value) || isRecord(value)) &&
      Object.entries(value).some((pair) => pair.some(hasTemplate) as boolean);
