import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  createRequestManager,
  type HttpImage,
  type HttpResponse,
  memoryTokenStore,
  RequestError,
  type StatusName,
  stopTheLine,
  type Task,
  tokenRefresh,
} from '../index.ts';

const api = createRequestManager();
const User = v.object({
  id: v.number(),
  since: v.pipe(
    v.string(),
    v.transform((text) => new Date(text)),
  ),
});
type User = { id: number; since: Date };

test('each sub-manager has the type of its value', () => {
  expectTypeOf(api.void.get('/')).toEqualTypeOf<Task<undefined>>();
  expectTypeOf(api.data.put('/')).toEqualTypeOf<Task<Uint8Array>>();
  expectTypeOf(api.text.get('/')).toEqualTypeOf<Task<string>>();
  expectTypeOf(api.json.post('/')).toEqualTypeOf<Task<unknown>>();
  expectTypeOf(api.image.get('/')).toEqualTypeOf<Task<HttpImage>>();
  expectTypeOf(api.stream.get('/')).toEqualTypeOf<Task<ReadableStream<Uint8Array>>>();
  expectTypeOf(api.custom({ decode: async ({ status }) => status }).get('/')).toEqualTypeOf<Task<number>>();
  expectTypeOf(api.dataOptional.get('/')).toEqualTypeOf<Task<Uint8Array | undefined>>();
  expectTypeOf(api.imageOptional.get('/')).toEqualTypeOf<Task<HttpImage | undefined>>();
  expectTypeOf(api.customOptional({ decode: () => 'a' }).get('/')).toEqualTypeOf<Task<string | undefined>>();
});

test("a schema's output is inferred", async () => {
  expectTypeOf(await api.decodable.get(User, '/')).toEqualTypeOf<User>();
  expectTypeOf(await api.decodable.get(z.array(z.string()), '/')).toEqualTypeOf<string[]>();
  expectTypeOf(await api.decodableOptional.patch(User, '/')).toEqualTypeOf<User | undefined>();
  expectTypeOf(await api.request('/').decode(User)).toEqualTypeOf<User>();
  expectTypeOf(await api.request('/')).toEqualTypeOf<HttpResponse>();
  expectTypeOf((await api.decodable.get(User, '/').response()).value).toEqualTypeOf<User>();
  // @ts-expect-error the schema comes first
  api.decodable.get('/');
  // @ts-expect-error there is no such option
  api.json.get('/', { serachParams: {} });
});

test('a result narrows on ok, and an error on kind', async () => {
  using task = api.text.get('/');
  const result = await task.result();
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<string>();
  else expectTypeOf(result.error).toEqualTypeOf<RequestError>();

  const error: unknown = result.error;
  if (!(error instanceof RequestError)) return;
  // @ts-expect-error only a status error has a status
  error.status;
  if (error.kind === 'status') expectTypeOf(error.statusName).toEqualTypeOf<StatusName>();
  expectTypeOf<
    'notFound' | 'ok' | 'imATeapot' | 'nonAuthoritativeInformation' | 'multiStatus'
  >().toExtend<StatusName>();
  expectTypeOf<'notFund'>().not.toExtend<StatusName>();
});

test('manager.fetch is a fetch', () => {
  expectTypeOf(api.fetch).toExtend<typeof fetch>();
});

test('the line plugins take their callbacks with no annotation', () => {
  const Tokens = v.object({ accessToken: v.string(), refreshToken: v.string() });
  const { line } = tokenRefresh({
    store: memoryTokenStore(),
    refresh: ({ tokens, manager }) => manager.decodable.post(Tokens, '/token', { json: tokens }),
  });
  expectTypeOf(line.stop(async () => 1)).toEqualTypeOf<Promise<number>>();
  stopTheLine({
    verify: ({ status }) => (status === 440 ? 'stop' : 'pass'),
    async action({ manager }) {
      await manager.void.post('/session');
      return 'retry';
    },
  });
});
