import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fetchFrom, folderOf, postJson, problemsOf } from '../../test/set-up.ts';
import { loadStubs } from '../index.ts';

const YAML =
  'stubs:\n  - match: POST /a\n    respond:\n      status: 201\n      text: |\n        é\n        b\n';
const JSON_TEXT = '{"stubs":[{"match":"POST /a","respond":{"status":201,"text":"é\\nb\\n"}}]}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a.yaml', YAML],
  ['a.YML', `\ufeff${YAML}`],
  ['a.yaml', utf16(`\ufeff${YAML}`)],
  ['a.yaml', utf16(`\ufeff${YAML}`).swap16()],
  ['a.yaml', utf16(YAML)],
  ['a.yaml', YAML.replaceAll('\n', '\r\n')],
  ['a.yaml', YAML.replaceAll('\n', '\r')],
  ['a.yaml', YAML.replace('POST', 'post').replace('201', '"201"')],
  ['a.yaml', YAML.replace('stubs:', '---')],
  ['a.yaml', `definitions:\n  made: &made { status: 201 }\n${YAML.replace('status: 201', '<<: *made')}`],
  ['a.json', JSON_TEXT],
  ['a.json', utf16(`\ufeff${JSON_TEXT}`)],
  ['a.jsonc', `// a comment\r\n${JSON_TEXT.replace('}]', '},/* another */]')}`],
])('%s reads like a clean file (%#)', async (name, content) => {
  const response = await (await fetchFrom({ [name]: content }))('/a', { method: 'POST' });
  expect([response.status, await response.text()]).toEqual([201, 'é\nb\n']);
});

test.each([
  [
    'a.yaml',
    'stubs: [{ match: /a, respond: { json: [9007199254740993, 01234, 1.5, .inf, no, 2001-01-01] } }]',
    '[9007199254740993,"01234",1.5,".inf","no","2001-01-01"]',
  ],
  [
    'a.json',
    '{"stubs":[{"match":"/a","respond":{"json":{"__proto__":9007199254740993}}}]}',
    '{"__proto__":9007199254740993}',
  ],
  ['a.yaml', 'stubs: [{ match: { query: { v: 1.10 } }, respond: { text: 2.50 } }]', '2.50'],
])('%s loses no digit (%#)', async (name, content, text) => {
  expect(await (await (await fetchFrom({ [name]: content }))('/a?v=1.10')).text()).toBe(text);
});

const stub = (lines) => `stubs:\n  - match: GET /a/:id\n${lines.replace(/^/gm, '    ')}\n`;

