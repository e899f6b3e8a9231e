import {
  createRequestManager,
  dedupe,
  memoryTokenStore,
  reachability,
  retry,
  tokenRefresh,
} from '@stopline/core';
import { expect, test, vi } from 'vitest';
import { deferred, failure, never, settle } from '../../../core/test/fakes.ts';
import { serve } from '../../../core/test/servers.ts';
import { setUp, wait } from '../../test/set-up.ts';
import { httpCache, memoryCacheStore } from '../index.ts';

// What is stored must not stand in the way of a retry, a refresh or a newer answer.

const control = (value, status = 200) => ({ status, headers: { 'cache-control': value } });

test.each([
  [503, 'max-age=60', {}],
  [500, 'no-cache, max-age=0', { cache: 'force-cache' }],
])('a stored %i with %s does not answer the retry', async (status, value, own) => {
  const { get } = setUp((_, count) => (count > 1 ? control('max-age=60') : control(value, status)), {
    plugins: [retry({ delay: 0 })],
  });
  expect([await get(own), await get(own)]).toEqual(['2 miss', '2 hit']);
});

function refreshing(options) {
  const refresh = vi.fn(() => ({ accessToken: 'token-new' }));
  return {
    refresh,
    plugins: [tokenRefresh({ store: memoryTokenStore({ accessToken: 'token-old' }), refresh, ...options })],
  };
}
const isOld = ({ headers }) => headers.get('authorization').endsWith('old');

test('nor a stored refusal the replay after a refresh', async () => {
  const { refresh, plugins } = refreshing({ isExpired: ({ status }) => status === 403 });
  const { get } = setUp((request) => control('max-age=60', isOld(request) ? 403 : 200), {
    plugins,
    user: () => 'ada',
  });
  expect([await get(), await get(), refresh.mock.calls.length]).toEqual(['2 miss', '2 hit', 1]);
});

test('once a revalidation in the background is refused, the next call refreshes the token', async () => {
  const { plugins } = refreshing();
  const { get } = setUp(
    (request, count) =>
      control('max-age=0, stale-while-revalidate=600', count > 1 && isOld(request) ? 401 : 200),
    { plugins, user: () => 'ada' },
  );
  expect([await get(), await get(), await settle().then(get)]).toEqual(['1 miss', '1 stale', '4 miss']);
});

test('stale-if-error answers while reachability would wait', async () => {
  const network = reachability({
    wait: true,
    probe: 'https://probe.test',
    transport: () => Promise.reject(new Error('down')),
  });
  const { get } = setUp('max-age=0, stale-if-error=600', { plugins: [network] });
  await get();
  expect([await network.check(), await get()]).toEqual(['offline', '1 stale']);
});

test('a read straight after a cancelled write is no hit', async () => {
  const inner = memoryCacheStore();
  const store = { ...inner, remove: (key) => settle().then(() => inner.remove(key)) };
  const { get, api } = setUp(({ method }) => (method === 'PUT' ? never() : control('max-age=60')), { store });
  await get();
  const writing = api.void.put('/a');
  await settle();
  writing.cancel();
  expect(await get()).toBe('3 miss');
});

test('a read after invalidate does not join an older one', async () => {
  const first = deferred();
  const { get, cache } = setUp((_, count) => (count === 1 ? first.promise : {}), { plugins: [dedupe()] });
  const older = get();
  await settle();
  await cache.invalidate('/a');
  const newer = get();
  first.resolve({});
  expect([await older, await newer]).toEqual(['1 miss', '2 miss']);
});

test("one process's memory does not bring back what another has invalidated", async () => {
  const shared = memoryCacheStore({ name: 'shared' });
  const [one, two] = [
    setUp('max-age=60', { store: [memoryCacheStore(), shared] }),
    setUp('max-age=60', { store: shared }),
  ];
  const as = (who) => ({ headers: { authorization: who } });
  await one.get(as('user-ada'));
  await two.api.void.put('/a');
  await one.get(as('user-bob'));
  expect(await two.get(as('user-ada'))).toBe('2 miss');
});

test('clearExpired leaves a fresh variant within reach', async () => {
  const { get, cache } = setUp(({ headers }) => ({
    headers: { vary: 'age', 'cache-control': `max-age=${headers.get('age')}` },
  }));
  for (const age of [600, 1]) await get({ headers: { age } });
  wait(2);
  await cache.store.clearExpired();
  expect(await get({ headers: { age: 600 } })).toBe('1 hit');
});

test('on a real server: a stored redirect is only for manual requests, a broken stream costs no entry, and integrity is checked', async () => {
  let isBroken = false;
  const { url } = await serve(({ url: path }, response) => {
    if (path === '/old')
      return response.writeHead(301, { location: '/new', 'cache-control': 'max-age=60' }).end();
    response
      .writeHead(200, { 'cache-control': 'max-age=60' })
      .write('new', () => (isBroken ? response.destroy() : response.end()));
  });
  const api = createRequestManager({ baseUrl: url, plugins: [httpCache({ store: memoryCacheStore() })] });
  await api.request('/old', { redirect: 'manual' });
  expect([await api.text.get('/old'), await api.text.get('/new')]).toEqual(['new', 'new']);
  expect((await failure(api.text.get('/new', { integrity: `sha256-${'A'.repeat(43)}=` }))).kind).toBe(
    'network',
  );
  isBroken = true;
  await expect(api.fetch('/new', { cache: 'reload' }).then((answer) => answer.text())).rejects.toThrow();
  expect(await api.text.get('/new', { cache: 'only-if-cached' })).toBe('new');
});
