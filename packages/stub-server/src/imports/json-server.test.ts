import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fetchFrom, folderOf, postJson, start } from '../../test/set-up.ts';

const DB = {
  posts: [
    { id: 1, title: 'Alpha', views: 30, categoryId: 1, tags: ['x', 'y'] },
    { id: 2, title: 'beta', views: 10, categoryId: 2, tags: ['y'] },
    { id: 3, title: 'Gamma', views: 20, categoryId: 1, tags: [] },
  ],
  comments: [
    { id: 'a', postId: 1 },
    { id: 'b', postId: 1 },
    { id: 'c', postId: 2 },
  ],
  categories: [
    { id: 1, name: 'news' },
    { id: 2, name: 'tips' },
  ],
  profile: { name: 'ada' },
};
const open = (more) => fetchFrom({ 'db.json': { ...DB, ...more } });
const read = async (path, more) => (await (await open(more))(path)).json();

test.each([
  ['/posts?views_gte=20&views_lte=25', [3]],
  ['/posts?views:gt=10&title:startsWith=g', [3]],
  ['/posts?id:in=1,3', [1, 3]],
  ['/posts?title_like=^(a|b)', [1, 2]],
  ['/posts?tags[0]=y', [2]],
  ['/posts?_where={"or":[{"views":{"lt":20}},{"title":{"eq":"Gamma"}}]}', [2, 3]],
  ['/posts?_sort=categoryId,views&_order=desc,asc', [2, 3, 1]],
  ['/posts?_sort=-views', [1, 3, 2]],
  ['/posts?_start=1&_end=2', [2]],
  ['/posts?_start=1&_limit=5', [2, 3]],
  ['/posts?_page=2&_limit=2', [3]],
  ['/posts?_page=0&_limit=2', [1, 2]],
  ['/posts?_page=&_limit=&_sort=&q=', [1, 2, 3]],
  ['/posts?_expand=category&category.name=tips', [2]],
  ['/posts/1/comments', ['a', 'b']],
  ['/categories/1/posts?_sort=views', [3, 1]],
])('%s', async (path, ids) => {
  const fetch = await open();
  expect([(await (await fetch(path)).json()).map(({ id }) => id), fetch.notices]).toEqual([ids, []]);
});

test('sorting by an unknown field gets a notice and no error', async () => {
  const fetch = await open();
  expect(await (await fetch('/posts?_sort=rank')).json()).toEqual(DB.posts);
  expect(fetch.notices).toEqual([expect.stringContaining('"_sort"')]);
});

test('a page of 1.x is wrapped', async () => {
  const page = { first: 1, prev: 1, next: null, last: 2, pages: 2, items: 3, data: [DB.posts[2]] };
  expect(await read('/posts?_page=2&_per_page=2')).toEqual(page);
  expect(await read('/posts?_page=1')).toEqual(DB.posts);
  expect((await read('/posts?_page=1', { $schema: './node_modules/json-server/schema.json' })).data).toEqual(
    DB.posts,
  );
});

test('embeds children and parents', async () => {
  expect(await read('/posts/2?_embed=comments&_expand=category')).toEqual({
    ...DB.posts[1],
    comments: [DB.comments[2]],
    category: DB.categories[1],
  });
  expect((await read('/comments?_embed=post'))[2].post).toEqual(DB.posts[1]);
});

test('creates under a parent, deletes dependents, and patches a single resource', async () => {
  const fetch = await open();
  expect(await (await fetch('/posts/3/comments', postJson({ id: 'd' }))).json()).toEqual({
    id: 'd',
    postId: 3,
  });
  expect(await (await fetch('/posts/1?_dependent=comments', { method: 'DELETE' })).json()).toEqual(
    DB.posts[0],
  );
  await fetch('/profile', postJson({ age: 36 }, 'PATCH'));
  const { comments, profile } = await (await fetch('/db')).json();
  expect([comments.map(({ id }) => id), profile]).toEqual([['c', 'd'], { name: 'ada', age: 36 }]);
  fetch.stubs.reset();
  expect(await (await fetch('/db')).json()).toEqual(DB);
});

test('a parameter that it does not know gets one notice, and odd data is served', async () => {
  const { json, notice } = await start(
    folderOf({ 'db.json': { ...DB, words: ['a', null], rows: [{ n: 1 }] } }),
  );
  for (const path of ['/posts?veiws=1&_=5', '/posts?veiws=2', '/posts?_embed=likes'])
    expect(await json(path)).toHaveLength(3);
  expect(notice.mock.calls.flat()).toEqual([
    expect.stringContaining('/posts ignores the query parameter "veiws"'),
    expect.stringContaining('"_embed=likes"'),
  ]);
  expect([await json('/words'), await json('/rows?n=1')]).toEqual([['a', null], [{ n: 1 }]]);
});

test('in a folder only its name makes a file a database', async () => {
  expect((await fetchFrom({ 'data.json': DB })).stubs.names).toEqual([]);
  expect((await fetchFrom({ 'data.json': DB }, 'data.json')).stubs.names).toContain('GET /posts');
});

describe('persist', () => {
  const SOURCE = '{\r\n\t"posts": [{ "id": 9007199254740993 }],\r\n\t"version": 2\r\n}';

  test.each([true, false])('with %s, a change reaches the file in its own style', async (persist) => {
    const folder = folderOf({ 'db.json': SOURCE });
    await (await start(folder, { persist })).get('/posts', postJson({ id: 1 }));
    const changed =
      '{\n\t"posts": [\n\t\t{\n\t\t\t"id": 9007199254740993\n\t\t},\n\t\t{\n\t\t\t"id": 1\n\t\t}\n\t],\n\t"version": 2\n}\n';
    expect([readFileSync(join(folder, 'db.json'), 'utf8'), readdirSync(folder)]).toEqual([
      persist ? changed.replaceAll('\n', '\r\n') : SOURCE,
      ['db.json'],
    ]);
  });

  test('loses none of many writes while the file is watched', async () => {
    const folder = folderOf({ 'db.json': { posts: [] } });
    const { get, info } = await start(folder, { persist: true, watch: true });
    for (let round = 0; round < 10; round++)
      await Promise.all([1, 2, 3, 4, 5].map(() => get('/posts', postJson({}))));
    expect([JSON.parse(readFileSync(join(folder, 'db.json'), 'utf8')).posts.length, info.mock.calls]).toEqual(
      [50, []],
    );
  });

  test('writes over no edit and no comment', async () => {
    const folder = folderOf({ 'db.json': { posts: [] } });
    const { json } = await start(folder, { persist: true });
    writeFileSync(join(folder, 'db.json'), '{"edited":[]}');
    expect([(await json('/posts', postJson({}))).error, await json('/posts')]).toEqual([
      expect.stringContaining('was edited'),
      [],
    ]);
    await expect(start(folderOf({ 'db.json': '{"posts":[]} // mine' }), { persist: true })).rejects.toThrow(
      'comments',
    );
  });
});
