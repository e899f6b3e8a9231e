import type { StandardSchemaV1 } from '@standard-schema/spec';
import { custom, type GenericSchema, pipe, transform } from 'valibot';
import { harmlessly } from '../chain/observe.ts';
import type { DecodingIssue } from '../errors/request-error.ts';
import type { HttpRequest } from '../http/messages.ts';
import { redactUrl, secretsOf } from '../redact/secrets.ts';
import {
  explain,
  inWords,
  type Keys,
  type Schema,
  type SchemaInput,
  type SchemaOutput,
  validation,
} from './schema.ts';

/** An element that a `lossyArray` left out. */
export interface DroppedElement {
  /** The way from the top of the body to the element: `['users', 3]`. */
  path: readonly (string | number)[];
  /** The element as it came. It is not redacted. */
  value: unknown;
  /** The first issue, with its path. */
  reason: string;
  issues: readonly DecodingIssue[];
  /** The URL of the request, with its secrets redacted. */
  url: string;
}

/** A valibot schema, and so a Standard Schema too. */
export type LossyArray<Input, Output> = GenericSchema<Input[], Output[]> & {
  /** For the schemas of other libraries: `z.array(z.unknown()).transform(lossyArray(User).keep)`. */
  keep(elements: readonly unknown[]): Output[];
};

interface Drop {
  index: number;
  value: unknown;
  issues: readonly StandardSchemaV1.Issue[];
}

const MAX_WARNINGS = 5;

/**
 * What each list has lost, by the list as it came and as it was kept. A schema knows nothing of the request, so
 * the lists are looked for in the body afterwards, which also gives their paths.
 */
const losses = new WeakMap<object, Drop[]>();
/** Lists that have lost something and were not looked for yet. While there are none, no body is searched. */
let unreported = 0;
/** The losses since a synchronous check began, for those whose lists the schema has both copied and dropped. */
let latest: Drop[][] = [];
const lossyCalls = new WeakSet<object>();

export const hasDropped = ({ call }: HttpRequest): boolean => lossyCalls.has(call);

/**
 * A list that keeps the elements which fit, and tells `onDrop` of each other one. It can stand alone, or anywhere in
 * a valibot schema.
 *
 * @example
 * const Page = v.object({ users: lossyArray(User) });
 * await api.decodable.get(Page, '/users', { onDrop: ({ reason }) => logger.warn(reason) });
 */
export function lossyArray<S extends Schema>(element: S): LossyArray<SchemaInput<S>, SchemaOutput<S>> {
  validation.didPass = report;
  validation.willCheck = () => {
    latest = [];
  };
  const keep = (elements: readonly unknown[]): SchemaOutput<S>[] => {
    const [kept, drops] = [[] as SchemaOutput<S>[], [] as Drop[]];
    for (const [index, value] of elements.entries()) {
      const before = latest.length;
      const result = element['~standard'].validate(value);
      if (result instanceof Promise)
        throw new TypeError('the elements of a lossyArray cannot have an async schema');
      if (!result.issues) kept.push(result.value);
      else {
        drops.push({ index, value, issues: result.issues });
        latest.length = before;
      }
    }
    // Of two options of a union that look at one list, the later is the one that counts.
    const earlier = losses.get(elements);
    if (earlier) latest = latest.filter((other) => other !== earlier);
    losses.delete(elements);
    if (drops.length) {
      losses.set(elements, drops).set(kept, drops);
      unreported++;
      // Outside a call, as under `v.parse`, nobody comes for them.
      if (latest.push(drops) === 1) queueMicrotask(() => validation.willCheck?.());
    }
    return kept;
  };
  const list = custom<SchemaInput<S>[]>(Array.isArray, 'Invalid type: Expected Array');
  // `item` is where a reader of schemas, such as the XML decoder, finds the element of a valibot list.
  return Object.assign(
    pipe(
      list,
      transform((elements) => keep(elements)),
    ),
    { keep, item: element },
  );
}

function report(input: unknown, output: unknown, request: HttpRequest, at: Keys): void {
  if (!unreported) return;
  const found = new Map<Drop[], Keys>();
  const seen = new Set<unknown>();
  const search = (value: unknown, path: Keys): void => {
    if (typeof value !== 'object' || !value || seen.has(value) || ArrayBuffer.isView(value)) return;
    seen.add(value);
    const drops = losses.get(value);
    if (drops && !found.has(drops)) found.set(drops, path);
    // What an element lost within itself is of no account once all of it is gone.
    for (const { value: gone } of drops ?? []) seen.add(gone);
    for (const [key, inner] of value instanceof Map || Array.isArray(value)
      ? value.entries()
      : Object.entries(value)) {
      if (typeof inner === 'object') search(inner, [...path, key]);
    }
  };
  search(input, at);
  // A list that an earlier step of the schema made or copied is not in the input.
  search(output, at);
  for (const drops of latest.splice(0)) if (!found.has(drops)) found.set(drops, at);
  unreported = Math.max(0, unreported - found.size);

  if (!found.size) return;
  lossyCalls.add(request.call);
  const url = redactUrl(request.url, secretsOf(request));
  const all = [...found].flatMap(([drops, path]) =>
    drops.map((drop) => ({ ...drop, path: [...path, drop.index] })),
  );
  const { onDrop } = request.options;
  for (const { path, value, issues: raw } of onDrop ? all : all.slice(0, MAX_WARNINGS)) {
    const issues = raw.map((issue) => explain(issue, value, request, path));
    const reason = inWords(issues[0]);
    if (onDrop) harmlessly(request, 'onDrop', () => onDrop({ path, value, reason, issues, url }));
    else console.warn(`stopline: ${request.method} ${url} dropped an element (of ${all.length}): ${reason}`);
  }
}
