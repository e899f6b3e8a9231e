import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { BASE, failure, fake } from '../../test/fakes.ts';
import { endpoint, lossyArray } from '../index.ts';

const Numbers = lossyArray(v.number());

async function decode(schema, json, options = {}) {
  const dropped = [];
  const value = await fake({}, () => ({ json })).api.call(
    endpoint({ path: '/', response: schema, ...options }),
    { onDrop: (one) => dropped.push(one) },
  );
  return { value, dropped, paths: dropped.map(({ path }) => path.join('.')) };
}

test('keeps the good elements, and tells of each other one with its reason', async () => {
  const { value, dropped } = await decode(v.object({ users: lossyArray(v.object({ id: v.number() })) }), {
    users: [{ id: 1 }, { id: 'x' }],
  });
  const message = 'Invalid type: Expected number but received "x"';
  expect([value, dropped]).toEqual([
    { users: [{ id: 1 }] },
    [
      {
        path: ['users', 1],
        value: { id: 'x' },
        reason: `users[1].id: ${message}`,
        issues: [{ path: ['users', 1, 'id'], message }],
        url: `${BASE}/`,
      },
    ],
  ]);
});

const Group = v.object({ name: v.string(), list: Numbers });
const later = v.pipeAsync(
  v.unknown(),
  v.checkAsync(async () => true),
  v.object({ list: Numbers }),
);

test.each([
  ['at the top', Numbers, [1, 'x', 2, null], {}, [1, 2], ['1', '3']],
  ['in an envelope', Numbers, { data: ['x'] }, { unwrap: 'data' }, [], ['data.0']],
  [
    'in the member that fits',
    Group,
    { a: { list: ['x'] }, b: { name: '', list: ['y'] } },
    { unwrap: true },
    { name: '', list: [] },
    ['b.list.0'],
  ],
  [
    'in one another',
    lossyArray(Group),
    [{ list: ['x'] }, { name: '', list: [1, 'y'] }],
    {},
    [{ name: '', list: [1] }],
    ['0', '1.list.1'],
  ],
  ['after an async step', later, { list: ['x', 1] }, {}, { list: [1] }, ['list.0']],
  [
    'parsed out of a text',
    v.object({ list: v.pipe(v.string(), v.parseJson(), Numbers) }),
    { list: '[1,"x"]' },
    {},
    { list: [1] },
    ['list.1'],
  ],
  [
    'in zod',
    z.object({ list: z.array(z.unknown()).transform(lossyArray(z.number()).keep) }),
    { list: [1, 'x'] },
    {},
    { list: [1] },
    ['list.1'],
  ],
  [
    'in zod, and then transformed',
    z.array(z.unknown()).transform(Numbers.keep).transform(String),
    [1, 'x'],
    {},
    '1',
    ['1'],
  ],
  ['beside a list of something else', Numbers, { warnings: ['a'], list: [1] }, { unwrap: true }, [1], []],
  ['and then transformed', v.pipe(Numbers, v.transform(String)), [1, 'x', 2], {}, '1,2', ['1']],
])('works %s', async (_, schema, json, options, value, paths) => {
  expect(await decode(schema, json, options)).toMatchObject({ value, paths });
});

test('what is no list at all fails the call', async () => {
  expect((await failure(fake({}, () => ({ json: {} })).api.decodable.get(Numbers, '/'))).kind).toBe(
    'decoding',
  );
});

test('with no listener it warns, and shows no secret', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await fake({}, () => ({ json: [{ password: 'hunter2' }] })).api.decodable.get(
    lossyArray(v.object({ password: v.number() })),
    '/',
  );
  expect(warn.mock.calls).toEqual([
    [
      `stopline: GET ${BASE}/ dropped an element (of 1): [0].password: Invalid type: Expected number but received REDACTED`,
    ],
  ]);
});
