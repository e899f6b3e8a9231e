import { onTestFinished, vi } from 'vitest';
import { fake } from '../../core/test/fakes.ts';
import { httpCache, memoryCacheStore } from '../src/index.ts';

export const START = Date.UTC(2030, 0, 1);
export const dateAt = (seconds) => new Date(START + seconds * 1000).toUTCString();
export const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

/** A manager with a cache, on a clock that `wait` moves. Unless `answer` says otherwise, a body is the number of its send. */
export function setUp(answer, { plugins = [], manager, ...options } = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: START });
  onTestFinished(() => vi.useRealTimers());
  const memory = memoryCacheStore();
  const cache = httpCache({ store: memory, ...options });
  const { api, sent } = fake({ ...manager, plugins: [cache, ...plugins] }, async (request, count) => {
    const parts =
      typeof answer === 'function'
        ? await answer(request, count)
        : { headers: typeof answer === 'string' ? { 'cache-control': answer } : answer };
    return { body: `${count}`, ...parts };
  });
  /** As in `1 hit`. */
  const get = async (own = {}, url = '/a') => {
    const { value, cache: info } = await api.text.get(url, own).response();
    return `${value} ${info?.state}`;
  };
  return { api, sent, cache, memory, get };
}
