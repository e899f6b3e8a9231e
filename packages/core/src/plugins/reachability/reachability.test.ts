import { once } from 'node:events';
import http from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BASE, failure, fake, streamOf } from '../../../test/fakes.ts';
import { listen } from '../../../test/servers.ts';
import {
  bearer,
  createRequestManager,
  createResponse,
  memoryTokenStore,
  Priority,
  reachability,
  tokenRefresh,
} from '../../index.ts';

test('tells when a real server goes and comes back, and holds a write until then', async () => {
  const seen = [];
  const server = http.createServer(({ method, headers }, response) => {
    seen.push(`${method} ${headers.authorization}`);
    response.writeHead(method === 'HEAD' ? 404 : 200, { connection: 'close' }).end('ok');
  });
  const port = await listen(server);
  const baseUrl = `http://127.0.0.1:${port}`;
  const network = reachability({ probe: `${baseUrl}/health`, interval: 20, wait: true });
  const api = createRequestManager({ baseUrl, plugins: [network, bearer('t')] });
  expect(await network.check()).toBe('online');

  await once(server.close(), 'close');
  const task = api.text.post('/notes');
  const states = [];
  onTestFinished(network.subscribe((state) => states.push(state)));
  await vi.waitFor(() => expect(network.state).toBe('offline'));
  server.listen(port, '127.0.0.1');
  expect([await task, states]).toEqual(['ok', ['offline', 'online']]);
  expect(seen.filter((line) => line !== 'HEAD undefined')).toEqual(['POST Bearer t']);
});

describe('while offline', () => {
  function setUp(options, code = 'ECONNRESET') {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const world = { up: false };
    const network = reachability({ probe: `${BASE}/health`, wait: true, ...options });
    const { api, sent } = fake({ plugins: [network] }, ({ url }) => {
      if (url.endsWith('/redirect')) return { status: 303, headers: { location: '/result' } };
      return world.up && !url.endsWith('/broken')
        ? {}
        : Promise.reject(Object.assign(new Error('down'), { code }));
    });
    return { api, sent, world, network };
  }

  test.each([
    ['a GET is sent again', '/', {}, 'ECONNRESET', true],
    ['a POST that was refused is sent again', '/', { method: 'POST' }, 'ECONNREFUSED', true],
    ['a POST that may have arrived fails', '/', { method: 'POST' }, 'ECONNRESET', false],
    ['a POST that was redirected first fails', '/redirect', { method: 'POST' }, 'ECONNREFUSED', false],
    ['a stream fails', '/', { method: 'PUT', body: streamOf('a') }, 'ECONNREFUSED', false],
  ])('%s', async (_, path, options, code, ok) => {
    const { api, world, network } = setUp({}, code);
    const result = api.void.request(path, options).result();
    await vi.waitFor(() => expect(network.state).toBe('offline'));
    await vi.advanceTimersByTimeAsync(60_000);
    world.up = true;
    await vi.advanceTimersByTimeAsync(5000);
    expect([(await result).error?.kind, vi.getTimerCount()]).toEqual([ok ? undefined : 'network', 0]);
  });

  test('a write on an expired token waits as long as it takes, with one refresh and none in the queue', async () => {
    const { api, world, sent } = setUp({}, 'ECONNREFUSED');
    const refresh = ({ manager }) => manager.void.post('/token').then(() => ({ accessToken: 'new' }));
    const store = memoryTokenStore({ accessToken: 'old', expiresAt: 0 });
    const task = api.extend({ plugins: [tokenRefresh({ store, refresh })] }).void.post('/write');
    await vi.advanceTimersByTimeAsync(300_000);
    sent.length = 0;
    world.up = true;
    await vi.advanceTimersByTimeAsync(5000);
    await task;
    expect(sent.map(({ url }) => url.slice(BASE.length))).toEqual(['/health', '/token', '/write']);
  });

  test('a cache still answers', async () => {
    const { api, network } = setUp({ transport: () => Promise.reject(new Error('down')) });
    const cache = {
      id: 'cache',
      priority: Priority.cache,
      intercept: async (request) => createResponse(request, { json: 1 }),
    };
    expect([await network.check(), await api.json.get('/', { plugins: [cache] })]).toEqual(['offline', 1]);
  });

  test('a probe that is redirected to nowhere has been answered', async () => {
    const { api, network } = setUp({ probe: `${BASE}/redirect` });
    await failure(api.void.get('/'));
    expect(network.state).toBe('online');
  });

  test('totalTimeout ends the wait, and with it the probing', async () => {
    const { api } = setUp();
    const failing = failure(api.void.get('/', { totalTimeout: 12_000 }));
    await vi.advanceTimersByTimeAsync(12_000);
    expect([(await failing).kind, vi.getTimerCount()]).toEqual(['timeout', 0]);
  });

  test('without wait a request fails, and the next is tried all the same', async () => {
    const { api, world, network } = setUp({ wait: false });
    expect((await failure(api.void.get('/'))).kind).toBe('network');
    await vi.advanceTimersByTimeAsync(0);
    expect(network.state).toBe('offline');
    world.up = true;
    await api.void.get('/');
    await vi.advanceTimersByTimeAsync(0);
    expect(network.state).toBe('online');
  });

  test('a failure while the probe answers is no reason to wait', async () => {
    const { api, world, sent } = setUp();
    world.up = true;
    expect([(await failure(api.void.get('/broken'))).kind, sent.length]).toEqual(['network', 2]);
  });
});
