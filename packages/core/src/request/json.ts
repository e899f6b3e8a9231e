import { convertKeys, keyCodec } from '../model/keys.ts';
import type { ResolvedOptions } from '../model/options.ts';
import { isPlainObject, tagOf } from '../platform/type-checks.ts';

/**
 * How JSON begins for an object whose content it cannot hold: empty for a Set, a File or a promise, by index for bytes, and
 * with private fields for a Node stream and for React Native's Blob and FormData.
 */
const LOST_CONTENT = /\{(\}|"0":|"_(events|readableState|data|parts)":)/;

/** Writes a value as a request's `json` would be, with the `keys` and `stringifyJson` of these options. */
export function writeJson(json: unknown, options: Pick<ResolvedOptions, 'keys' | 'stringifyJson'>): string {
  const { stringifyJson } = options;
  const stringify = stringifyJson ?? JSON.stringify;
  const text = stringify(json);
  if (typeof text !== 'string') throw new TypeError('the value of json cannot be written as JSON');
  if (LOST_CONTENT.test(text)) rejectLostContent(json, stringify, 'json');

  const codec = keyCodec(options);
  // The round trip turns class instances into plain objects, whose keys can be converted. With the
  // user's own writer they are left alone, since they may be its big numbers.
  return codec
    ? (stringify(convertKeys(stringifyJson ? json : JSON.parse(text), codec.encode)) as string)
    : text;
}

/** Whether an object has content that its own keys do not show. An instance of a class with no members has none. */
export const isOpaque = (value: object): boolean =>
  !isPlainObject(value) &&
  !Array.isArray(value) &&
  (Symbol.toStringTag in value ||
    'pipe' in value ||
    (!Object.keys(value).length && Reflect.ownKeys(Object.getPrototypeOf(value)).length > 1));

/** The kind of a value, for an error. */
export const kindOf = (value: object): string => value.constructor?.name || tagOf(value);

function rejectLostContent(
  given: unknown,
  stringify: (value: unknown) => string | undefined,
  path: string,
): void {
  const value = (given as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? given;
  if (!value || typeof value !== 'object') return;
  if (isOpaque(value) && LOST_CONTENT.exec(`${stringify(value)}`)?.index === 0) {
    throw new TypeError(
      `${path} (${kindOf(value)}) cannot be written as JSON: convert it, or send a file as body or multipart`,
    );
  }
  for (const [key, item] of Object.entries(value)) {
    rejectLostContent(item, stringify, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`);
  }
}