test.each([
  [stub('respnd: {}'), '3:5: unknown key "respnd": did you mean "respond"?'],
  [stub('respond:\n  body: 1'), '4:7: unknown key "body": did you mean "json"?'],
  [stub('name: x'), '2:5: "respond" is missing'],
  [stub('respond:\n  - {}\n  - status: 999'), '5:9: expected a status from 200 to 599, not 999'],
  [stub('respond: { delay: 2s }'), '3:16: expected milliseconds, not "2s"'],
  [stub('respond: { fault: rest }'), '3:16: unknown fault "rest": did you mean "reset"?'],
  [
    stub('respond: { json: 1, text: a }'),
    "3:5: a stub's response takes only one of json, text, bytes, file, events and socket",
  ],
  [
    stub('respond:\n  json:\n    id: {{params.id}}'),
    '5:14: this reads as a map within a key: put a template in quotes, as in "{{params.id}}"',
  ],
  [
    stub('respond: { text: "{{param.id}}" }'),
    '3:5: in {{param.id}}, "param" is unknown: did you mean "params"? (or set templates: false)',
  ],
  [stub('respond: { text: "{{params.di}}" }'), '3:5: in {{params.di}}, the match has no parameter "di"'],
  [stub('respond: { file: gone.json }'), '3:5: the file "gone.json" does not exist'],
  [stub('respond: { file: ../x.json }'), '3:5: the file "../x.json" is outside the stub folder'],
  [stub('respond: *gone'), '3:14: the alias *gone has no anchor before it'],
  [stub('respond: &a { json: *a }'), '3:25: the alias *a is inside its own anchor'],
  [stub('respond: {}\nrespond: {}'), '4:5: the YAML is not valid: Map keys must be unique'],
  ['stubs:\n\t- match: /a', '2:1: the YAML is not valid: Tabs are not allowed as indentation'],
  [
    'stubs: []\n---\nstubs: []',
    '2:1: the YAML is not valid: a file holds one document, and a second starts here',
  ],
  [
    'stubs:\n  - { match: users, respond: {} }',
    '2:7: a stub is matched by a method and a path, as in "GET /users/:id", not by "users"',
  ],
  [
    'stubs:\n  - { match: { path: { prefix: /a } }, respond: {} }',
    '2:24: unknown key "prefix": did you mean "$prefix"?',
  ],
  [
    'stubs:\n  - { match: { path: { $pattern: "(" } }, respond: {} }',
    '2:7: Invalid regular expression: /(/: Unterminated group',
  ],
  [
    'stubs:\n  - { match: { json: { a: { $prefx: b } } }, respond: {} }',
    '2:7: there is no matcher "$prefx": did you mean "$prefix", or the key "$$prefx"?',
  ],
  ['stub:\n  - { match: /a, respond: {} }', '1:1: unknown key "stub": did you mean "stubs"?'],
  [
    'version: 2\nstubs: []\nnovelty: 1',
    '1:1: expected version 1, the latest that this Stopline reads, not 2',
  ],
  [
    'resources:\n  - { path: /a, seed: [{}] }',
    '2:5: item 1 of the seed has no "id": give it one, or name another field as idField',
  ],
  [
    Buffer.from(stub('respond: { text: é }'), 'latin1'),
    '3:22: the text is neither UTF-8 nor UTF-16: save it as UTF-8',
  ],
])('names the line and the cause (%#)', async (content, problem) => {
  expect(await problemsOf({ 'a.yaml': content })).toBe(`a.yaml:${problem}`);
});

test.each([
  ['{\n"stubs": [\n{ "match": "/a" "respond": {} }]}', '3:17: the JSON is not valid: comma expected'],
  [
    '{"stubs": [{ "match": "/a",\n  "respond": { "Status": 200 } }]}',
    '2:16: unknown key "Status": did you mean "status"?',
  ],
  ['{"stubs": [],\n"stubs": []}', '2:1: the key "stubs" appears twice'],
  [`{"stubs": ${'['.repeat(100_000)}`, ' the data is nested too deeply'],
])('names the line and the cause in JSON (%#)', async (content, problem) => {
  expect(await problemsOf({ 'a.json': content })).toBe(`a.json:${problem}`);
});

test('a link cannot lead a file out of the folder', async () => {
  const outer = folderOf({
    'private.json': '[]',
    'stubs/a.yaml': 'resources: [{ path: /a, seed: link.txt }]',
  });
  symlinkSync(`${outer}/private.json`, `${outer}/stubs/link.txt`);
  await expect(loadStubs(`${outer}/stubs`)).rejects.toThrow('is outside the stub folder');
});

test('matchers, sequences, scenarios and resources work from a file', async () => {
  const fetch = await fetchFrom({
    'deep/a.yaml': `
      stubs:
        - match:
            method: [post, put]
            path: { $prefix: /a }
            headers: { Authorization: { $absent: true } }
            json: { tags: { $contains: x }, $ref: { $pattern: ^# } }
            not: { query: { skip: { $defined: true } } }
          respond: [{ status: 202 }, { file: ../body.json }]
          nextScenario: after
      resources:
        - { path: /todos, seed: ../todos.yaml, scenario: after }`,
    'body.json': '{ "stubs": "is only data here" }',
    'todos.yaml': '- id: 1',
  });
  const post = (path) => fetch(path, postJson({ tags: ['x', 'y'], $ref: '#/a' }));
  await expect(post('/ab?skip=1')).rejects.toThrow('no stub matches');
  await expect(fetch('/todos')).rejects.toThrow('it is for the scenario "after"');
  expect((await post('/ab')).status).toBe(202);
  expect(await (await post('/ab')).json()).toEqual({ stubs: 'is only data here' });
  expect(await (await fetch('/todos')).json()).toEqual([{ id: 1 }]);
});
