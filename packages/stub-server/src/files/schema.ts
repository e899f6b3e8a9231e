import * as v from 'valibot';
import { isRecord } from './document.ts';
import { OPERATORS } from './operators.ts';
import {
  about,
  flag,
  isScalar,
  isString,
  listOf,
  milliseconds,
  number,
  object,
  oneOf,
  type Schema,
  scalar,
  text,
} from './schema-parts.ts';
import { hintFor } from './suggest.ts';

export const FORMAT_VERSION = 1;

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
const data = about(v.unknown(), 'A text as it is, and anything else as JSON.');
const pause = about(milliseconds, 'Milliseconds to wait first.');
const event = object({
  delay: pause,
  event: about(text, 'Its name.'),
  data,
  id: about(text, 'A client that comes back with this id gets the events after it.'),
  retry: about(milliseconds, 'How long the client is to wait before it reconnects.'),
  close: about(flag, 'Ends the stream here.'),
});
const steps = listOf(
  object({
    delay: pause,
    data,
    close: about(number('a close code', 1000, 4999), 'Closes with this code; 1006 drops the connection.'),
  }),
);
const socket = oneOf('expected a map with send, replies or echo', [
  isRecord,
  object({
    send: about(steps, 'Sent once it is open.'),
    replies: about(
      listOf(object({ match: v.unknown(), send: steps })),
      'The first that matches a message answers it.',
    ),
    echo: about(flag, 'Sends back every message that no reply takes.'),
  }),
]);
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
    events: about(listOf(event), 'Server-sent events.'),
    socket: about(socket, 'Accepts a WebSocket.'),
    proxy: about(text, "The URL of a real server, which answers in the stub's place."),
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
  idField: about(text, 'The field that identifies an item. id by default.'),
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
