import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { setUp } from '../../test/set-up.ts';
import { absent, anything, contains, createStubs, defined, exactly, prefix, suffix } from '../index.ts';

const post = (options) => ['POST /a', options];
const headers = (fields) => ['/a', { headers: fields }];

test.each([
  ['a method', 'put /a', 'PUT /a', 'POST /a'],
  ['one of some methods', { method: ['put', 'PATCH'] }, 'PATCH /a', 'GET /a'],
  ['a scheme', { scheme: 'http' }, 'http://x.test/a', 'https://x.test/a'],
  ['a host on any port', { host: 'X.test' }, 'http://x.test:8080/a', 'http://y.test/a'],
  ['a host with its default port', { host: 'x.test:443' }, 'https://x.test/a', 'http://x.test/a'],
  ['a host with a star', { host: '*.x.test' }, 'https://a.b.x.test/', 'https://ax.test/'],
  ['a pattern for the host', { host: /^x\.test$/ }, 'http://x.test:8080/', 'http://y.test/'],
  ['an international host', { host: 'bücher.test' }, 'https://bücher.test/', 'https://bucher.test/'],
  ['a route with an origin', 'GET https://x.test/a/:id', 'https://x.test/a/1?z=1', 'https://y.test/a/1'],
  [
    'a whole URL',
    { url: 'https://x.test/a?p=1&q=2' },
    'https://x.test/a?q=2&p=1',
    'https://x.test/a?p=1&q=2&r=3',
  ],
  ['a pattern for the URL', { url: /x\.test\/a\?p/ }, 'https://x.test/a?p=1', 'https://x.test/a'],
  ['a trailing slash', '/a', '/a/', '/a/b'],
  ['a path as it reads', '/café/a b', '/caf%C3%A9/a%20b', '/cafe/a%20b'],
  ['a colon within a segment', '/users:search', '/users:search', '/users:other'],
  ['a star in the middle', '/a/*/c', '/a/b/c', '/a/b/b/c'],
  ['a star at the end', '/a/*', '/a/b/c', '/ab'],
  ['a star within a segment', '/img/*.png', '/img/a.png', '/img/a.jpg'],
  ['a prefix', { path: prefix('/a/é') }, '/a/éb/c', '/a/e'],
  ['a suffix', { path: suffix('.png') }, '/a/b.png?x=1', '/a/b.png/c'],
  ['a global pattern', /^\/a\/\d+$/g, '/a/12', '/a/b'],
  ['parameters', { path: '/a/:id', params: { id: /^\d+$/ } }, '/a/1', '/a/x'],
  ['a query in the route', 'GET /a?q=x y', '/a?z=1&q=x+y', '/a?q=x'],
  ['a number in the query', { query: { page: 2, all: true } }, '/a?page=2&all=true', '/a?page=20&all=true'],
  ['one of a repeated parameter', { query: { tag: 'b' } }, '/a?tag=a&tag=b', '/a?tag=a'],
  ['all of a repeated parameter', { query: { tag: ['a', 'b'] } }, '/a?tag=a&tag=b', '/a?tag=a'],
  ['a missing parameter', { query: { constructor: absent() } }, '/a', '/a?constructor='],
  ['no other parameter', { query: exactly({ a: defined() }) }, '/a?a=1', '/a?a=1&b=2'],
  [
    'a header in any case',
    { headers: { 'X-A': prefix('v') } },
    headers({ 'x-a': 'v1' }),
    headers({ 'x-a': '1' }),
  ],
  [
    'a content type with a charset',
    { headers: { 'content-type': 'text/csv' } },
    headers({ 'content-type': 'Text/CSV; charset=utf-8' }),
    headers({ 'content-type': 'text/csv2' }),
  ],
  [
    'a part of JSON',
    { json: { a: { b: 1 } } },
    post({ json: { a: { b: 1, c: 2 }, d: 3 } }),
    post({ json: { a: { b: '1' } } }),
  ],
  [
    'a whole list',
    { json: [{ a: 1 }] },
    post({ json: [{ a: 1, b: 2 }] }),
    post({ json: [{ a: 1 }, { a: 1 }] }),
  ],
  [
    'an element',
    { json: contains({ a: 1 }) },
    post({ json: [{ a: 2 }, { a: 1 }] }),
    post({ json: [{ a: 2 }] }),
  ],
  ['null', { json: { a: null } }, post({ json: { a: null } }), post({ json: {} })],
  [
    'a date',
    { json: { at: new Date(0) } },
    post({ json: { at: new Date(0) } }),
    post({ json: { at: new Date(1) } }),
  ],
  [
    'just this JSON',
    { json: exactly({ a: { b: anything() } }) },
    post({ json: { a: {} } }),
    post({ json: { a: { c: 1 } } }),
  ],
  ['a defined value', { json: { a: defined() } }, post({ json: { a: 0 } }), post({ json: { a: null } })],
  [
    'a valibot schema',
    { json: v.object({ n: v.number() }) },
    post({ json: { n: 1 } }),
    post({ json: { n: 'x' } }),
  ],
  ['a zod schema inside', { json: { n: z.number() } }, post({ json: { n: 1 } }), post({ json: { n: 'x' } })],
  [
    'a matcher of vitest',
    { json: { n: expect.any(Number) } },
    post({ json: { n: 1 } }),
    post({ json: { n: 'x' } }),
  ],
  ['a form', { form: { user: 'é' } }, post({ form: { user: 'é', more: 1 } }), post({ json: { user: 'é' } })],
  [
    'multipart',
    { form: { n: 1, file: (file) => file.size === 2 } },
    post({ multipart: { n: 1, file: new Blob(['hi']) } }),
    post({ multipart: { n: 1 } }),
  ],
  ['text', { text: contains('<a>') }, post({ body: 'x<a>' }), post({ body: 'x' })],
  ['a predicate that may throw', ({ json }) => json.a.b, post({ json: { a: { b: true } } }), post({})],
  ['and', { and: ['/a/*', { path: suffix('.js') }] }, '/a/b.js', '/b/b.js'],
  ['or', { method: 'GET', or: ['/a', '/b'] }, '/b', 'PUT /b'],
  ['not', { path: '/a/*', not: { or: ['/a/b', 'DELETE /*'] } }, '/a/c', '/a/b'],
])('matches on %s', async (_, match, yes, no) => {
  const { stubs, ask } = setUp({ unmatched: { text: 'no' } });
  stubs.add(match, { text: 'yes' });
  const askFor = (request) => ask(...[request].flat());
  expect([await askFor(yes), await askFor(yes), await askFor(no)]).toEqual(['yes', 'yes', 'no']);
});

