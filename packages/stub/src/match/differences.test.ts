import * as v from 'valibot';
import { expect, test } from 'vitest';
import { setUp } from '../../test/set-up.ts';

test('an unmatched request fails with the nearest stubs, and reaches no transport', async () => {
  const { stubs, ask, transport } = setUp();
  for (let n = 0; n < 500; n++) stubs.add(`GET /orders/${n}/lines`, {});
  stubs.add({ method: 'POST', path: '/user', json: { name: 'ada' } }, {});
  stubs.add({ method: 'POST', path: '/users', json: { name: 'bob' } }, {});
  stubs.add({ method: 'PUT', path: '/users', query: { v: 2 } }, {});
  const error = await ask('POST /users', { json: { name: 'ada' } });
  expect([error.kind, error.message]).toEqual([
    'plugin',
    'POST https://api.example.com/users failed: no stub matches POST /users. Nearest: ' +
      'POST /users (by json) [json.name: expected "bob", got "ada"], ' +
      'POST /user (by json) [path: expected "/user", got "/users"], ' +
      'PUT /users (by query) [method: expected "PUT", got "POST"; query.v: expected 2, got none]',
  ]);
  expect(transport).not.toHaveBeenCalled();
});

test.each([
  ['/a', { scenario: 'night' }, 'it is for the scenario "night", not "default"'],
  [
    { json: v.object({ a: v.object({ b: v.string() }) }) },
    {},
    'json: expected a value that fits the schema at a.b, got {"a":{"b":1}}',
  ],
  [({ json }) => json.x.y, {}, 'expected a value that passes the predicate (it threw: Cannot read'],
  [async () => true, {}, 'it is async, which a matcher cannot be'],
  [{ not: 'POST /a' }, {}, 'expected no match of its "not"'],
  [{ json: { a: [/x/] } }, {}, 'json.a: expected ["<a match of /x/>"], got {"b":1}'],
])('says how %j differs', async (match, options, words) => {
  const { stubs, ask } = setUp();
  stubs.add(match, {}, options);
  expect((await ask('POST /a', { json: { a: { b: 1 } } })).message).toContain(words);
});

test('says that a stub is used up', async () => {
  const { stubs, ask } = setUp();
  stubs.add('/a', {}, { times: 1 });
  await ask('/a');
  expect((await ask('/a')).message).toContain('/a [it is used up (times: 1)]');
});

test.each([
  [{ headers: { authorization: 'Bearer wanted-1' } }, { headers: { authorization: 'Bearer hunter2' } }],
  [{ json: { password: 'wanted-1' } }, { json: { password: 'hunter2' } }],
  [{ json: { user: 'x' } }, { json: { user: { password: 'hunter2' } } }],
  [{ json: [] }, { json: { password: 'hunter2' } }],
  [{ form: { password: 'wanted-1' } }, { form: { password: 'hunter2' } }],
  [{ text: 'x' }, { form: { password: 'hunter2' } }],
  [{ query: { key: 'wanted-1' } }, { query: { key: 'hunter2' } }],
  ['/a?api_key=wanted-1', { query: { api_key: 'hunter2' } }],
  [{ url: /x{5}/ }, { query: { token: 'hunter2' } }],
  [{ query: v.object({ n: v.string() }) }, { query: { key: 'hunter2' } }],
  [{ headers: { authorization: /^Basic / } }, { headers: { authorization: 'Bearer hunter2' } }],
])('shows no secret for %j', async (match, options) => {
  const { stubs, ask } = setUp();
  stubs.add(match, {});
  const { message } = await ask('POST /a', options);
  expect(message).toContain('REDACTED');
  expect(message).not.toMatch(/hunter2|wanted-1/);
});

test('a secret that differs is called another value', async () => {
  const { api, stubs } = setUp();
  stubs.add({ path: '/a', headers: { authorization: 'Bearer token-one' } }, {});
  await expect(api.void.get('/a', { headers: { authorization: 'Bearer token-two' } })).rejects.toThrow(
    'expected "Bearer REDACTED", got another value',
  );
});
