import { describe, expect, test, vi } from 'vitest';
import { deferred, failure, fake, never, settle } from '../../test/fakes.ts';
import { serve } from '../../test/servers.ts';
import { createRequestManager, memoryTokenStore, retry, throttle, tokenRefresh } from '../index.ts';

function expiring(tokenEndpoint) {
  const store = memoryTokenStore({ accessToken: 'old' });
  const plugins = [tokenRefresh({ store, refresh: ({ manager }) => manager.json.post('/token') })];
  return {
    store,
    ...fake({ plugins }, ({ method }) => (method === 'POST' ? tokenEndpoint() : { status: 401 })),
  };
}

describe('onFailure', () => {
  test('fires once for a final failure, beside the caller, until unsubscribed', async () => {
    const { api } = fake({ plugins: [retry({ delay: 0 })] }, () => ({ status: 503 }));
    const listener = vi.fn();
    const unsubscribe = api.onFailure(listener);
    const error = await failure(api.request('/', { context: { a: 1 } }).json());
    unsubscribe();
    await failure(api.void.get('/'));
    expect(listener.mock.calls).toMatchObject([[error, { context: { a: 1 } }]]);
  });

  test('does not fire for a success, a cancellation or a request that opts out', async () => {
    const { api } = fake();
    const listener = vi.fn();
    api.onFailure(listener);
    await api.void.get('/');
    await failure(api.void.get('/', { signal: AbortSignal.abort() }));
    await failure(api.image.get('/', { reportFailure: false }));
    expect(listener).not.toHaveBeenCalled();
  });

  test('hears derived managers, and not their parents', async () => {
    const { api } = fake({}, () => ({ status: 500 }));
    const [child, heard] = [api.extend({}), []];
    api.onFailure(() => heard.push('parent'));
    child.onFailure(() => heard.push('child'));
    for (const manager of [child.extend({}), api, api.extend({ standalone: true })])
      await failure(manager.void.get('/'));
    expect(heard).toEqual(['child', 'parent', 'parent']);
  });

  test('reports a failed refresh through those who waited for it', async () => {
    const { api } = expiring(() => ({ status: 500 }));
    const kinds = [];
    api.onFailure(({ kind }) => kinds.push(kind));
    await failure(api.void.get('/'));
    expect(kinds).toEqual(['line']);
  });

  test('fires for a stream that is cut off', async () => {
    const { url } = await serve(
      (_, response) => void response.write('half', () => setTimeout(() => response.destroy(), 50)),
    );
    const api = createRequestManager();
    const listener = vi.fn();
    api.onFailure(listener);
    await expect(new Response(await api.stream.get(url)).text()).rejects.toThrow('cut off');
    await settle();
    expect(listener.mock.calls).toMatchObject([[{ kind: 'network' }, {}]]);
  });

  test('a listener that throws changes nothing', async () => {
    const [onObserverError, second] = [vi.fn(), vi.fn()];
    const { api } = fake({ onObserverError }, () => ({ status: 500 }));
    api.onFailure(() => JSON.parse(''));
    api.onFailure(second);
    expect([
      (await failure(api.void.get('/'))).status,
      second.mock.calls.length,
      onObserverError.mock.calls.length,
    ]).toEqual([500, 1, 1]);
  });
});

describe('cancelAll', () => {
  test.each([
    [undefined, ['/a', '/b', '/c']],
    ['search', ['/a', '/b']],
    [{ tag: 'page' }, ['/b']],
    [({ url }) => url.endsWith('c'), ['/c']],
    ['sea', []],
  ])('picks by %o', async (filter, expected) => {
    const { api } = fake({ timeout: false }, never);
    const cancelled = [];
    const start = (manager, path, tag) =>
      manager.void.get(path, { tag }).complete(() => cancelled.push(path));
    start(api, '/a', 'search');
    start(api.extend({ tag: ['page', 'search'] }), '/b');
    start(api, '/c');
    api.cancelAll(filter);
    await settle();
    expect(cancelled.sort()).toEqual(expected);
  });

  test("leaves a parent's calls alone, and finds its own whichever have ended", async () => {
    const { api } = fake({ timeout: false }, ({ url }) => (url.endsWith('hang') ? never() : {}));
    const child = api.extend({});
    const ended = vi.fn();
    api.void.get('/hang').complete(ended);
    const tasks = ['/', '/hang', '/', '/hang', '/'].map((path) => child.void.get(path).result());
    await settle();
    child.cancelAll();
    expect((await Promise.all(tasks)).map(({ ok }) => ok)).toEqual([true, false, true, false, true]);
    expect(ended).not.toHaveBeenCalled();
  });

  test('sends nothing that was queued, and the manager works afterwards', async () => {
    const { api, sent } = fake({ plugins: [throttle({ concurrency: 1 })] }, (_, count) =>
      count > 1 ? {} : never(),
    );
    for (let n = 0; n < 5; n++) api.void.get('/');
    await settle();
    api.cancelAll();
    await api.void.get('/after');
    expect(sent).toHaveLength(2);
  });

  test('covers a fetch that has only just been called', async () => {
    const { api, sent } = fake();
    const fetching = api.fetch(new Request('https://api.example.com', { method: 'POST', body: 'x' }));
    api.cancelAll();
    await expect(fetching).rejects.toMatchObject({ name: 'AbortError' });
    expect(sent).toEqual([]);
  });

  test('leaves a refresh running, whose answer is the only valid token', async () => {
    const answer = deferred();
    const { api, store } = expiring(() => answer.promise);
    const task = api.void.get('/');
    await settle();
    api.cancelAll();
    answer.resolve({ json: { accessToken: 'new' } });
    await settle();
    expect([(await failure(task)).kind, store.get().accessToken]).toEqual(['cancelled', 'new']);
  });
});
