import { expect, test } from 'vitest';
import { fetchFrom, postJson, problemsOf } from '../../test/set-up.ts';

const user = (id, query = []) => ({
  method: 'GET',
  url: { host: ['{{baseUrl}}'], path: ['users', ':id'], variable: [{ key: 'id', value: id }], query },
});
const login = (raw) => ({ method: 'POST', url: '{{baseUrl}}/{{tenant}}/login', body: { mode: 'raw', raw } });
const saved = (name, code, originalRequest) => ({
  name,
  code,
  originalRequest,
  header: [{ key: 'Content-Encoding', value: 'gzip' }],
  body: JSON.stringify({ name }),
});
const COLLECTION = {
  info: { name: 'Shop', schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json' },
  variable: [{ key: 'baseUrl', value: 'https://api.example.com/v2' }],
  item: [
    {
      name: 'Users',
      item: [
        {
          name: 'One',
          request: user('1'),
          response: [
            saved('missing', 404, user('0')),
            saved('ada', 200, user('1')),
            saved('full', 200, user('1', [{ key: 'view', value: 'full' }])),
          ],
        },
      ],
    },
    {
      name: 'Login',
      request: login('{}'),
      response: [saved('in', 200), saved('wrong', 401, login('{ "password": "bad" }'))],
    },
    { name: 'Unsaved', request: 'https://api.example.com/x', response: [] },
  ],
};

test.each([
  ['/users/1', {}, 200, 'ada'],
  ['/v2/users/9', {}, 200, 'ada'],
  ['/users/0', {}, 404, 'missing'],
  ['/users/1?view=full', {}, 200, 'full'],
  ['/users/1', { headers: { prefer: 'code=404' } }, 404, 'missing'],
  ['/users/1', { headers: { 'x-mock-response-name': 'full' } }, 200, 'full'],
  ['/acme/login', postJson({ password: 'good' }), 200, 'in'],
  ['/acme/login', postJson({ password: 'bad' }), 401, 'wrong'],
])('%s with %j', async (path, init, status, name) => {
  const fetch = await fetchFrom({ 'shop.postman_collection.json': COLLECTION });
  const response = await fetch(path, init);
  expect([response.status, response.headers.get('content-type'), await response.json()]).toEqual([
    status,
    'application/json',
    { name },
  ]);
  expect(fetch.notices).toEqual([expect.stringContaining('no saved response are left out (1): "Unsaved"')]);
});

test.each([
  ['WireMock', { request: { method: 'GET', urlPath: '/a' }, response: { status: 200 } }],
  ['WireMock', { mappings: [{ request: { url: '/a' }, response: {} }] }],
  ['Mockoon', { uuid: 'a', lastMigration: 33, routes: [] }],
])('a file of %s is named, with advice', async (tool, file) => {
  const advice = expect.stringMatching(new RegExp(`${tool}.*--record`));
  expect([
    await problemsOf({ 'a.json': file }, 'a.json'),
    (await fetchFrom({ 'a.json': file })).notices,
  ]).toEqual([advice, [advice]]);
});
