import { endpoint } from '@stopline/core';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { failure } from '../../core/test/fakes.ts';
import { setUp } from '../test/set-up.ts';

const postProcess = vi.fn();
const update = endpoint({
  method: 'PUT',
  path: 'users/:id',
  body: v.object({ firstName: v.string() }),
  response: v.object({ id: v.number(), firstName: v.string() }),
  unwrap: 'data',
  errors: { 404: v.object({ missing: v.string() }) },
  postProcess,
});
const input = { params: { id: 7 }, body: { firstName: 'Ada' } };

test("a handler speaks the endpoint's keys, and its check runs no postProcess", async () => {
  const { stubs, api } = setUp({}, { keys: 'snake_case' });
  stubs.add(update, ({ params, json }) => ({
    json: { data: { id: Number(params.id), firstName: json.firstName } },
  }));
  expect(await api.call(update, input)).toEqual({ id: 7, firstName: 'Ada' });
  expect(postProcess).toHaveBeenCalledOnce();
  expect(stubs.received(update).map(({ json }) => json)).toEqual([{ first_name: 'Ada' }]);
  expect(await api.text.put('/users/1', { json: input.body })).toBe('{"data":{"id":1,"first_name":"Ada"}}');
});

test.each([
  [
    { json: { data: { id: '7' } } },
    'plugin',
    "the stub's response does not fit PUT users/:id: data.id: Invalid type",
  ],
  [() => ({}), 'plugin', 'does not fit PUT users/:id: expected JSON'],
  [{ status: 404, json: { missing: 1 } }, 'plugin', 'does not fit PUT users/:id: missing: Invalid type'],
  [{ status: 404, json: { missing: 'user' } }, 'status', '404 Not Found'],
  [{ status: 500, text: 'anything' }, 'status', '500'],
  [{ fault: 'reset' }, 'network', 'reset'],
])('checks the answer (%#)', async (answer, kind, words) => {
  const { stubs, api } = setUp();
  stubs.add(update, answer);
  expect(await failure(api.call(update, input))).toMatchObject({
    kind,
    message: expect.stringContaining(words),
  });
});

test("the check follows the manager's keyPath, and lets an answer for the fallback through", async () => {
  const { stubs, api } = setUp({}, { keyPath: 'data' });
  const count = endpoint({
    path: '/count',
    response: v.number(),
    fallback: v.object({ reason: v.string() }),
  });
  stubs.add(count, [{ json: { data: 1 } }, { json: { reason: 'closed' } }]);
  expect([await api.call(count), (await failure(api.call(count))).fallback]).toEqual([
    1,
    { reason: 'closed' },
  ]);
});
