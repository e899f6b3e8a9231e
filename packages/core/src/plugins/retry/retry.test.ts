import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { failure, fake, never, streamOf } from '../../../test/fakes.ts';
import { retry } from '../../index.ts';

beforeEach(() => vi.useFakeTimers({ now: Date.UTC(2030, 0, 1) }));
afterEach(() => vi.useRealTimers());

/** The times, on the fake clock, at which one call is sent. */
async function sendTimes(options, answer, request) {
  const start = Date.now();
  const times = [];
  const { api } = fake({ plugins: [retry(options)] }, (_, count) => {
    times.push(Date.now() - start);
    return typeof answer === 'function' ? answer(count) : answer;
  });
  api.void.request('/', request).result();
  await vi.runAllTimersAsync();
  return times;
}
const down = () => Promise.reject(new Error('down'));

test('backs off with jitter, up to maxDelay', async () => {
  const random = vi.spyOn(Math, 'random').mockReturnValue(0);
  expect(await sendTimes({ limit: 4, maxDelay: 1000 }, down)).toEqual([0, 300, 900, 1900, 2900]);
  random.mockReturnValue(1);
  expect(await sendTimes({}, down)).toEqual([0, 150, 450]);
  random.mockRestore();
});

test.each([
  ['a 503', { status: 503 }, {}, 3],
  ['a timeout', never, {}, 3],
  ['a fault that passes', (count) => ({ status: count > 1 ? 200 : 429 }), {}, 2],
  ['a 404', { status: 404 }, {}, 1],
  ['a body over the limit', { body: 'ab' }, { maxResponseBytes: 1 }, 1],
  ['a POST', down, { method: 'POST' }, 1],
  ['a PATCH', { status: 503 }, { method: 'PATCH' }, 1],
  ['a POST with an Idempotency-Key', down, { method: 'POST', headers: { 'Idempotency-Key': '1' } }, 3],
  ['a stream', down, { method: 'PUT', body: streamOf('a') }, 1],
])('%s', async (_, answer, request, sends) => {
  const { api, sent } = fake({ plugins: [retry()] }, (_, count) =>
    typeof answer === 'function' ? answer(count) : answer,
  );
  const done = vi.fn();
  api.void.request('/', request).complete(done);
  await vi.waitFor(() => vi.runAllTimersAsync().then(() => expect(done).toHaveBeenCalled()));
  expect(sent).toHaveLength(sends);
});

test('takes other methods, and a policy of its own', async () => {
  expect(
    await sendTimes({ methods: ['post'], delay: ({ attempt }) => attempt }, down, { method: 'POST' }),
  ).toEqual([0, 1, 3]);
  const shouldRetry = async ({ response }) => ({ 202: true, 500: false })[response.status];
  expect(
    await sendTimes({ shouldRetry, limit: 9 }, (count) => ({ status: [202, 503, 500][count - 1] })),
  ).toHaveLength(3);
});

test.each([
  [{ 'retry-after': '2' }, 2000],
  [{ 'retry-after': '0' }, 0],
  [{ 'retry-after': '86400' }, 30_000],
  [{ 'retry-after': 'Tue, 01 Jan 2030 00:00:05 GMT' }, 5000],
  [{ 'retry-after': 'Tuesday, 01-Jan-30 00:00:05 GMT' }, 5000],
  [{ 'retry-after': 'Tue Jan  1 00:00:05 2030' }, 5000],
  [{ 'retry-after': '2030-01-01T01:00:05+01:00' }, 5000],
  [{ 'retry-after': 'Sat, 01 Jan 2000 00:00:05 GMT', date: 'Sat, 01 Jan 2000 00:00:01 GMT' }, 4000],
  [{ 'retry-after': 'Sat, 01 Jan 2000 00:00:05 GMT' }, 0],
  [{ 'retry-after': '-1' }, 77],
  [{ 'retry-after': 'soon' }, 77],
])('waits as %o says', async (headers, wait) => {
  expect(await sendTimes({ limit: 1, delay: () => 77 }, { status: 429, headers })).toEqual([0, wait]);
});

test('a wait can be cancelled, and leaves no timer', async () => {
  const { api, sent } = fake({ plugins: [retry()] }, down);
  const task = api.void.get('/');
  await vi.advanceTimersByTimeAsync(1);
  task.cancel();
  expect([(await failure(task)).kind, vi.getTimerCount(), sent.length]).toEqual(['cancelled', 0, 1]);
});
