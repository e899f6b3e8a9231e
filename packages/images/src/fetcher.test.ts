import { httpCache, memoryCacheStore } from '@stopline/cache';
import { bearer, memoryTokenStore, tokenRefresh } from '@stopline/core';
import { fileCacheStore } from '@stopline/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BASE, deferred, failure, fake, PNG } from '../../core/test/fakes.ts';
import { scratchFolder } from '../../core/test/system.ts';
import { PICTURES } from '../test/pictures.ts';
import { createImageFetcher, createPreviewFetcher, resize } from './index.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 });
const small = { processors: [resize({ width: 8 })] };

function setUp({ manager, answer = () => ({}), ...options } = {}) {
  const { api, sent } = fake(manager, async (request, count) => ({
    body: new Uint8Array(PICTURES['/plain.png']),
    ...(await answer(request, count)),
  }));
  const images = createImageFetcher({ manager: api, ...options });
  /** As in `80 memory`. */
  const load = async (url = '/a', own = {}) => {
    const { width, cache } = await images.load(url, own);
    return `${width} ${cache.tier ?? 'network'}`;
  };
  return { api, images, load, sent, paths: () => sent.map(({ url }) => url.replace(`${BASE}/`, '')) };
}

/** Downloads that end only when they are let go. */
function held(options) {
  const gates = [];
  const made = setUp({ answer: () => gates[gates.push(deferred()) - 1].promise, ...options });
  const release = async (at, parts) => (await eventually(() => gates[at].resolve)).call(null, parts);
  return { ...made, release, started: (count) => eventually(() => expect(made.sent).toHaveLength(count)) };
}

test('six load at once by default', async () => {
  const { images, started, release } = held();
  const all = images.prefetch([...'abcdefgh']);
  await started(6);
  await release(0);
  await started(7);
  all.cancel();
  expect(await all.done).toEqual({ loaded: 1, failed: 7 });
});

test('the queue goes by priority and then by order, with the highest priority of those who still want an image', async () => {
  const { images, release, started, paths } = held({ concurrency: 1 });
  images.load('first');
  await started(1);
  const priorities = {
    a: 'prefetch',
    b: 'low',
    c: 'normal',
    d: 'normal',
    e: 'high',
    f: 'veryHigh',
    raised: 'prefetch',
    lowered: 'prefetch',
    moved: 'low',
    gone: 'veryHigh',
  };
  const tasks = Object.fromEntries(
    Object.entries(priorities).map(([url, priority]) => [url, images.load(url, { priority })]),
  );
  const [raising, lowering] = ['raised', 'lowered'].map((url) => images.load(url, { priority: 'high' }));
  await new Promise((resolve) => setTimeout(resolve));
  for (const task of [lowering, tasks.gone]) task.cancel();
  tasks.moved.setPriority('veryHigh');
  for (let at = 0; at < 10; at++) await release(at);
  await Promise.all([raising, tasks.lowered]);
  expect(paths().join(' ')).toBe('first f moved e raised c d b a lowered');
});

test('loads of one URL share a download, which is cancelled with the last', async () => {
  const { images, sent, started, release } = held();
  const [first, second, third] = [images.load('/a'), images.load(`${BASE}/a`, small), images.load('a')];
  await started(1);
  first.cancel();
  await release(0);
  expect([(await second).width, (await third).width, sent.length]).toEqual([8, 80, 1]);

  const others = [images.load('/b'), images.load('/b')];
  await started(2);
  others[0].cancel();
  expect(sent[1].cancellation.error).toBeUndefined();
  others[1].cancel();
  expect(sent[1].cancellation.error.kind).toBe('cancelled');
});

test.each([
  [{ status: 404 }, 'status', '404 Not Found'],
  [new Error('gone'), 'network', 'gone'],
  [
    { body: '<!doctype html><title>Sign in</title>' },
    'decoding',
    'expected an image, but got status 200 with an HTML page',
  ],
])('each who shares a download gets its failure (%#), which is not cached', async (parts, kind, words) => {
  const { images, load, sent } = setUp({
    answer: (_, count) => count === 1 && (parts instanceof Error ? Promise.reject(parts) : parts),
  });
  const errors = await Promise.all([1, 2].map(() => failure(images.load('/a'))));
  expect(errors).toMatchObject(Array(2).fill({ kind, message: expect.stringContaining(words) }));
  expect([await load(), sent.length]).toEqual(['80 network', 2]);
});

test('many images behind a token that expires cause one refresh, and few refusals', async () => {
  const refresh = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 5, { accessToken: 'new' })));
  const manager = { plugins: [tokenRefresh({ store: memoryTokenStore({ accessToken: 'old' }), refresh })] };
  const { images, sent } = setUp({
    manager,
    answer: ({ headers }, count) =>
      count > 20 && headers.get('authorization') !== 'Bearer new' && { status: 401 },
  });
  const urls = Array.from({ length: 200 }, (_, n) => `/${n >> 1}`);
  expect([await images.prefetch(urls).done, refresh.mock.calls.length]).toEqual([
    { loaded: 200, failed: 0 },
    1,
  ]);
  expect(sent.length).toBeLessThanOrEqual(106);
});

