import * as v from 'valibot';
import { isCode } from './operators.ts';
import { hintFor } from './suggest.ts';

export type Schema = v.GenericSchema;

export const optionalField = (schema: Schema, description: string): Schema =>
  v.optional(v.pipe(schema, v.description(description)));

/**
 * A union that picks its option by the sort of the input, so that a fault is reported where it is and not as
 * "no option fits". Asked with no input, as the JSON Schema's generator does, it gives the plain union.
 */
export const oneOf = (message: string, ...options: [(input: unknown) => boolean, Schema][]): Schema =>
  v.lazy((input) => {
    if (input === undefined) return v.union(options.map(([, schema]) => schema));
    // Only a module can hold these, and the engine checks them.
    if (typeof input === 'function' || input instanceof RegExp || isCode(input)) return v.any();
    return options.find(([fits]) => fits(input))?.[1] ?? v.never(message);
  });

export const isString = (input: unknown): boolean => typeof input === 'string';
export const isScalar = (input: unknown): boolean => input !== null && Object(input) !== input;

/** Unlike `strictObject` by itself, this says what a stray key may have meant. */
export const object = (entries: Record<string, Schema>): Schema =>
  v.strictObject(entries, ({ expected, input, received }) => {
    if (expected === 'never') return `unknown key "${input}": ${hintFor(`${input}`, Object.keys(entries))}`;
    return expected === 'Object'
      ? `expected a map of keys and values, not ${received}`
      : `${expected} is missing`;
  });

export const listOf = (item: Schema): Schema =>
  v.array(item, ({ received }) => `expected a list, not ${received}`);

export function number(what: string, min: number, max = Number.MAX_SAFE_INTEGER, isWhole = true): Schema {
  const message = ({ received }: { received: string }): string => `expected ${what}, not ${received}`;
  const bounded = v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
  const plain = isWhole ? v.pipe(bounded, v.integer(message)) : bounded;
  const quoted = v.pipe(v.string(), v.regex(/^\s*-?\d+(\.\d+)?\s*$/, message), v.transform(Number), plain);
  return oneOf(`expected ${what}`, [isString, quoted], [() => true, plain]);
}

export const scalar = oneOf(
  'expected a string or a number',
  [isString, v.string()],
  [(input) => typeof input === 'boolean', v.boolean()],
  [isScalar, v.lazy((input) => (typeof input === 'bigint' ? v.any() : v.number()))],
);
export const text = oneOf(
  'expected a string',
  [isString, v.string()],
  [isScalar, v.pipe(scalar, v.transform(String))],
);
export const milliseconds = number('milliseconds', 0, 2 ** 31 - 1, false);
export const flag = v.boolean(({ received }) => `expected true or false, not ${received}`);
