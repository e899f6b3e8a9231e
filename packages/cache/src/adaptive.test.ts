import { expect, test, vi } from 'vitest';
import { setUp, wait } from '../test/set-up.ts';
import { httpCache, memoryCacheStore } from './index.ts';

const ttl = { min: 1000, max: 16_000 };

async function poll(get, times) {
  const states = [];
  for (let n = 0; n < times; n++, wait(1)) states.push((await get()).split(' ')[1]);
  return states;
}

test('the TTL grows to its bound while nothing changes, and shrinks when things do', async () => {
  let isChanging = false;
  const { get, cache } = setUp(() => (isChanging ? {} : { body: 'same' }), {
    adaptive: { ttl, window: 200 },
  });
  await poll(get, 600);
  expect(await cache.evaluate()).toEqual({ ttl: 16_000 });
  isChanging = true;
  await poll(get, 900);
  expect(await cache.evaluate()).toEqual({ ttl: 1000 });
});

test.each([
  ['max-age=2', ['miss', 'hit', 'miss', 'hit']],
  ['no-cache', ['miss', 'miss', 'miss', 'miss']],
])('it never goes past what the server allows with %s', async (directive, states) => {
  const { get } = setUp(directive, { adaptive: { ttl: { min: 60_000, max: 60_000 } } });
  expect(await poll(get, 4)).toEqual(states);
});

test('the capacity grows while answers are dropped for space, and no further than needed', async () => {
  const store = memoryCacheStore({ capacity: 2000 });
  const { get } = setUp('max-age=600', {
    store,
    adaptive: { capacity: { min: 2000, max: 1_000_000 }, window: 40 },
  });
  const outcomes = [];
  for (let n = 0; n < 600; n++) outcomes.push(await get({}, `/${n % 20}`));
  expect(outcomes.slice(-100).filter((outcome) => outcome.endsWith('miss'))).toEqual([]);
  expect(store.capacity).toBeLessThan(store.size().bytes * 3);
});

test('a policy of your own gets the window, and is held to the bounds', async () => {
  const policy = vi.fn(() => ({ ttl: 1e9, capacity: 0 }));
  const { get, cache, memory } = setUp('max-age=60', {
    adaptive: { ttl, capacity: { min: 5000, max: 9000 }, policy },
  });
  for (const _ of [1, 2, 3]) await get();
  expect([await cache.evaluate(), memory.capacity]).toEqual([{ ttl: 16_000, capacity: 5000 }, 5000]);
  expect(policy.mock.calls).toEqual([
    [
      { hits: 2, misses: 1, evicted: 0, unchanged: 0, changed: 0, bytes: memory.size().bytes },
      { ttl: 1000, capacity: 9000 },
    ],
  ]);
});

test.each([[{}], [{ ttl: { min: 2, max: 1 } }], [{ ttl, window: 0 }]])('refuses %j', (adaptive) => {
  expect(() => httpCache({ store: memoryCacheStore(), adaptive })).toThrow(TypeError);
});