test.each([
  ['/users/:id', '/users/a%2F%C3%A9', { id: 'a/é' }],
  ['/users/{user-id}', '/users/1', { 'user-id': '1' }],
  ['/files/:name.:ext', '/files/a.b.txt', { name: 'a.b', ext: 'txt' }],
  ['/jobs/:id:cancel', '/jobs/7:cancel', { id: '7' }],
  ['/files/:path*', '/files/a/b', { path: 'a/b' }],
  ['/files/*', '/files/a/b', { '*': 'a/b' }],
  [/^\/v(?<major>\d+)/, '/v12/x', { major: '12' }],
])('%s gives the parameters of %s', async (match, path, params) => {
  const { stubs, api } = setUp();
  stubs.add(match, (request) => ({ json: request.params }));
  expect(await api.json.get(path)).toEqual(params);
});

const LADDER = [
  ['/*', { priority: 1 }],
  [{ method: 'GET', path: '/a/b.json', query: { x: 1, y: 2 } }],
  [{ method: 'GET', path: '/a/b.json', query: { x: 1 } }],
  [{ path: '/a/b.json', query: { x: defined() } }],
  ['GET /a/b.json'],
  [{ path: '/a/b.json', query: { x: anything() } }],
  ['/a/:name.json'],
  ['/a/:name'],
  [{ path: prefix('/a/b') }],
  ['/a/*'],
  ['/:first/b.json'],
  [/json$/],
  ['/*'],
];

