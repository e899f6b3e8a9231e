import { expect, onTestFinished, test, vi } from 'vitest';
import { STORE_CASES } from '../../../core/test/cache-store-contract.ts';
import { deferred, settle } from '../../../core/test/fakes.ts';
import { memoryCacheStore, tieredCacheStore } from '../index.ts';

test.each(Object.entries(STORE_CASES))('the memory store %s', async (_, run) => {
  const [seen, expected] = await run(memoryCacheStore);
  expect(seen).toEqual(expected);
});

const entry = (n) => ({ meta: n, body: Uint8Array.of(n) });

function tiers(changes = () => ({}), options = undefined) {
  const [fast, inner] = [memoryCacheStore(), memoryCacheStore({ name: 'slow' })];
  return { fast, inner, store: tieredCacheStore([fast, { ...inner, ...changes(inner) }], options) };
}

test('a read fills the faster tiers, and each tier counts and clears by itself', async () => {
  const { store } = tiers();
  await store.put('a', entry(1));
  await store.clear('memory');
  expect([(await store.size('memory')).entries, (await store.size()).entries]).toEqual([0, 1]);
  expect([
    (await store['~find']('a')).tier,
    (await store['~find']('a')).tier,
    await store['~find']('b'),
  ]).toEqual(['slow', 'memory', undefined]);
  expect(store.stats()).toMatchObject({
    memory: { hits: 1, misses: 2 },
    slow: { hits: 1, misses: 1, errors: 0 },
  });
  expect(store.stats().slow.loadTime.max).toBeGreaterThan(0);
  await expect(store.clear('disk')).rejects.toThrow('There is no tier "disk". The tiers are memory and slow');
});

test.each([
  ['throws', () => JSON.parse('')],
  ['rejects', () => Promise.reject(new Error('full'))],
])('a tier that %s is passed over', async (_, broken) => {
  const onError = vi.fn();
  const { store } = tiers(() => ({ get: broken, put: broken }), { timeout: 5, onError });
  await store.put('a', entry(1));
  expect([
    (await store.get('a')).meta,
    await store.get('b'),
    store.stats().slow.errors,
    onError.mock.calls[0][1],
  ]).toEqual([1, undefined, 2, 'slow']);
});

test('a tier that has missed a removal is not asked for that key', async () => {
  const { store } = tiers(() => ({ remove: () => Promise.reject(new Error('down')) }), { onError() {} });
  await store.put('a', entry(1));
  await store.remove('a');
  expect(await store.get('a')).toBeUndefined();
});

test('a slow read does not bring back what was removed meanwhile', async () => {
  const gate = deferred();
  const { store, inner, fast } = tiers((slow) => ({
    get: (key) => Promise.all([slow.get(key), gate.promise]).then(([found]) => found),
  }));
  inner.put('a', entry(1));
  const reading = store.get('a');
  await store.remove('a');
  gate.resolve();
  expect([await reading, fast.size().entries]).toEqual([undefined, 0]);
});

test('a tier that hangs is waited for once, and is used again when it answers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const gate = deferred();
  const late =
    (work) =>
    (...values) =>
      gate.promise.then(() => work(...values));
  const { store, inner } = tiers(
    (slow) => ({ get: late(slow.get), put: late(slow.put), remove: late(slow.remove) }),
    { onError() {} },
  );
  inner.put('old', entry(1));
  await Promise.all([store.get('a'), vi.advanceTimersByTimeAsync(2000)]);
  await store.put('old', entry(2));
  expect([(await store.get('old')).meta, await store.get('b')]).toEqual([2, undefined]);
  gate.resolve();
  await vi.advanceTimersByTimeAsync(0);
  await store.put('b', entry(3));
  expect([inner.get('old'), inner.get('b').meta]).toEqual([undefined, 3]);
});

test('clear takes a write that is under way with it', async () => {
  const { store } = tiers((slow) => ({ put: (...values) => settle().then(() => slow.put(...values)) }));
  await Promise.all([store.put('a', entry(1)), store.clear()]);
  expect((await store.size()).entries).toBe(0);
});

test.each([0, false])('a timeout of %s is none', async (timeout) => {
  const slow = {
    ...memoryCacheStore(),
    get: () => new Promise((resolve) => setTimeout(resolve, 20, entry(1))),
  };
  expect((await tieredCacheStore(slow, { timeout }).get('a')).meta).toBe(1);
});