test('takes an image from memory, then from disk, then from the network, until its TTL', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const folder = scratchFolder();
  const open = () => setUp({ store: [memoryCacheStore(), fileCacheStore(folder)], ttl: 60_000 });
  const [first, second] = [open(), open()];
  expect([await first.load('/a', small), await first.load('/a', small), await first.load()]).toEqual([
    '8 network',
    '8 memory',
    '80 memory',
  ]);
  expect([await second.load('/a', small), await second.load('/a', small), await second.load()]).toEqual([
    '8 disk',
    '8 memory',
    '80 disk',
  ]);
  vi.setSystemTime(Date.now() + 60_000);
  expect([await second.images.get('/a'), await second.load('/a', { cache: 'force-cache' })]).toEqual([
    undefined,
    '80 memory',
  ]);
  expect([await second.images.store.clearExpired(), await second.load('/a', small)]).toEqual([
    6,
    '8 network',
  ]);
});

test('a variant is made once, and from the cached original', async () => {
  const process = vi.fn((image) => image.draw({ x: 0, y: 0, width: 4, height: 4 }, { width: 4, height: 4 }));
  const { load, sent } = setUp();
  const own = { processors: [{ key: 'corner', process }] };
  await load();
  expect([...(await Promise.all([load('/a', own), load('/a', own)])), await load('/a', own)]).toEqual(
    Array(3).fill('4 memory'),
  );
  expect([process.mock.calls.length, sent.length]).toEqual([1, 1]);
});

test('headers, timeout and the cache mode go by the load', async () => {
  const cache = httpCache({ store: memoryCacheStore() });
  const { images, load, sent } = setUp({
    manager: { plugins: [cache] },
    answer: ({ url }, count) => ({
      ...(count > 2 && { body: PNG }),
      headers: { 'cache-control': url.endsWith('secret') ? 'no-store' : 'max-age=60' },
    }),
  });
  await load('/a', small);
  expect(await load('/a', { headers: { dpr: 2 }, timeout: 777 })).toBe('80 network');
  expect([sent[1].headers.get('dpr'), sent[1].headers.get('accept'), sent[1].options.timeout]).toEqual([
    '2',
    'image/*',
    777,
  ]);
  expect([
    await load('/a', { cache: 'no-store' }),
    await load(),
    await load('/a', { cache: 'reload' }),
    await load(),
  ]).toEqual(['3 network', '80 memory', '3 network', '3 memory']);
  expect((await images.load('/a', small)).height).toBe(5);
  expect([
    await load('/secret'),
    await load('/secret'),
    (await failure(images.load('/b', { cache: 'only-if-cached' }))).code,
  ]).toEqual(['3 network', '3 network', 'NOT_CACHED']);
  expect((await cache.store.size()).entries).toBe(0);
});

test("one user's image is not another's, and with user it outlasts the token", async () => {
  let [token, id] = ['token-1', undefined];
  const { load } = setUp({ manager: { plugins: [bearer(() => token)] }, user: () => id });
  const as = (...who) => {
    [token, id] = who;
    return load();
  };
  expect(
    [
      await as('t1'),
      await as('t1'),
      await as('t2'),
      await as('t3', 'ada'),
      await as('t4', 'ada'),
      await as('t4', 'bob'),
    ].map((one) => one.slice(3)),
  ).toEqual(['network', 'memory', 'network', 'network', 'memory', 'network']);
});

test('images are put, read and removed by key, with their variants', async () => {
  const { images, load, sent } = setUp();
  await load('/a', small);
  expect([(await images.get('/a')).width, await images.get('/b'), await images.get('user:7')]).toEqual([
    80,
    undefined,
    undefined,
  ]);
  await images.put('/a', new Blob([PNG]));
  await images.put('user:7', PNG);
  expect([
    await load(),
    (await images.load('/a', small)).height,
    (await images.get('user:7', small)).width,
  ]).toEqual(['3 memory', 5, 8]);
  expect([
    await load('/c?sig=1', { cacheKey: 'c' }),
    await load('/c?sig=2', { cacheKey: 'c' }),
    (await images.get('c')).width,
  ]).toEqual(['80 network', '80 memory', 80]);
  for (const key of ['/a', 'user:7', 'c']) await images.remove(key);
  expect([await images.store.size(), sent.length]).toEqual([{ entries: 0, bytes: 0 }, 2]);
  await expect(images.put('x', Uint8Array.of(1))).rejects.toThrow('are no image');
});

test.each([
  ['remove', (images) => images.remove('/a'), undefined],
  ['clear', (images) => images.store.clear(), undefined],
  ['put', (images) => images.put('/a', PNG), 3],
])('a download that was under way during %s is not kept', async (_, change, width) => {
  const { images, started, release } = held();
  const loading = images.load('/a');
  await started(1);
  await change(images);
  await release(0);
  expect([(await loading).width, (await images.get('/a'))?.width]).toEqual([80, width]);
});

test('a preview fetcher gives fixed images, by URL, an error, and a delay', async () => {
  const preview = createPreviewFetcher({
    images: {
      '/a': PNG,
      '/b': new Error('gone'),
      '/c': `data:image/png;base64,${Buffer.from(PNG).toString('base64')}`,
    },
  });
  const widths = await Promise.all(
    ['/a', '/c', 'https://x.test/other'].map(async (url) => (await preview.load(url, small)).width),
  );
  expect([widths, (await failure(preview.load('/b'))).cause.message]).toEqual([[3, 3, 400], 'gone']);
  expect((await failure(createPreviewFetcher({ error: new Error('all') }).load('/a'))).message).toContain(
    'all',
  );
  for (const delay of [60_000, Infinity])
    expect((await failure(createPreviewFetcher({ delay }).load('/a', { timeout: 5 }))).kind).toBe('timeout');
});
