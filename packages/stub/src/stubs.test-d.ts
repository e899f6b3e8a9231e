import { expect, expectTypeOf, test } from 'vitest';
import { captor, createStubs, defined, prefix } from './index.ts';
import './vitest.ts';

const stubs = createStubs();

test('the parameters of a route are known', () => {
  stubs.add('GET /users/:id/files/:name.json?a=1', ({ params }) => {
    expectTypeOf([params.id, params.name]).toEqualTypeOf<string[]>();
    expectTypeOf(params.other).toEqualTypeOf<string | undefined>();
    return {};
  });
  stubs.add({ path: '/users/:id' }, [{}, ({ params }) => ({ text: params.id.trim() })]);
});

test('predicates and matchers are typed', () => {
  stubs.add(({ query }) => query.has('a'), {});
  stubs.add({ path: prefix('/a'), query: { a: defined(), b: (text) => text.length > 1, c: [1, 2] } }, {});
  expectTypeOf(captor<number>().value).toEqualTypeOf<number>();
  expectTypeOf(stubs.resource('/a', [{ id: 1 }]).items).toEqualTypeOf<{ id: number }[]>();
  expect(stubs).toHaveReceived('GET /a', { atLeast: 2 });
  // @ts-expect-error: there is no such fault.
  stubs.add('/a', { fault: 'boom' });
  // @ts-expect-error: a count is no text.
  expect(stubs).toHaveReceived('GET /a', '2');
});
