import { runInNewContext } from 'node:vm';
import { memoryTokenStore, tokenRefresh } from '@stopline/core';
import { expect, test, vi } from 'vitest';
import { BASE, failure, fake, PNG } from '../../core/test/fakes.ts';
import { held, setUp, small } from '../test/set-up.ts';
import { createPreviewFetcher } from './index.ts';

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

test('a processor can itself load a processed image', async () => {
  const { images, load } = setUp({ concurrency: 1 });
  const process = async (image) => (await images.load('/logo', small)) && image;
  expect(await load('/a', { processors: [{ key: 'watermark', process }] })).toBe('80 network');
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

test("an image may come from another realm, or in a test DOM's Blob", async () => {
  const foreign = runInNewContext('Uint8Array').from(PNG);
  const blob = { size: PNG.length, type: '', arrayBuffer: async () => foreign.buffer };
  for (const image of [foreign, blob])
    expect((await createPreviewFetcher({ image }).load('/a')).width).toBe(3);
  expect((await fake({}, () => ({ body: foreign })).api.image.get('/a')).width).toBe(3);
});
