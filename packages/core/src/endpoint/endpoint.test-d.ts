import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { createStubs } from '../../../stub/src/index.ts';
import {
  createRequestManager,
  type EndpointOutput,
  endpoint,
  lossyArray,
  paginate,
  type RequestError,
} from '../index.ts';

const api = createRequestManager();
const User = v.object({ id: v.number() });
const update = endpoint({
  method: 'PUT',
  path: '/teams/:team/users/:id.json',
  query: v.object({ notify: v.optional(v.boolean()) }),
  body: v.object({ age: v.pipe(v.string(), v.transform(Number)) }),
  response: User,
  errors: { 404: v.object({ missing: v.string() }), '5xx': v.string() },
  fallback: v.object({ reason: v.string() }),
});
const input = { params: { team: 'a', id: 1 }, body: { age: '3' } };

test('the input follows from the path and the schemas', async () => {
  expectTypeOf(await api.call(update, { ...input, timeout: 5 })).toEqualTypeOf<{ id: number }>();
  // @ts-expect-error: the input is missing.
  api.call(update);
  // @ts-expect-error: a parameter is missing.
  api.call(update, { ...input, params: { team: 'a' } });
  // @ts-expect-error: there is no such parameter.
  api.call(update, { ...input, params: { team: 'a', id: 1, other: 2 } });
  // @ts-expect-error: the body is missing.
  api.call(update, { params: input.params });
  // @ts-expect-error: the query is wrong.
  api.call(update, { ...input, query: { notify: 1 } });
  // @ts-expect-error: the path has no parameters.
  api.call(endpoint({ path: 'https://example.com:8080/users:search' }), { params: { a: 1 } });
  api.call(endpoint({ path: '/:name.:ext' }), { params: { name: 'a', ext: 'b' } });
  expectTypeOf(await api.call(endpoint({ path: '/:v/health', params: { v: 1 } }))).toEqualTypeOf<undefined>();
});

test('the output follows from the response and finalize', () => {
  const text = endpoint({ path: '/', response: 'text' });
  const ids = endpoint({
    path: '/:n',
    response: lossyArray(User),
    finalize: async (users, { input }) => users.map(({ id }) => `${id}${input.params.n}`),
    postProcess: (value) => expectTypeOf(value).toEqualTypeOf<string[]>(),
  });
  expectTypeOf<EndpointOutput<typeof text>>().toEqualTypeOf<string>();
  expectTypeOf<EndpointOutput<typeof ids>>().toEqualTypeOf<string[]>();
  api.cancelAll(ids);
});

test('an error narrows on its status', async () => {
  const { error } = await api.call(update, input).result();
  if (error?.kind === 'status' && error.status === 404)
    expectTypeOf(error.body).toEqualTypeOf<{ missing: string } | undefined>();
  if (error?.kind === 'status' && error.status === 503)
    expectTypeOf(error.body).toEqualTypeOf<string | undefined>();
  if (error?.kind === 'status' && error.status === 418) expectTypeOf(error.body).toBeUnknown();
  if (error?.kind === 'decoding')
    expectTypeOf(error.fallback).toEqualTypeOf<{ reason: string } | undefined>();
  expectTypeOf(error).toExtend<RequestError | undefined>();
  const caught: unknown = error;
  if (update.isError(caught) && caught.kind === 'status' && caught.status === 404)
    expectTypeOf(caught.body?.missing).toEqualTypeOf<string | undefined>();
});

test('pages and items are typed', async () => {
  const list = endpoint({
    path: '/',
    response: v.object({ users: v.array(User), next: v.nullable(v.string()) }),
  });
  for await (const page of paginate(api, list)) expectTypeOf(page.next).toEqualTypeOf<string | null>();
  for await (const user of paginate(
    api,
    list,
    {},
    { by: 'cursor', next: (page) => page.next, items: (page) => page.users },
  )) {
    expectTypeOf(user).toEqualTypeOf<{ id: number }>();
  }
});

test('a stub is typed by its endpoint', () => {
  const stubs = createStubs();
  stubs.add(update, ({ params, json }) =>
    params.id === '0' ? { status: 404, json: { missing: params.team } } : { json: { id: json.age } },
  );
  stubs.add(update, [{ status: 503, json: 'later' }, { fault: 'reset' }]);
  stubs.add(endpoint({ path: '/', response: User, unwrap: 'data' }), { json: { data: { id: 1 }, more: 1 } });
  stubs.verify(update, 1);
  // @ts-expect-error: the answer does not fit.
  stubs.add(update, { json: { id: '1' } });
  // @ts-expect-error: nor does this error.
  stubs.add(update, () => ({ status: 404, json: { id: 1 } }));
});
