import type { Plugin } from '../chain/plugin.ts';
import { isPlainObject } from '../decode/keys.ts';
import { isSchema, validate } from '../decode/schema.ts';
import { type HeadersInput, HttpHeaders } from '../http/headers.ts';
import type { HttpRequest } from '../http/messages.ts';
import { overlay, type RequestOptions } from '../manager/options.ts';
import { flatten } from '../request/fields.ts';
import type { EndpointDefinition } from './endpoint.ts';

const BODIES = ['body', 'json', 'form', 'multipart'] as const;

/** The call's options over the endpoint's. What has to be checked or merged with care is left to `checkInput`. */
export function optionsFor(
  definition: EndpointDefinition,
  input: RequestOptions,
  own: Plugin[],
): RequestOptions {
  const {
    path,
    params,
    query,
    body,
    bodyType,
    response,
    errors,
    unwrap,
    fallback,
    finalize,
    postProcess,
    ...rest
  } = definition;
  const options: RequestOptions = overlay(rest, input);
  const plugins = [...own, ...(definition.plugins ?? []), ...(input.plugins ?? [])];
  options.method = definition.method;
  options.plugins = plugins.length ? plugins : undefined;
  options.context = { ...definition.context, ...input.context };
  if (unwrap !== undefined) options.keyPath = input.keyPath ?? (unwrap === true ? [] : unwrap);
  return options;
}

export function checkInput(
  definition: EndpointDefinition,
  input: RequestOptions,
  options: RequestOptions,
  request: HttpRequest,
): Promise<void> | undefined {
  const set = (name: keyof RequestOptions, value: unknown): void => {
    Object.assign(options, { [name]: value });
    Object.assign(request.options, { [name]: value });
  };
  const pending: Promise<void>[] = [];
  const check = (name: 'params' | 'query' | 'body', value: unknown, use: (output: unknown) => void): void => {
    const schema = definition[name];
    const output = isSchema(schema)
      ? validate(schema, value, request, { at: [name], kind: 'encoding' })
      : value;
    if (!(output instanceof Promise)) use(output);
    else pending.push(output.then(use));
    // If a later part fails at once, nobody waits for this one.
    pending.at(-1)?.catch(() => {});
  };

  if (typeof input !== 'object' || Array.isArray(input))
    throw new TypeError('the input of an endpoint is an object, such as { params, query, body }');
  const names: string[] =
    `${request.options.baseUrl?.pathname}${definition.path}`.match(/(?<=:)[a-z_]\w*/gi) ?? [];
  const misplaced = names.find(
    (name) => name in input && !Object.hasOwn(input.params ?? {}, name) && !OPTION.test(name),
  );
  if (misplaced) throw new TypeError(`the path parameter "${misplaced}" belongs in params`);

  if (definition.headers && input.headers)
    set('headers', { ...toRecord(definition.headers), ...toRecord(input.headers) });
  const defaults = (name: 'params' | 'query'): object | undefined =>
    isSchema(definition[name]) ? undefined : definition[name];
  check('params', { ...defaults('params'), ...input.params }, (params) =>
    set('params', { ...request.options.params, ...(params as object) }),
  );
  check('query', mergeFields(defaults('query'), input.query), (query) => set('query', query));

  const given = BODIES.filter((name) => input[name] !== undefined);
  if (isSchema(definition.body)) {
    if (given.length > 1) throw new TypeError('a request takes only one of json, form, multipart and body');
    for (const name of BODIES) set(name, undefined);
    check('body', input[given[0] ?? 'body'], (body) => set(definition.bodyType ?? 'json', body));
  } else {
    // A call's body replaces the endpoint's, in whichever form either has it.
    for (const name of BODIES) set(name, (given.length ? input : definition)[name]);
  }
  return pending.length ? Promise.all(pending).then(() => {}) : undefined;
}

/** Options that a parameter may be named like. */
const OPTION =
  /^(tag|context|query|body|form|json|mode|cache|priority|keys|auth|timeout|signal|redirect|credentials)$/;

/** An `undefined` is kept, since it removes a header of the manager. */
function toRecord(headers: HeadersInput): Record<string, string> {
  const entries = Symbol.iterator in headers ? [...new HttpHeaders(headers)] : Object.entries(headers);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value as string]));
}

function mergeFields(defaults: object | undefined, own: object | undefined): object {
  if (!defaults || !own) return own ?? defaults ?? {};
  if (isPlainObject(defaults) && isPlainObject(own)) return { ...defaults, ...own };
  const pairs = flatten(own);
  return [...flatten(defaults).filter(([name]) => !pairs.some(([other]) => other === name)), ...pairs];
}
