import { isSchema } from '@stopline/core/shared';
import { absent, anything, contains, defined, exactly, prefix, suffix } from '@stopline/stub';
import { distance } from 'fastest-levenshtein';
import { isRecord } from './document.ts';

const either = (yes: () => unknown, no: () => unknown) => (operand: unknown) => {
  if (typeof operand !== 'boolean') throw new TypeError('$defined, $absent and $anything take true or false');
  return operand ? yes() : no();
};

/** How a file spells the matchers. */
export const OPERATORS: Record<string, { description: string; make(operand: unknown): unknown }> = {
  $prefix: { description: 'A string with this start.', make: (start) => prefix(`${start}`) },
  $suffix: { description: 'A string with this end.', make: (end) => suffix(`${end}`) },
  $contains: {
    description: 'A string or a list that contains this.',
    make: (part) => contains(withMatchers(part)),
  },
  $pattern: { description: 'A regular expression.', make: (source) => new RegExp(`${source}`) },
  $exactly: { description: 'This, with no other keys.', make: (value) => exactly(withMatchers(value)) },
  $defined: {
    description: 'Any value but null.',
    make: either(defined, () => (value: unknown) => value == null),
  },
  $absent: { description: 'No value.', make: either(absent, () => (value: unknown) => value !== undefined) },
  $anything: { description: 'Any value, or none.', make: either(anything, absent) },
};

/** The test that a key spells or nearly spells, after any number of dollar signs. */
const operatorLike = (key: string): string | undefined =>
  key.startsWith('$')
    ? Object.keys(OPERATORS).find((name) => distance(key.replace(/^\$+/, '$').toLowerCase(), name) <= 1)
    : undefined;

/** How a file spells a key of the data: one that looks like a test takes another dollar sign. */
export const escapeKey = (key: string): string => (operatorLike(key) ? `$${key}` : key);

/** Whether a value is a matcher or a schema, which only a module can hold. */
export const isCode = (value: unknown): boolean =>
  isSchema(value) || typeof Object(value).asymmetricMatch === 'function';

/** Replaces each `{ $prefix: … }` and the like by its matcher. Any other key, such as `$ref`, is data. */
export function withMatchers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withMatchers);
  if (!isRecord(value) || isCode(value)) return value;
  const keys = Object.keys(value);
  const name = keys.find((key) => !key.startsWith('$$') && operatorLike(key));
  if (!name)
    return Object.fromEntries(
      keys.map((key) => [operatorLike(key) ? key.slice(1) : key, withMatchers(value[key])]),
    );
  const operator = OPERATORS[name];
  if (!operator)
    throw new TypeError(
      `there is no matcher "${name}": did you mean "${operatorLike(name)}", or the key "$${name}"?`,
    );
  if (keys.length > 1)
    throw new TypeError(`${name} must be the only key of its map: join matchers with "and"`);
  return operator.make(value[name]);
}
