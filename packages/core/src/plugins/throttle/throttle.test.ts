import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BASE, failure, fake } from '../../../test/fakes.ts';
import { createResponse, memoryTokenStore, Priority, sleep, throttle, tokenRefresh } from '../../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each answer takes 100 ms. `sends` gives each path with its time, once all is over. */
function setUp(options, plugins = [], answer = () => ({})) {
  const [start, log] = [performance.now(), []];
  const { api } = fake({ plugins: [throttle(options), ...plugins] }, async (request) => {
    log.push(`${request.url.slice(BASE.length + 1)}@${Math.round((performance.now() - start) / 10) * 10}`);
    await sleep(100);
    return answer(request);
  });
  const get = (paths, more) => [...paths].map((path) => api.void.get(path, more).complete(() => {}));
  return { get, sends: () => vi.runAllTimersAsync().then(() => log.join(' ')) };
}

test('keeps to its concurrency, also after failures, and waiting is no timeout', async () => {
  const { get, sends } = setUp({ concurrency: 2 }, [], ({ url }) =>
    url.endsWith('a') ? Promise.reject(new Error('down')) : {},
  );
  const tasks = get('abcde', { timeout: 150 });
  expect(await sends()).toBe('a@0 b@0 c@100 d@100 e@200');
  expect((await tasks.at(-1).result()).ok).toBe(true);
});

test('keeps to its rate in every window', async () => {
  const { get, sends } = setUp({ rate: { limit: 2, interval: 1000 } });
  get('a');
  await vi.advanceTimersByTimeAsync(900);
  get('bcdef');
  expect(await sends()).toBe('a@0 b@900 c@1000 d@1900 e@2000 f@2900');
});

test('lets those who wait go by priority, and then in order', async () => {
  const { get, sends } = setUp({ concurrency: 1 });
  get('ab', { priority: 'low' });
  get('cd');
  get('ef', { priority: 'high' });
  expect(await sends()).toBe('a@0 e@100 f@200 c@300 d@400 b@500');
});

test('a cancelled request gives up its place, and the last leaves no timer', async () => {
  const { get, sends } = setUp({ rate: { limit: 1, interval: 1000 } });
  const [, b, , d] = get('abcd');
  b.cancel();
  await vi.advanceTimersByTimeAsync(1200);
  d.cancel();
  expect([vi.getTimerCount(), await sends()]).toEqual([0, 'a@0 c@1000']);
});

test('refuses at once past maxWaiting', async () => {
  const { get, sends } = setUp({ concurrency: 1, maxWaiting: 2 });
  expect(await failure(get('abcd')[3])).toMatchObject({
    kind: 'limit',
    message: expect.stringContaining('2 requests are already waiting'),
  });
  expect(await sends()).toBe('a@0 b@100 c@200');
});

test('a hit of a cache does not count', async () => {
  const intercept = async (request, next) =>
    request.url.endsWith('h') ? createResponse(request) : next(request);
  const { get, sends } = setUp({ rate: { limit: 1, interval: 1000 } }, [
    { id: 'cache', priority: Priority.cache, intercept },
  ]);
  await Promise.all(get('hhh'));
  get('ahb');
  expect(await sends()).toBe('a@0 b@1000');
});

test.each([
  [{ concurrency: 1 }, 'a@0 token@100 a@200 b@300 c@400'],
  [{ rate: { limit: 1, interval: 150 } }, 'a@0 token@100 a@250 b@400 c@550'],
])(
  'with %o, sends nothing queued while the line is stopped, and lets the refresh go first',
  async (options, expected) => {
    const auth = tokenRefresh({
      store: memoryTokenStore({ accessToken: 'old' }),
      refresh: ({ manager }) => manager.json.post('/token'),
    });
    const answer = ({ headers }) =>
      headers.get('authorization') === 'Bearer old' ? { status: 401 } : { json: { accessToken: 'new' } };
    const { get, sends } = setUp(options, [auth], answer);
    const tasks = get('abc');
    expect(await sends()).toBe(expected);
    await Promise.all(tasks);
  },
);

test.each([{}, { concurrency: 0 }, { concurrency: Number.NaN }, { rate: 10 }, { rate: { limit: 1 } }])(
  'refuses %o',
  (options) => {
    expect(() => throttle(options)).toThrow(/^throttle (needs|takes)/);
  },
);
