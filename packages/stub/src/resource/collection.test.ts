import { expect, test } from 'vitest';
import { setUp } from '../../test/set-up.ts';
import { createStubs } from '../index.ts';

const SEED = [
  { id: 1, title: 'Walk', done: true, size: 10, tags: ['out'], owner: { name: 'ada' } },
  { id: 2, title: 'cook', done: false, size: 9, tags: ['in', 'food'], owner: { name: 'bob' } },
  { id: 5, title: 'Shop', done: false, tags: ['out', 'food'], owner: { name: 'ada' } },
];

function withTodos(seed = SEED, options = {}, path = '/todos') {
  const made = setUp();
  return { ...made, todos: made.stubs.resource(path, seed, options) };
}

test.each([
  ['', [1, 2, 5]],
  ['done=false', [2, 5]],
  ['done=false&owner.name=ada', [5]],
  ['id=1&id=5', [1, 5]],
  ['id_ne=1&id_ne=5', [2]],
  ['tags=food', [2, 5]],
  ['size_gt=9', [1]],
  ['size_lte=10&size_gte=9', [1, 2]],
  ['title_like=OO', [2]],
  ['q=BOB', [2]],
  ['unknown=1&constructor=x', [1, 2, 5]],
  ['sort=title', [2, 5, 1]],
  ['sort=size', [2, 1, 5]],
  ['_sort=done,-id', [5, 2, 1]],
  ['limit=2', [1, 2]],
  ['_page=2&_limit=2', [5]],
  ['page=9', []],
])('lists ?%s', async (query, ids) => {
  const found = await withTodos().api.json.get(`/todos?${query}`);
  expect(found.map(({ id }) => id)).toEqual(ids);
});

test('a page tells the total and its neighbours', async () => {
  const { headers } = await withTodos().api.request('/todos?limit=1&page=2');
  const link = (page, relation) => `<https://api.example.com/todos?limit=1&page=${page}>; rel="${relation}"`;
  expect([headers.get('x-total-count'), headers.get('link')]).toEqual([
    '3',
    [link(1, 'first'), link(1, 'prev'), link(3, 'next'), link(3, 'last')].join(', '),
  ]);
});

test('a field named page is a filter', async () => {
  const { api } = withTodos([
    { id: 1, page: 2 },
    { id: 2, page: 7 },
  ]);
  expect(await api.json.get('/todos?page=7&_page=1')).toEqual([{ id: 2, page: 7 }]);
});

test('creates, replaces, patches and deletes, and a reset brings the seed back', async () => {
  const { api, stubs, todos } = withTodos();
  await api.void.delete('/todos/5');
  const created = await api.json.post('/todos', { json: { title: 'New' } }).response();
  expect([created.status, created.value, created.headers.get('location')]).toEqual([
    201,
    { id: 6, title: 'New' },
    '/todos/6',
  ]);
  expect(await api.json.patch('/todos/6', { json: { id: 9, done: true } })).toEqual({
    id: 6,
    title: 'New',
    done: true,
  });
  expect(await api.json.put('/todos/1', { form: { title: 'Run' } })).toEqual({ id: 1, title: 'Run' });
  expect(await api.json.get('/todos/1')).toEqual({ id: 1, title: 'Run' });
  expect(todos.items.map(({ id }) => id)).toEqual([1, 2, 6]);
  todos.items[1].owner.name = 'changed';
  stubs.reset();
  expect([await api.json.get('/todos'), SEED[1].owner.name]).toEqual([SEED, 'bob']);
});

test.each([
  ['GET /todos/9', undefined, 404, 'no item has the id 9'],
  ['DELETE /todos/9', undefined, 404, 'no item has the id 9'],
  ['POST /todos', { id: '1' }, 409, 'an item has the id 1 already'],
  ['POST /todos', { id: {} }, 400, 'id must be a string or a number'],
  ['PUT /todos/1', [], 400, 'the body must be a JSON object or a form'],
  ['GET /todos?page=0', undefined, 400, 'page and limit take whole numbers from 1'],
  ['GET /todos?sort=titel', undefined, 400, 'no item has "titel" to sort by'],
])('refuses %s with %j', async (line, json, status, error) => {
  expect(await withTodos().ask(line, { json })).toMatchObject({ status, body: { error } });
});

test.each([
  [[], 1],
  [[{ key: '7' }], '8'],
  [[{ key: 'abc' }], expect.stringMatching(/^[\da-f-]{36}$/)],
])('a new id is like those of %j', async (seed, key) => {
  expect(await withTodos(seed, { idField: 'key' }).api.json.post('/todos', { json: {} })).toEqual({ key });
});

test('under a parent, items are those of that parent', async () => {
  const { api, ask } = withTodos(
    [
      { id: 1, userId: 1 },
      { id: 2, userId: 2 },
    ],
    {},
    '/users/:userId/todos',
  );
  await api.void.post('/users/2/todos', { json: {} });
  expect(await api.json.get('/users/2/todos')).toEqual([
    { id: 2, userId: 2 },
    { id: 3, userId: 2 },
  ]);
  expect((await ask('/users/2/todos/1')).status).toBe(404);
});

test("a parent's parameter cannot be called id", () => {
  expect(() => withTodos([], {}, '/users/:id/todos')).toThrow('such as :userId');
});

test('dates and numbers in text are compared as what they are', async () => {
  const { api } = withTodos(
    [9, 10, 11].map((day) => ({ id: `${day}`, at: new Date(Date.UTC(2024, 0, day)) })),
  );
  const ids = async (query) => (await api.json.get(`/todos?${query}`)).map(({ id }) => id).join();
  expect([await ids('sort=-at'), await ids('at_gte=2024-01-10'), await ids('sort=id&id_lt=11')]).toEqual([
    '11,10,9',
    '10,11',
    '9,10',
  ]);
});

test('a stub overrides one route, and removing the resource takes all of its own', async () => {
  const { stubs, ask, todos } = withTodos();
  stubs.add('GET /todos/1', { text: 'mine' });
  expect(await ask('/todos/1')).toBe('mine');
  todos.remove();
  expect(stubs.names).toEqual(['GET /todos/1']);
});

test.each([
  [{}, 'a list of objects'],
  [[{ id: 1 }, { name: 'x' }], 'item 2 of the seed has no "id"'],
  [[{ id: 1 }, { id: '1' }], 'two items of the seed have the id "1"'],
])('refuses the seed %j', (seed, message) => {
  expect(() => createStubs().resource('/a', seed)).toThrow(message);
});
