import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { BASE, failure, fake, never } from '../../test/fakes.ts';
import { createRequestManager, createResponse, Priority, retry } from '../index.ts';

const tracing = (trace, id, priority) => ({
  id,
  priority,
  prepare: () => void trace.push(`>${id}`),
  verify: async () => void trace.push(`<${id}`),
});

test('the lowest priority is outermost, and ties keep the order given', async () => {
  const trace = [];
  const { api } = fake({ plugins: [tracing(trace, 'b'), tracing(trace, 'd', 1000), tracing(trace, 'a', 0)] });
  await api.void.get('/', { plugins: [tracing(trace, 'c', Priority.default)] });
  expect(trace.join(' ')).toBe('>a >b >c >d <d <c <b <a');
});

test("a request's plugin replaces the manager's of the same id, for that request", async () => {
  const marking = (value) => ({ id: 'mark', prepare: ({ headers }) => headers.append('x-mark', value) });
  const { api, sent } = fake({ plugins: [marking('manager')] });
  await api.void.get('/', { plugins: [marking('request')] });
  await api.void.get('/');
  expect(sent.map(({ headers }) => headers.get('x-mark'))).toEqual(['request', 'manager']);
});

test('each call of next starts from the request as it was passed', async () => {
  const twice = {
    id: 'twice',
    priority: 1,
    intercept: (request, next) => next(request).then(() => next(request)),
  };
  const sign = {
    id: 'sign',
    prepare(request) {
      request.headers.append('x-sign', 's');
      request.url += '?s';
    },
  };
  const { api, sent } = fake({ plugins: [twice, sign] });
  await api.void.get('/');
  expect(sent.map(({ url, headers }) => [url, headers.get('x-sign')])).toEqual(
    Array(2).fill([`${BASE}/?s`, 's']),
  );
});

test('a plugin can answer by itself, and a hook that returns a value by accident does no harm', async () => {
  const plugins = [
    {
      id: 'offline',
      prepare: () => 1,
      intercept: async (request) => createResponse(request, { json: request.context }),
    },
  ];
  const { api, sent } = fake({ plugins, context: { a: 1 } });
  expect(await api.json.get('/', { context: { b: 2 } })).toEqual({ a: 1, b: 2 });
  expect(sent).toEqual([]);
});

test.each(['prepare', 'intercept', 'verify'])(
  'what %s throws is a plugin error with its cause',
  async (hook) => {
    const cause = new RangeError('no way');
    const error = await failure(
      fake({ plugins: [{ id: 'mine', [hook]: () => Promise.reject(cause) }] }).api.void.get('/'),
    );
    expect(error).toMatchObject({ kind: 'plugin', message: `GET ${BASE}/ failed: plugin "mine": no way` });
    expect(error.cause).toBe(cause);
  },
);

test("another call's failure inside a plugin is not taken for this call's", async () => {
  const other = fake({}, () => ({ status: 404 })).api;
  const error = await failure(
    fake({ plugins: [{ id: 'mine', prepare: () => other.void.get('/key') }] }).api.void.get('/'),
  );
  expect([error.kind, error.cause.status]).toEqual(['plugin', 404]);
});

test('names a plugin that forgets to return, and one that was not called', async () => {
  const plugins = [{ id: 'mine', intercept: async (request, next) => void (await next(request)) }];
  expect((await failure(fake({ plugins }).api.void.get('/'))).message).toContain(
    '"mine": intercept returned no response',
  );
  expect(() => createRequestManager({ plugins: [retry] })).toThrow('write curl(), not curl');
});

test('observers see each send with the final request, and one end', async () => {
  const events = [];
  const spy = {
    id: 'spy',
    priority: 0,
    willSend: ({ headers }) => events.push(`send ${headers.get('x-late')}`),
    didReceive: ({ status }) => events.push(status),
    didReceiveError: ({ kind }) => events.push(kind),
    didFinish: ({ ok, value, attempts, response }) =>
      events.push({ ok, value, attempts, status: response.status }),
  };
  const late = { id: 'late', priority: 5000, prepare: ({ headers }) => headers.set('x-late', 'yes') };
  const answers = [() => Promise.reject(new Error('down')), () => ({ status: 503 }), () => ({ json: 1 })];
  await fake({ plugins: [spy, late, retry({ delay: 0 })] }, (_, count) => answers[count - 1]()).api.json.get(
    '/',
  );
  expect(events).toEqual([
    'send yes',
    'network',
    'send yes',
    503,
    'send yes',
    200,
    { ok: true, value: 1, attempts: 3, status: 200 },
  ]);
});

test.each([
  ['encoding', (api) => api.void.get('/:missing')],
  ['decoding', (api) => api.decodable.get(v.string(), '/')],
  ['timeout', (api) => api.void.get('/hang', { totalTimeout: 1 })],
  ['cancelled', (api) => api.void.get('/hang', { signal: AbortSignal.abort() })],
])('didFinish comes exactly once for a failure of kind %s', async (kind, call) => {
  const didFinish = vi.fn();
  const task = call(
    fake({ plugins: [{ id: 'spy', didFinish }] }, ({ url }) => (url.endsWith('hang') ? never() : { json: 1 }))
      .api,
  );
  await failure(task);
  task.cancel();
  expect(didFinish.mock.calls).toMatchObject([[{ ok: false, error: { kind } }]]);
});

test('an observer that throws or rejects is reported, and changes nothing', async () => {
  const onObserverError = vi.fn();
  const throwing = () => {
    throw new Error('oops');
  };
  const plugins = [
    { id: 'bad', willSend: throwing, didReceive: async () => throwing(), didFinish: throwing },
  ];
  expect(await fake({ plugins, onObserverError }).api.json.get('/')).toEqual({});
  expect(onObserverError.mock.calls.map(([, source]) => source)).toEqual(
    ['willSend', 'didReceive', 'didFinish'].map((hook) => `${hook} of "bad"`),
  );
});
