import { isPlainObject } from '../decode/plain-object.ts';

/** A value that has one plain spelling. A date is written in ISO 8601. */
export type Scalar = string | number | boolean | bigint | Date;

/**
 * The fields of a query or form: an object, or pairs such as `URLSearchParams`. In an object, `undefined` and
 * `null` are left out, an array repeats its name, and a nested object gives `outer[inner]`.
 */
export type Fields = object;

export function spell(name: string, value: unknown): string {
  const isDate = value instanceof Date;
  if ((isDate || typeof value === 'number') && !Number.isFinite(Number(value))) {
    throw new TypeError(`"${name}" is ${value}`);
  }
  if (isDate) return value.toISOString();
  // An object that spells itself, such as a URL or a decimal, is fine. "[object Object]" is never meant.
  const text = typeof value === 'function' || isPlainObject(value) ? '[object ' : String(value);
  if (typeof value !== 'string' && (text.startsWith('[object ') || ArrayBuffer.isView(value))) {
    throw new TypeError(`"${name}" cannot be written as text`);
  }
  return text;
}

/** Flattens fields to pairs of a name and a single value. */
export function flatten(fields: Fields, rename: (key: string) => string = String): [string, unknown][] {
  if (typeof fields !== 'object') throw new TypeError('fields must be an object or URLSearchParams');
  const pairs: [string, unknown][] = [];
  const add = (name: string, value: unknown): void => {
    if (Array.isArray(value)) {
      value.forEach((item, index) => {
        add(isPlainObject(item) || Array.isArray(item) ? `${name}[${index}]` : name, item);
      });
    } else if (isPlainObject(value)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${rename(key)}]`, item);
    } else if (value != null) {
      pairs.push([name, value]);
    }
  };
  const entries =
    Symbol.iterator in fields ? (fields as Iterable<[string, unknown]>) : Object.entries(fields);
  for (const [key, value] of entries) add(rename(key), value);
  return pairs;
}

/** Percent-encodes pairs. A space is `%20`, which every server reads, in a query and in a form. */
export function encodePairs(pairs: [string, unknown][]): string {
  const spelled = pairs.map(([name, value]) => [name, spell(name, value)]);
  return `${new URLSearchParams(spelled)}`.replaceAll('+', '%20');
}

export function appendQuery(url: string, pairs: [string, unknown][]): string {
  return pairs.length ? `${url}${url.includes('?') ? '&' : '?'}${encodePairs(pairs)}` : url;
}
