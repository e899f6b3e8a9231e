import * as v from 'valibot';
import { isRecord } from './document.ts';
import { isCode, OPERATORS } from './operators.ts';
import { hintFor } from './suggest.ts';

export const FORMAT_VERSION = 1;

type Schema = v.GenericSchema;

const about = (schema: Schema, description: string): Schema =>
  v.optional(v.pipe(schema, v.description(description)));

/**
 * A union that picks its option by the sort of the input, so that a fault is reported where it is and not as
 * "no option fits". Asked with no input, as the JSON Schema's generator does, it gives the plain union.
 */
const oneOf = (message: string, ...options: [(input: unknown) => boolean, Schema][]): Schema =>
  v.lazy((input) => {
    if (input === undefined) return v.union(options.map(([, schema]) => schema));
    // Only a module can hold these, and the engine checks them.
    if (typeof input === 'function' || input instanceof RegExp || isCode(input)) return v.any();
    return options.find(([fits]) => fits(input))?.[1] ?? v.never(message);
  });

const isString = (input: unknown): boolean => typeof input === 'string';
const isScalar = (input: unknown): boolean => input !== null && Object(input) !== input;

/** Unlike `strictObject` by itself, this says what a stray key may have meant. */
const object = (entries: Record<string, Schema>): Schema =>
  v.strictObject(entries, ({ expected, input, received }) => {
    if (expected === 'never') return `unknown key "${input}": ${hintFor(`${input}`, Object.keys(entries))}`;
    return expected === 'Object'
      ? `expected a map of keys and values, not ${received}`
      : `${expected} is missing`;
  });

const listOf = (item: Schema): Schema => v.array(item, ({ received }) => `expected a list, not ${received}`);

function number(what: string, min: number, max = Number.MAX_SAFE_INTEGER, isWhole = true): Schema {
  const message = ({ received }: { received: string }): string => `expected ${what}, not ${received}`;
  const bounded = v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
  const plain = isWhole ? v.pipe(bounded, v.integer(message)) : bounded;
  const quoted = v.pipe(v.string(), v.regex(/^\s*-?\d+(\.\d+)?\s*$/, message), v.transform(Number), plain);
  return oneOf(`expected ${what}`, [isString, quoted], [() => true, plain]);
}

const scalar = oneOf(
  'expected a text or a number',
  [isString, v.string()],
  [(input) => typeof input === 'boolean', v.boolean()],
  [isScalar, v.lazy((input) => (typeof input === 'bigint' ? v.any() : v.number()))],
);
const text = oneOf(
  'expected a text',
  [isString, v.string()],
  [isScalar, v.pipe(scalar, v.transform(String))],
);
const milliseconds = number('milliseconds', 0, 2 ** 31 - 1, false);
const flag = v.boolean(({ received }) => `expected true or false, not ${received}`);

const operator = object(
  Object.fromEntries(
    Object.entries(OPERATORS).map(([name, { description }]) => [name, about(v.unknown(), description)]),
  ),
);
const textMatch = oneOf(
  'expected a text, or a test such as { $prefix: /api }',
  [isScalar, text],
  [isRecord, operator],
);
const fieldMatch = oneOf(
  'expected a value, a list, or a test such as { $defined: true }',
  [isScalar, scalar],
  [Array.isArray, listOf(textMatch)],
  [isRecord, operator],
);
const plainFields = v.record(v.string(), fieldMatch);
const fields = oneOf(
  'expected a map of names and values',
  [(input) => isRecord(input) && '$exactly' in input, object({ $exactly: plainFields })],
  [isRecord, plainFields],
);

