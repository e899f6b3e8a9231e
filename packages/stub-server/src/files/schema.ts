import * as v from 'valibot';
import { isRecord } from './document.ts';
import { OPERATORS } from './operators.ts';
import {
  flag,
  isScalar,
  isString,
  listOf,
  milliseconds,
  number,
  object,
  oneOf,
  optionalField,
  type Schema,
  scalar,
  text,
} from './schema-parts.ts';
import { hintFor } from './suggest.ts';

export const FORMAT_VERSION = 1;

const operator = object(
  Object.fromEntries(
    Object.entries(OPERATORS).map(([name, { description }]) => [
      name,
      optionalField(v.unknown(), description),
    ]),
  ),
);
const textMatch = oneOf(
  'expected a string, or a matcher such as { $prefix: /api }',
  [isScalar, text],
  [isRecord, operator],
);
const fieldMatch = oneOf(
  'expected a value, a list, or a matcher such as { $defined: true }',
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
  method: optionalField(
    oneOf('expected a method or a list of them', [isString, v.string()], [Array.isArray, listOf(v.string())]),
    'GET takes HEAD too.',
  ),
  scheme: optionalField(
    v.pipe(v.string(), v.regex(/^[Hh][Tt]{2}[Pp][Ss]?$/, 'expected http or https')),
    'http or https.',
  ),
  host: optionalField(textMatch, 'Without a port it takes any. A star stands for any part of the name.'),
  url: optionalField(textMatch, 'The whole URL.'),
  path: optionalField(textMatch, 'A pattern such as /users/:id or /files/*.'),
  params: optionalField(fields, "The values of the path's parameters."),
  query: optionalField(fields, 'Parameters that the query must have.'),
  headers: optionalField(fields, 'Headers that the request must have.'),
  json: optionalField(v.unknown(), 'A part of the JSON body.'),
  form: optionalField(fields, 'Fields of a URL-encoded or multipart body.'),
  text: optionalField(textMatch, 'The whole body.'),
  and: optionalField(listOf(match), 'All of these must match.'),
  or: optionalField(listOf(match), 'One of these must match.'),
  not: optionalField(match, 'This must not match.'),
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
const data = optionalField(v.unknown(), 'A string as it is, and anything else as JSON.');
const pause = optionalField(milliseconds, 'Milliseconds to wait first.');
const event = object({
  delay: pause,
  event: optionalField(text, 'Its name.'),
  data,
  id: optionalField(text, 'A client that comes back with this id gets the events after it.'),
  retry: optionalField(milliseconds, 'How long the client is to wait before it reconnects.'),
  close: optionalField(flag, 'Ends the stream here.'),
});
const steps = listOf(
  object({
    delay: pause,
    data,
    close: optionalField(
      number('a close code', 1000, 4999),
      'Closes with this code; 1006 drops the connection.',
    ),
  }),
);
const socket = oneOf('expected a map with send, replies or echo', [
  isRecord,
  object({
    send: optionalField(steps, 'Sent once it is open.'),
    replies: optionalField(
      listOf(object({ match: v.unknown(), send: steps })),
      'The first that matches a message answers it.',
    ),
    echo: optionalField(flag, 'Sends back every message that no reply takes.'),
  }),
]);
const answer = oneOf('expected a response such as { json: … }', [
  isRecord,
  object({
    status: optionalField(number('a status from 200 to 599', 200, 599), '200 by default.'),
    headers: optionalField(
      oneOf('expected a map of names and values', [isRecord, v.record(v.string(), headerValue)]),
      'A list repeats the header.',
    ),
    json: optionalField(v.unknown(), 'The body, as JSON.'),
    text: optionalField(text, 'The body, as text.'),
    bytes: optionalField(v.unknown(), 'The body, as !!binary in YAML.'),
    file: optionalField(text, 'The body, from a path relative to this file and inside the stub folder.'),
    events: optionalField(listOf(event), 'Server-sent events.'),
    socket: optionalField(socket, 'Accepts a WebSocket.'),
    proxy: optionalField(text, "The URL of a real server, which answers in the stub's place."),
    delay: optionalField(milliseconds, 'Milliseconds to wait before answering.'),
    fault: optionalField(fault, 'How the response goes wrong.'),
  }),
]);

const stub = object({
  name: optionalField(text, 'What messages and the inspector call it.'),
  match,
  respond: oneOf(
    'expected a response such as { json: … }, or a list of responses',
    [isRecord, answer],
    [Array.isArray, listOf(answer)],
  ),
  times: optionalField(
    number('a whole number from 1', 1),
    'It responds to this many requests, and then no longer matches.',
  ),
  scenario: optionalField(text, 'It applies only in this scenario.'),
  nextScenario: optionalField(text, 'The scenario to switch to when it answers.'),
  priority: optionalField(
    number('a whole number', Number.MIN_SAFE_INTEGER),
    'The highest wins. 0 by default.',
  ),
  templates: optionalField(flag, 'With false, {{…}} in the response is plain text.'),
});

const resource = object({
  path: v.string('expected a path such as /todos'),
  seed: optionalField(
    oneOf(
      'expected a list of items, or the name of a file',
      [isString, v.string()],
      [Array.isArray, listOf(v.unknown())],
    ),
    'The first items, or a YAML or JSON file of them.',
  ),
  idField: optionalField(text, 'The field that identifies an item. id by default.'),
  delay: optionalField(milliseconds, 'Milliseconds to wait before each response.'),
  scenario: optionalField(text, 'It applies only in this scenario.'),
});

/** A stub file. The JSON Schema for editors is made from this. */
export const stubFileSchema: Schema = object({
  $schema: v.optional(v.string()),
  version: optionalField(
    number(`version ${FORMAT_VERSION}, the latest that this Stopline reads`, 1, FORMAT_VERSION),
    'The version of the format.',
  ),
  stubs: optionalField(v.nullable(listOf(stub)), 'The most specific stub wins, and among equals the latest.'),
  resources: optionalField(v.nullable(listOf(resource)), 'REST collections in memory.'),
  definitions: optionalField(v.unknown(), 'Not read: a place for YAML anchors.'),
  recorded: optionalField(object({ from: v.string(), redacted: v.optional(text) }), 'Written by --record.'),
});
