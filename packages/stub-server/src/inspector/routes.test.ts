import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import validate from 'har-validator';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../core/test/system.ts';
import { folderOf, postJson, raw, start } from '../../test/set-up.ts';

const examples = { examples: { cat: { value: 'cat' }, dog: { value: 'dog' } } };
const FILES = {
  'api.json': {
    openapi: '3.1.0',
    paths: {
      '/pet': { get: { responses: { 404: {}, 200: { content: { 'application/json': examples } } } } },
    },
  },
  'todos.yaml': 'resources: [{ path: /todos }]',
};

async function setUp(options) {
  const folder = folderOf(FILES);
  const server = await start(folder, options);
  const control = (method, path, json) =>
    server.json(`/__stopline${path}`, json ? postJson(json, method) : { method });
  const stubOf = async (name) => (await control('GET', '/stubs')).stubs.find((stub) => stub.name === name);
  const change = async (name, json) =>
    control(json ? 'PATCH' : 'DELETE', `/stubs/${(await stubOf(name)).id}`, json);
  return { ...server, folder, control, stubOf, change };
}

test('a stub is listed, and its response picked, edited and restored', async () => {
  const { get, json, stubOf, change, control } = await setUp();
  await get('/pet');
  expect(await stubOf('GET /pet')).toMatchObject({
    source: 'api.json',
    hits: 1,
    responses: ['200 cat', '200 dog', '404'],
  });
  await change('GET /pet', { response: '200 dog' });
  expect([
    await json('/pet'),
    (await control('GET', `/stubs/${(await stubOf('GET /pet')).id}`)).response.text,
  ]).toEqual(['dog', '"dog"']);
  await change('GET /pet', { edited: { status: 202, text: '"{{uuid}}"' } });
  expect([(await get('/pet')).status, await json('/pet')]).toEqual([202, '{{uuid}}']);
  expect((await change('GET /pet', { response: '418' })).error).toContain('it has 200 cat, 200 dog, 404');
  await change('GET /pet');
  expect(await json('/pet')).toBe('cat');
});

test('a failure is for one route, changes no resource, and outlasts a reload', async () => {
  const { get, json, change, folder, stubs, control } = await setUp({ watch: true });
  await change('POST /todos', { failure: 503 });
  expect([(await get('/todos', postJson({}))).status, await json('/todos')]).toEqual([503, []]);
  writeFileSync(join(folder, 'todos.yaml'), 'resources: [{ path: /notes }, { path: /todos }]');
  await expect.poll(() => stubs.names, { timeout: 15_000 }).toContain('GET /notes');
  expect((await get('/todos', postJson({}))).status).toBe(503);
  await control('POST', '/reset');
  expect((await get('/todos', postJson({}))).status).toBe(201);
});

const response = {
  status: 200,
  headers: [['content-type', 'application/json']],
  text: '{"id":9007199254740993,"a":"{{x}}: #","<<":{"b":1}}',
};

test('a new stub answers at once, and after a restart if it was saved', async () => {
  const { control, text, folder } = await setUp();
  await control('POST', '/stubs', { route: 'GET /temporary', response });
  const save = () => control('POST', '/stubs', { route: 'GET /users/:id', response, save: true });
  expect([(await save()).file, (await save()).file]).toEqual(['get-users-id.yaml', 'get-users-id_2.yaml']);
  expect([await text('/temporary'), await text('/users/1')]).toEqual([response.text, response.text]);
  const restarted = await start(folder);
  expect([(await restarted.get('/temporary')).status, await restarted.text('/users/1')]).toEqual([
    404,
    response.text,
  ]);
});

test('a stub for a GraphQL operation takes no other', async () => {
  const { control, get } = await setUp();
  await control('POST', '/stubs', { route: 'POST /graphql', operationName: 'Me', response, save: true });
  const statuses = [];
  for (const body of [
    { query: 'query Me { me }' },
    { operationName: 'Me' },
    { query: 'query Members { all }' },
  ])
    statuses.push((await get('/graphql', postJson(body))).status);
  expect(statuses).toEqual([200, 200, 404]);
  expect((await control('GET', '/requests')).requests.map(({ operationName }) => operationName)).toEqual([
    'Me',
    'Me',
    'Members',
  ]);
});

test('it writes only inside the stub folder, and only for its own page', async () => {
  const outer = scratchFolder();
  const folder = join(outer, 'stubs');
  mkdirSync(folder);
  writeFileSync(join(folder, 'api.yaml'), 'stubs: []');
  writeFileSync(join(outer, 'kept.txt'), 'kept');
  symlinkSync(join(outer, 'kept.txt'), join(folder, 'get-x.yaml'));
  symlinkSync(outer, join(folder, 'api.recorded'));
  const body = JSON.stringify({ route: 'GET /../../x', response, save: true });
  const post = async ({ url }, headers) =>
    raw(
      `${url}/__stopline/stubs`,
      { method: 'POST', headers: { 'content-type': 'application/json', ...headers } },
      body,
    );

  const server = await start(folder);
  const foreign = [
    { origin: 'http://localhost:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { host: 'rebound.test' },
    { 'content-type': 'text/plain' },
  ];
  for (const headers of foreign) expect((await post(server, headers)).status).toBeGreaterThan(400);
  expect((await post(await start(join(folder, 'api.yaml')))).text).toContain('outside the stub folder');
  expect(JSON.parse((await post(server)).text).file).toBe('get-x_2.yaml');
  expect([readdirSync(outer), readFileSync(join(outer, 'kept.txt'), 'utf8')]).toEqual([
    ['kept.txt', 'stubs'],
    'kept',
  ]);
});

test('the log is searched, exported and cleared, with no secret', async () => {
  const { control, get } = await setUp();
  await get('/todos', postJson({ title: 'Water plants', password: 'hunter22' }));
  await get('/pet');
  const found = async (search) =>
    (await control('GET', `/requests?${new URLSearchParams({ search })}`)).requests.map(({ path }) => path);
  expect([await found('201 PLANTS'), await found('hunter22'), await found('application/json')]).toEqual([
    ['/todos'],
    [],
    ['/todos', '/pet'],
  ]);

  const har = await control('GET', '/har');
  await validate.har(har);
  expect(JSON.stringify(har)).not.toContain('hunter22');
  expect(await (await start(folderOf({ 'log.har': har }))).json('/pet')).toBe('cat');
  await control('DELETE', '/requests');
  expect(await found('')).toEqual([]);
});