const match: Schema = oneOf(
  'expected a route such as GET /users/:id, or a map of conditions',
  [isString, v.string()],
  [isRecord, v.lazy(() => conditions)],
);
const conditions: Schema = object({
  method: about(
    oneOf('expected a method or a list of them', [isString, v.string()], [Array.isArray, listOf(v.string())]),
    'GET takes HEAD too.',
  ),
  scheme: about(
    v.pipe(v.string(), v.regex(/^[Hh][Tt]{2}[Pp][Ss]?$/, 'expected http or https')),
    'http or https.',
  ),
  host: about(textMatch, 'Without a port it takes any. A star stands for any part of the name.'),
  url: about(textMatch, 'The whole URL.'),
  path: about(textMatch, 'A pattern such as /users/:id or /files/*.'),
  params: about(fields, "The values of the path's parameters."),
  query: about(fields, 'Parameters that the query must have.'),
  headers: about(fields, 'Headers that the request must have.'),
  json: about(v.unknown(), 'A part of the JSON body.'),
  form: about(fields, 'Fields of a URL-encoded or multipart body.'),
  text: about(textMatch, 'The whole body.'),
  and: about(listOf(match), 'All of these must match.'),
  or: about(listOf(match), 'One of these must match.'),
  not: about(match, 'This must not match.'),
});

const FAULTS = ['reset', 'hang', 'cut', 'drip'];
const fault = oneOf(
  'expected reset, hang, cut or drip',
  [isString, v.picklist(FAULTS, ({ input }) => `unknown fault "${input}": ${hintFor(`${input}`, FAULTS)}`)],
  [isRecord, object({ drip: milliseconds })],
);
const headerValue = oneOf(
  'expected a value or a list of them',
  [isScalar, scalar],
  [Array.isArray, listOf(scalar)],
);
const answer = oneOf('expected an answer such as { json: … }', [
  isRecord,
  object({
    status: about(number('a status from 200 to 599', 200, 599), '200 by default.'),
    headers: about(
      oneOf('expected a map of names and values', [isRecord, v.record(v.string(), headerValue)]),
      'A list repeats the header.',
    ),
    json: about(v.unknown(), 'The body, as JSON.'),
    text: about(text, 'The body, as text.'),
    bytes: about(v.unknown(), 'The body, as !!binary in YAML.'),
    file: about(text, 'The body, from a path relative to this file and inside the stub folder.'),
    delay: about(milliseconds, 'Milliseconds to wait before answering.'),
    fault: about(fault, 'How the answer goes wrong.'),
  }),
]);

const stub = object({
  name: about(text, 'What messages and the inspector call it.'),
  match,
  respond: oneOf(
    'expected an answer such as { json: … }, or a list of answers',
    [isRecord, answer],
    [Array.isArray, listOf(answer)],
  ),
  times: about(number('a whole number from 1', 1), 'It answers this many requests, and then stands aside.'),
  scenario: about(text, 'It answers only in this scenario.'),
  nextScenario: about(text, 'The scenario to switch to when it answers.'),
  priority: about(number('a whole number', Number.MIN_SAFE_INTEGER), 'The highest wins. 0 by default.'),
  templates: about(flag, 'With false, {{…}} in the answer is plain text.'),
});

const resource = object({
  path: v.string('expected a path such as /todos'),
  seed: about(
    oneOf(
      'expected a list of items, or the name of a file',
      [isString, v.string()],
      [Array.isArray, listOf(v.unknown())],
    ),
    'The first items, or a YAML or JSON file of them.',
  ),
  id: about(text, 'The field that identifies an item. id by default.'),
  delay: about(milliseconds, 'Milliseconds to wait before each answer.'),
  scenario: about(text, 'It answers only in this scenario.'),
});

/** A stub file. The JSON Schema for editors is made from this. */
export const stubFileSchema: Schema = object({
  $schema: v.optional(v.string()),
  version: about(
    number(`version ${FORMAT_VERSION}, the latest that this Stopline reads`, 1, FORMAT_VERSION),
    'The version of the format.',
  ),
  stubs: about(v.nullable(listOf(stub)), 'The most specific stub wins, and among equals the latest.'),
  resources: about(v.nullable(listOf(resource)), 'REST collections in memory.'),
  definitions: about(v.unknown(), 'Not read: a place for YAML anchors.'),
  recorded: about(object({ from: v.string(), redacted: v.optional(text) }), 'Written by --record.'),
});
