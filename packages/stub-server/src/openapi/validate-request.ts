import type { StubAnswer, StubRequest } from '@stopline/stub';
import { errorsOf, type JsonSchema } from './json-schema.ts';
import type { Parameter, RequestRules } from './request-rules.ts';
import { Shape } from './sample/shape.ts';

interface Issue {
  in: Parameter['place'] | 'body';
  /** Such as `items[0].quantity`. Empty for the body as a whole. */
  field: string;
  message: string;
}

const MAX_ISSUES = 20;
/** These only say that something further in has failed, which has an error of its own. */
const ENCLOSING =
  /^(properties|patternProperties|(additional|unevaluated)Properties|items|prefixItems|allOf|if)$/;

/** The response to a request that breaks the document: 422 if only its body's data does, and else 400. */
export function rejectionOf(
  request: StubRequest,
  { parameters, body }: RequestRules,
): StubAnswer | undefined {
  const malformed = parameters.flatMap((parameter) => parameterIssues(parameter, request));
  const { unreadable, issues: invalid = [] } = body ? checkBody(body, request) : {};
  if (unreadable) malformed.push(unreadable);
  const issues = [...malformed, ...invalid].slice(0, MAX_ISSUES);
  if (!issues.length) return undefined;
  const list = issues.map(
    (issue) => `${[issue.in, issue.field].filter(Boolean).join('.').replace('.[', '[')}: ${issue.message}`,
  );
  return {
    status: malformed.length ? 400 : 422,
    json: { error: `the request does not fit the API description: ${list.join('; ')}`, issues },
  };
}

function issuesOf(schema: JsonSchema, value: unknown, place: Issue['in'], name = ''): Issue[] {
  const errors = errorsOf(schema, value).filter(({ keyword }) => !ENCLOSING.test(keyword));
  const issues = errors.flatMap(({ keyword, instanceLocation, error }) => {
    // The validator also counts a property that has failed as one that is not allowed.
    const isEcho = (other: (typeof errors)[number]): boolean =>
      other.keyword !== 'false' && `${other.instanceLocation}/`.startsWith(`${instanceLocation}/`);
    if (keyword === 'false' && errors.some(isEcho)) return [];
    const missing = keyword === 'required' ? /"(.*)"/s.exec(error)?.[1] : undefined;
    const keys = instanceLocation
      .split('/')
      .slice(1)
      .map((key) => decodeURI(key).replaceAll('~1', '/').replaceAll('~0', '~'));
    const path = [...keys, ...(missing === undefined ? [] : [missing])].map((key) =>
      /^\d+$/.test(key) ? `[${key}]` : `.${key}`,
    );
    return { in: place, field: (name + path.join('')).replace(/^\./, ''), message: inWords(keyword, error) };
  });
  return issues.slice(0, MAX_ISSUES);
}

function inWords(keyword: string, error: string): string {
  if (keyword === 'required') return 'is required';
  if (keyword === 'false') return 'is not allowed';
  if (keyword === 'anyOf' || keyword === 'oneOf')
    return /\([2-9]/.test(error) ? 'fits more than one option of oneOf' : 'fits none of its options';
  const [, got, expected] = /^Instance type "(\w+)" is invalid. Expected "(.*)"/.exec(error) ?? [];
  if (expected) return `must be ${expected.replaceAll('", "', ' or ')}, not ${got}`;
  return error
    .replace(/^(Instance|String|Array) |\.$/g, '')
    .replace(/ +/g, ' ')
    .slice(0, 300);
}

function parameterIssues(parameter: Parameter, request: StubRequest): Issue[] {
  const { name, place, schema, separator } = parameter;
  const shape = new Shape([schema]);
  const issue = (message: string): Issue[] => [{ in: place, field: name, message }];
  let texts = textsOf(parameter, request);
  if (place === 'query' && shape.type === 'object' && !parameter.isJson && !texts.length) {
    const isOwn = (key: string): boolean => key.startsWith(`${name}[`) || shape.propertyNames.includes(key);
    const fields = [...request.query]
      .filter(([key]) => isOwn(key))
      .map(([key, value]) => [/\[([^\]]+)\]$/.exec(key)?.[1] ?? key, value] as const);
    if (fields.length) return issuesOf(schema, objectOf(fields, shape), place, name);
  }
  if (!texts.length) return parameter.isRequired && place !== 'path' ? issue('is required') : [];
  if (parameter.isJson) {
    const value = parseJson(texts[0] as string);
    return value === undefined ? issue('is not valid JSON') : issuesOf(schema, value, place, name);
  }
  if (shape.type === 'object') return [];
  if (shape.type === 'array' && separator)
    texts = texts.flatMap((text) => text.split(separator)).map((text) => text.trim());
  return issuesOf(schema, fromTexts(texts, shape), place, name);
}

