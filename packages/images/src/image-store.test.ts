import { httpCache, memoryCacheStore } from '@stopline/cache';
import { bearer } from '@stopline/core';
import { fileCacheStore } from '@stopline/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, PNG } from '../../core/test/fakes.ts';
import { scratchFolder } from '../../core/test/system.ts';
import { PICTURES } from '../test/pictures.ts';
import { held, setUp, small } from '../test/set-up.ts';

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
  await expect(images.put('x', Uint8Array.of(1))).rejects.toThrow('are not an image');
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

test('a download that began before a reload does not replace it', async () => {
  const { images, load, started, release } = held();
  const older = images.load('/a', small);
  await started(1);
  const reloading = load('/a', { cache: 'reload' });
  await release(1, { body: PNG });
  await reloading;
  await release(0);
  expect([(await older).height, await load(), (await images.load('/a', small)).height]).toEqual([
    4,
    '3 memory',
    5,
  ]);
});

test.each([[{ status: 404 }], [{ headers: { 'cache-control': 'no-store' } }]])(
  'a reload that gets %j takes the old image away',
  async (parts) => {
    const { images, load } = setUp({ answer: (_, count) => count > 1 && parts });
    await load();
    await images.load('/a', { cache: 'reload' }).result();
    expect(await images.get('/a')).toBeUndefined();
  },
);

test('an image whose pixels prove damaged is downloaded again', async () => {
  const { images, load } = setUp({
    answer: (_, count) => count === 1 && { body: new Uint8Array(PICTURES['/plain.png']).fill(7, 70, 110) },
  });
  expect([(await failure(images.load('/a', small))).kind, await load('/a', small)]).toEqual([
    'decoding',
    '8 network',
  ]);
});

test("a user who signs in while another's load is under way does not get that image", async () => {
  let id = 'ada';
  const { load } = setUp({ manager: { plugins: [bearer(() => `token-${id}`)] }, user: () => id });
  const first = load();
  id = 'bob';
  expect([await first, await load()]).toEqual(['80 network', '80 network']);
});

test("a manager's headers pick the image, and those of a plugin do if Vary names them", async () => {
  const store = memoryCacheStore();
  const tenant = (name) => setUp({ store, manager: { headers: { 'x-tenant': name } } }).load();
  expect([await tenant('a'), await tenant('b'), await tenant('a')]).toEqual([
    '80 network',
    '80 network',
    '80 memory',
  ]);

  const prepare = ({ headers, context }) =>
    void headers.merge({ 'accept-language': context.language, 'x-trace': Math.random() });
  const { load } = setUp({
    manager: { plugins: [{ id: 'language', prepare }] },
    answer: ({ headers }) => ({
      headers: { vary: 'Accept-Language' },
      ...(headers.get('accept-language') === 'de' && { body: PNG }),
    }),
  });
  const inLanguage = (language) => load('/a', { context: { language } });
  expect([...(await Promise.all(['en', 'de'].map(inLanguage))), await inLanguage('de')]).toEqual([
    '80 network',
    '3 network',
    '3 memory',
  ]);
});

test('get finds by its key an image from another origin, or one loaded without auth', async () => {
  const { images } = setUp({ manager: { plugins: [bearer('token-1')] } });
  await images.load('https://cdn.test/1', { cacheKey: 'one' });
  await images.load('/2', { auth: false });
  expect([(await images.get('one')).width, (await images.get('/2', { auth: false })).width]).toEqual([
    80, 80,
  ]);
});

test("a load's cacheTtl stands in for the fetcher's", async () => {
  const { load } = setUp();
  expect([await load('/a', { cacheTtl: 0 }), await load(), await load()]).toEqual([
    '80 network',
    '80 network',
    '80 memory',
  ]);
});

test('the adaptive policy lengthens the TTL of images that do not change', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { images, load } = setUp({ adaptive: { ttl: { min: 1000, max: 60_000 } } });
  const loadAfter = (ms) => {
    vi.setSystemTime(Date.now() + ms);
    return load();
  };
  for (let count = 0; count < 11; count++) expect(await loadAfter(1000)).toBe('80 network');
  expect(await images.evaluate()).toEqual({ ttl: 2000 });
  expect([await loadAfter(1000), await loadAfter(1999), await loadAfter(1)]).toEqual([
    '80 network',
    '80 memory',
    '80 network',
  ]);
});

test('the adaptive policy grows a store that evicts images which are loaded again', async () => {
  const store = memoryCacheStore({ capacity: 1024 });
  const { images, load } = setUp({
    store,
    adaptive: { capacity: { min: 1024, max: 1_000_000 }, window: 10 },
  });
  const loadAll = async () => {
    const sources = [];
    for (const name of 'abcdef') sources.push(await load(`/${name}`));
    return new Set(sources);
  };
  for (let round = 0; round < 12; round++) await loadAll();
  expect(await loadAll()).toEqual(new Set(['80 memory']));
  expect((await images.evaluate()).capacity).toBeGreaterThan(1024);
});
