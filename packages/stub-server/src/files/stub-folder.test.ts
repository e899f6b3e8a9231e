import { renameSync, rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fetchFrom, folderOf, postJson, problemsOf, start } from '../../test/set-up.ts';

const saying = (text, path = '/a') => `stubs:\n  - match: ${path}\n    respond: { text: ${text} }\n`;
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

test('among equals the last file wins, and what is no stub file is passed over', async () => {
  const fetch = await fetchFrom({
    'a.yaml': saying('first'),
    'b/c.yaml': saying('last'),
    'empty.yaml': '',
    'notes.json': '{ not even JSON',
    'scores.json': '[{ "match": "final" }]',
    'helper.ts': 'throw new Error("never run");',
    'vite.config.ts': 'export default () => { throw new Error("never run"); };',
    '_draft.yaml': 'stubs: [',
    'node_modules/x/z.yaml': saying('foreign'),
    'z.yaml': 'openapi: 3.1.0\npaths: { /a: { get: {} } }',
  });
  expect(fetch.stubs.names).toEqual(['GET /a', '/a', '/a']);
  expect(await (await fetch('/a', { method: 'PUT' })).text()).toBe('last');
});

test.each([
  ['a.ts', "export default (stubs: { add: Function }) => { stubs.add('/a', () => ({ text: 'yes' })); };"],
  ['a.mjs', "await 0; export default { stubs: [{ match: /^\\/a/, respond: () => ({ text: 'yes' }) }] };"],
  ['a.js', "export default [{ match: { path: (path) => path === '/a' }, respond: { text: 'yes' } }];"],
  ['a.cjs', "module.exports = { stubs: [{ match: '/a', respond: { file: 'yes.txt' } }] };"],
])('reads the module %s', async (name, source) => {
  expect(await (await (await fetchFrom({ [name]: source, 'yes.txt': 'yes' }))('/a')).text()).toBe('yes');
});

test.each([
  ['const a = 1;\nconst b: = 2;\nexport default [];', /^a\.ts:2:\d+: .*Unexpected token/],
  [
    "type A = 1;\n\nexport default (stubs) => {\n  stubs.add('users', {});\n};",
    /^a\.ts:4:\d+: a stub is matched by/,
  ],
  ["import { a } from './gone.ts';\nexport default a;", /^a\.ts:1:\d+: Cannot find module '.\/gone.ts'/],
  [
    "export default { stubs: [{ match: '/a', respond: { jsn: 1 } }] };",
    /^a\.ts: stubs\[0]\.respond\.jsn: unknown key "jsn": did you mean "json"\?$/,
  ],
  ['export const a = 1;', /^a\.ts: the default export must be/],
])('says what is wrong with a module (%#)', async (source, problem) => {
  expect(await problemsOf({ 'a.ts': source }, 'a.ts')).toMatch(problem);
});

test('reloads on save, keeps the last good stubs, and leaves the state of other files alone', async () => {
  const folder = folderOf({ 'a.yaml': saying('one'), 'todos.yaml': 'resources: [{ path: /todos }]' });
  const { text, get, json, problem } = await start(folder, { watch: true });
  await get('/todos', postJson({}));
  folderOf({ 'a.yaml': saying('two') }, folder);
  await eventually(() => text('/a')).toBe('two');

  folderOf({ 'a.yaml': saying('three').replace('respond', 'respnd') }, folder);
  await vi.waitFor(
    () => expect(problem).toHaveBeenCalledWith(expect.stringContaining('a.yaml:3:5: unknown key "respnd"')),
    15_000,
  );
  expect([await text('/a'), (await json('/__stopline/state')).problems.length]).toEqual(['two', 1]);

  folderOf({ '.a.swp': saying('four'), 'new/b.yaml': saying('new', '/b') }, folder);
  renameSync(`${folder}/.a.swp`, `${folder}/a.yaml`);
  await eventually(async () => [await text('/a'), await text('/b')]).toEqual(['four', 'new']);
  rmSync(`${folder}/new`, { recursive: true });
  await eventually(async () => (await get('/b')).status).toBe(404);
  expect([await json('/todos'), (await json('/__stopline/state')).problems]).toEqual([[{ id: 1 }], []]);
});

test('a single file is followed through a rename over it, and until a missing body is there', async () => {
  const folder = folderOf({ 'a.yaml': saying('one') });
  const { text, problem } = await start(`${folder}/a.yaml`, { watch: true });
  for (const word of ['two', 'three']) {
    renameSync(`${folderOf({ tmp: saying(word) }, folder)}/tmp`, `${folder}/a.yaml`);
    await eventually(() => text('/a')).toBe(word);
  }
  folderOf({ 'a.yaml': saying('b.txt').replace('text', 'file') }, folder);
  await vi.waitFor(() => expect(problem).toHaveBeenCalled(), 15_000);
  folderOf({ 'b.txt': 'body' }, folder);
  await eventually(() => text('/a')).toBe('body');
});

test('modules share what they import, and reload when any of it changes', async () => {
  const module = (path) =>
    `import { state } from '../shared/state.mjs';\nexport default (stubs) => stubs.add('${path}', () => ({ json: [++state.count, state.words] }));`;
  const folder = folderOf({
    'stubs/a.ts': module('/a'),
    'stubs/b.mjs': module('/b'),
    'shared/state.mjs':
      "import word from './word.json';\nimport { other } from './other.js';\nexport const state = { count: 0, words: [word.text, other] };",
    'shared/word.json': { text: 'one' },
    'shared/other.ts': "export const other: string = 'one';",
  });
  const { json } = await start(`${folder}/stubs`, { watch: true });
  expect([(await json('/a'))[0], (await json('/b'))[0]]).toEqual([1, 2]);
  folderOf({ 'shared/word.json': { text: 'two' } }, folder);
  await eventually(async () => (await json('/a'))[1]).toEqual(['two', 'one']);
  folderOf({ 'shared/other.ts': "export const other = 'two';" }, folder);
  await eventually(async () => (await json('/b'))[1]).toEqual(['two', 'two']);
});

test('imports of every spelling are followed, and a slip in the export keeps the stubs up', async () => {
  const lib =
    "import {\n  one, // the user's\n} from '@/one.mjs';\nexport default (stubs) => stubs.add('/a', async () => ({ json: [one, (await import('./two.mjs')).two] }));";
  const folder = folderOf({
    'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@/*': ['./*'] } } },
    'stubs/a.ts': "export { default } from '../lib.ts';",
    'lib.ts': lib,
    'one.mjs': 'export const one = 1;',
    'two.mjs': 'export const two = 1;',
  });
  const { json, problem } = await start(`${folder}/stubs`, { watch: true });
  expect(await json('/a')).toEqual([1, 1]);
  folderOf({ 'one.mjs': 'export const one = 2;', 'two.mjs': 'export const two = 2;' }, folder);
  await eventually(() => json('/a')).toEqual([2, 2]);
  folderOf({ 'stubs/a.ts': 'export defualt [];' }, folder);
  await vi.waitFor(() => expect(problem).toHaveBeenCalled(), 15_000);
  expect(await json('/a')).toEqual([2, 2]);
});