test('the most specific stub wins, in whatever order they are added', async () => {
  const orders = fc.shuffledSubarray([...LADDER.keys()], { minLength: 1 });
  const property = fc.asyncProperty(orders, fc.constantFrom('', '/v1'), async (order, base) => {
    const { stubs, ask } = setUp({}, { baseUrl: `https://api.example.com${base}` });
    for (const rung of order) stubs.add(LADDER[rung][0], { text: `${rung}` }, LADDER[rung][1]);
    expect(await ask('/a/b.json?x=1&y=2')).toBe(`${Math.min(...order)}`);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('among equals the latest wins, until it is removed', async () => {
  const { stubs, ask } = setUp();
  stubs.add('GET /users/:id', { text: 'first' });
  const second = stubs.add('GET /users/:name', { text: 'second' });
  {
    using _ = stubs.add('GET /users/:login', { text: 'third' });
    expect(await ask('/users/1')).toBe('third');
  }
  expect(await ask('/users/1')).toBe('second');
  second.remove();
  expect(await ask('/users/1')).toBe('first');
});

test('a GET stub answers HEAD, unless there is one for HEAD', async () => {
  const { stubs, api } = setUp();
  stubs.add('HEAD /b', { status: 202 });
  stubs.add({ method: 'GET', or: ['/a', '/b'] }, { text: 'four' });
  const { body, headers } = await api.request('/a', { method: 'HEAD' });
  expect([body.length, headers.get('content-length')]).toEqual([0, '4']);
  expect((await api.request('/b', { method: 'HEAD' })).status).toBe(202);
});

test('a stub may name its path with or without that of baseUrl', async () => {
  const { stubs, ask } = setUp({}, { baseUrl: 'https://api.example.com/v1' });
  stubs.add('GET /a', { text: 'short' });
  stubs.add('GET /v1/b', { text: 'whole' });
  stubs.add({ path: '/*', not: '/health' }, ({ params }) => ({ text: params['*'] }));
  expect([await ask('/a'), await ask('/b'), await ask('/c/d')]).toEqual(['short', 'whole', 'c/d']);
  expect((await ask('/health')).message).toContain('no stub matches');
});

test('a parameter does not take the base for its value', async () => {
  const { stubs, ask } = setUp({}, { baseUrl: 'https://api.example.com/v1' });
  stubs.add('GET /:owner', { text: 'owner' });
  stubs.add('GET /:owner/:repo', { text: 'repo' });
  expect([await ask('/ada'), await ask('/ada/notes'), stubs.received('/:a/:b').length]).toEqual([
    'owner',
    'repo',
    1,
  ]);
});

test('a predicate is asked only about requests that fit the rest, and sees their parameters', async () => {
  const { stubs, ask } = setUp({ unmatched: { text: 'no' } });
  const seen = [];
  stubs.add({ and: [({ params }) => seen.push(params.id)], method: 'GET', path: '/a/:id' }, { text: 'yes' });
  expect([await ask('/b'), await ask('PUT /a/1'), await ask('/a/2'), seen]).toEqual([
    'no',
    'no',
    'yes',
    ['2'],
  ]);
});

test.each([
  ['users', 'a method and a path'],
  [{ path: 'users' }, 'starts with a slash'],
  [{ path: '/a?b=1' }, 'move it to query'],
  ['/a/:id?', 'cannot be optional'],
  ['/a/:rest+', 'takes no modifier'],
  ['/a/**/b', 'only at the end'],
  [{ header: {} }, 'has no "header": did you mean "headers"?'],
  [{ query: new URLSearchParams('a=1') }, 'a plain object'],
  [{ headers: new Headers({ a: '1' }) }, 'a plain object'],
  [{ host: 'https://x.test' }, 'is not a host'],
  [{ or: [] }, 'one match or more'],
  [prefix('/a'), 'a match is a route'],
  [{ and: Array(10).fill({ or: ['/a', '/b'] }) }, 'over 1000 alternatives'],
])('refuses the match %j', (match, message) => {
  expect(() => createStubs().add(match, {})).toThrow(message);
});

test.each(['POST.', 'ＰＯＳＴ', 'GET, POST'])(
  'refuses the method %s, which no request could have',
  (method) => {
    expect(() => createStubs().add({ method }, {})).toThrow(`"${method}" is not a method`);
  },
);
