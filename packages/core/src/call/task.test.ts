import { getEventListeners } from 'node:events';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BASE, failure, fake, never, settle } from '../../test/fakes.ts';
import { RequestError, retry } from '../index.ts';

test('is a promise that has started, and is sent once however it is read', async () => {
  const { api, sent } = fake({}, () => ({ json: 7, status: 201 }));
  const task = api.json.get('/');
  expect(task).toBeInstanceOf(Promise);
  expect(sent).toHaveLength(1);
  const completed = new Promise((resolve) => task.start().complete(resolve));
  expect(await Promise.all([task, task.result(), completed, task.response()])).toMatchObject([
    7,
    { ok: true, value: 7 },
    { ok: true, value: 7 },
    { value: 7, status: 201, url: `${BASE}/` },
  ]);
  expect(sent).toHaveLength(1);
});

test.each([
  ['start', (task) => task.start()],
  ['await', async (task) => await task],
  ['result', (task) => task.result()],
  ['response', (task) => task.response()],
])('a lazy task waits for %s', async (_, trigger) => {
  const { api, sent } = fake();
  const task = api.json.get('/', { lazy: true }).complete(() => {});
  await settle();
  expect(sent).toHaveLength(0);
  await trigger(task);
  expect(sent).toHaveLength(1);
});

describe('cancellation', () => {
  test('fails the task even if the transport ignores it', async () => {
    const { api, sent } = fake({}, never);
    const task = api.json.get('/');
    task.cancel();
    await expect(task).rejects.toBeInstanceOf(RequestError);
    expect(await failure(task)).toMatchObject({
      kind: 'cancelled',
      message: `GET ${BASE}/ failed: cancelled`,
    });
    expect(sent[0].cancellation.signal.aborted).toBe(true);
  });

  test('sends nothing if it comes first', async () => {
    const { api, sent } = fake();
    const lazy = api.json.get('/', { lazy: true });
    const preparing = api.json.get('/', { plugins: [{ id: 'slow', prepare: settle }] });
    lazy.cancel();
    preparing.cancel();
    for (const task of [lazy, preparing, api.json.get('/', { signal: AbortSignal.abort() })]) {
      expect((await failure(task)).kind).toBe('cancelled');
    }
    await settle();
    expect(sent).toEqual([]);
  });

  test('changes nothing after the end', async () => {
    const task = fake().api.json.get('/');
    await task;
    task.cancel();
    expect(await task).toEqual({});
  });

  test('comes with the end of a using scope, unless the task was detached', async () => {
    const { api } = fake({}, () => settle().then(() => ({ json: 1 })));
    const [scoped, detached] = [api.json.get('/'), api.json.get('/').detach()];
    scoped[Symbol.dispose]();
    detached[Symbol.dispose]();
    expect([(await failure(scoped)).kind, await detached]).toEqual(['cancelled', 1]);
  });

  test('raises no unhandled rejection, as another failure that nobody reads does', async () => {
    const runners = process.listeners('unhandledRejection');
    const unhandled = vi.fn();
    process.removeAllListeners('unhandledRejection').on('unhandledRejection', unhandled);
    onTestFinished(() => {
      process.off('unhandledRejection', unhandled);
      for (const listener of runners) process.on('unhandledRejection', listener);
    });
    const { api } = fake({}, never);
    api.json.get('/').cancel();
    api.request('/').json().cancel();
    const task = api.json.get('/');
    task.response();
    task.cancel();
    api.json.get('/:missing');
    await settle();
    expect(unhandled.mock.calls.map(([error]) => error.kind)).toEqual(['encoding']);
  });

  test('calls share one listener on a signal, and leave none', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const { api } = fake({ signal }, ({ url }) => (url.endsWith('hang') ? never() : {}));
    const tasks = Array.from({ length: 50 }, () => api.void.get('/'));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(tasks);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);

    const hanging = [api.void.get('/hang'), api.void.get('/hang')];
    controller.abort('left the page');
    for (const task of hanging)
      expect(await failure(task)).toMatchObject({ kind: 'cancelled', cause: 'left the page' });
  });
});

describe('time limits', () => {
  test('timeout is 30 s by default, and can be turned off', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { api } = fake({}, never);
    const [limited, unlimited] = [vi.fn(), vi.fn()];
    api.void.get('/', { timeout: undefined }).complete(limited);
    for (const timeout of [false, 0, Number.POSITIVE_INFINITY])
      api.void.get('/', { timeout }).complete(unlimited);
    await vi.advanceTimersByTimeAsync(29_999);
    expect(limited).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(limited.mock.calls[0][0].error.kind).toBe('timeout');
    await vi.runAllTimersAsync();
    expect(unlimited).not.toHaveBeenCalled();
  });

  test('totalTimeout covers all tries', async () => {
    const { api } = fake({ plugins: [retry({ limit: 1000, delay: () => 1 })] }, never);
    expect((await failure(api.void.get('/', { timeout: 5, totalTimeout: 50 }))).message).toContain(
      '50 ms (totalTimeout)',
    );
  });

  test('AbortSignal.timeout is a timeout', async () => {
    const signal = AbortSignal.timeout(1);
    expect((await failure(fake({}, never).api.void.get('/', { signal }))).kind).toBe('timeout');
  });
});

describe('manager.request', () => {
  test('gives the raw answer, and decodes it in any number of ways', async () => {
    const { api, sent } = fake({}, () => ({ json: [1] }));
    const raw = api.request('/', { method: 'put' });
    const values = await Promise.all([
      raw.decode(v.array(v.number())),
      raw.json(),
      raw.text(),
      raw.custom({ decode: (r) => r.status }),
    ]);
    expect(values).toEqual([[1], [1], '[1]', 200]);
    expect(await raw).toMatchObject({ status: 200, request: { method: 'PUT' } });
    expect((await failure(raw.image())).kind).toBe('decoding');
    expect((await raw.data().response()).status).toBe(200);
    expect(sent).toHaveLength(1);
  });

  test('finishes once, after the chained decoding', async () => {
    const didFinish = vi.fn();
    const raw = fake({ plugins: [{ id: 'spy', didFinish }] }).api.request('/');
    await failure(raw.decode(v.string()));
    await raw.json();
    expect(didFinish.mock.calls).toMatchObject([[{ ok: false, error: { kind: 'decoding' } }]]);
  });

  test('stays lazy through the chain', async () => {
    const { api, sent } = fake({ lazy: true });
    const task = api.request('/').json();
    await settle();
    expect([sent.length, await task, sent.length]).toEqual([0, {}, 1]);
  });
});