function textsOf({ name, place }: Parameter, { params, query, headers }: StubRequest): string[] {
  // axios writes a list as `id[]=1&id[]=2`.
  if (place === 'query') return [...query.getAll(name), ...query.getAll(`${name}[]`)];
  if (place === 'path') return Object.hasOwn(params, name) ? [params[name] as string] : [];
  if (place === 'header') return headers.has(name) ? [headers.get(name) as string] : [];
  const cookies = headers.get('cookie')?.split(/;\s*/) ?? [];
  return cookies
    .filter((cookie) => cookie.startsWith(`${name}=`))
    .map((cookie) => cookie.slice(name.length + 1));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A query and a form have only texts. Each is read as what its schema takes. */
function fromTexts(texts: string[], shape: Shape): unknown {
  if (shape.type === 'array') {
    const asJson = texts.length === 1 ? parseJson(texts[0] as string) : undefined;
    return Array.isArray(asJson)
      ? asJson
      : texts.map((text, at) => fromTexts([text], new Shape(shape.item(at) ?? [])));
  }
  const text = texts.at(-1) as string;
  const readings = [text, parseJson(text) ?? (/^[+-]?\d+$/.test(text) ? Number(text) : text), [text]];
  const fitting = readings.find((value) => shape.parts.every((part) => !errorsOf(part, value, true).length));
  return fitting ?? readings[shape.type === 'string' ? 0 : 1];
}

function objectOf(fields: (readonly [string, string])[], shape: Shape): Record<string, unknown> {
  const groups = new Map<string, string[]>();
  const nested = new Map<string, [string, string][]>();
  for (const [key, value] of fields) {
    const isDeclared = shape.propertyNames.includes(key);
    const [, name = key, inner, rest = ''] =
      (!isDeclared && /^([^[]+)\[(\D[^\]]*)?\d*\](.*)$/.exec(key)) || [];
    if (inner && inner[0] !== ']') nested.set(name, [...(nested.get(name) ?? []), [inner + rest, value]]);
    else groups.set(name, [...(groups.get(name) ?? []), value]);
  }
  const shapeOf = (name: string): Shape => new Shape(shape.property(name) ?? []);
  return Object.fromEntries([
    ...[...groups].map(([name, texts]) => [name, fromTexts(texts, shapeOf(name))]),
    ...[...nested].map(([name, inner]) => [name, objectOf(inner, shapeOf(name))]),
  ]);
}

function checkBody(
  { isRequired, schemas }: NonNullable<RequestRules['body']>,
  request: StubRequest,
): { unreadable?: Issue; issues?: Issue[] } {
  const unreadable = (message: string): { unreadable: Issue } => ({
    unreadable: { in: 'body', field: '', message },
  });
  if (!request.body.length) return isRequired ? unreadable('is required') : {};
  const essenceOf = (type: string): string => type.replace(/;.*/s, '').trim().toLowerCase();
  const type = essenceOf(request.headers.get('content-type') ?? '');
  const types = [...schemas.keys()];
  const declared = [type, type.replace(/\/.*/, '/*'), '*/*']
    .map((one) => types.find((other) => essenceOf(other) === one))
    .find(Boolean);
  const schema = schemas.get(declared ?? '');
  if (!schema) {
    const message = `must be ${types.join(' or ')}, not ${type || 'missing'}`;
    return types.length ? { unreadable: { in: 'header', field: 'content-type', message } } : {};
  }
  if (/json$/.test(type))
    return request.json === undefined
      ? unreadable('is not valid JSON')
      : { issues: issuesOf(schema, request.json, 'body') };
  if (!/urlencoded|form-data/.test(type)) return {};
  const fields = [...request.form].map(
    ([name, value]) => [name, typeof value === 'string' ? value : value.name] as const,
  );
  return { issues: issuesOf(schema, objectOf(fields, new Shape([schema])), 'body') };
}
