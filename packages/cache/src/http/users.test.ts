import { basic, bearer, token } from '@stopline/core';
import { expect, test } from 'vitest';
import { deferred } from '../../../core/test/fakes.ts';
import { setUp } from '../../test/set-up.ts';
import { memoryCacheStore } from '../index.ts';

function spied() {
  const [inner, written] = [memoryCacheStore(), []];
  const put = (key, entry) =>
    written.push(key, JSON.stringify(entry.meta), `${Buffer.from(entry.body)}`) && inner.put(key, entry);
  return { store: { ...inner, put }, written };
}

test.each([
  ['bearer', (who) => ({ plugins: [bearer(who)] })],
  ['basic', (who) => ({ plugins: [basic({ username: 'a', password: who })] })],
  ['a key in the query', (who) => ({ plugins: [token({ query: 'k', value: who })] })],
  ['a header with a plain name', (who) => ({ plugins: [token({ header: 'x-k', value: who })] })],
  ['a cookie', (who) => ({ headers: { cookie: `sid=${who}` } })],
])(
  'users of %s each get their own answer, a write clears them all, and no credential is stored',
  async (_, as) => {
    const { store, written } = spied();
    const { get, api } = setUp(
      { 'cache-control': 'public, max-age=60', 'set-cookie': 'sid=hunter-new', vary: 'cookie' },
      { store },
    );
    const outcomes = [];
    for (const own of [as('hunter-a'), as('hunter-b'), {}, as('hunter-a'), as('hunter-b')])
      outcomes.push(await get(own));
    expect(outcomes).toEqual(['1 miss', '2 miss', '3 miss', '1 hit', '2 hit']);
    await api.void.put('/a', as('hunter-b'));
    expect([store.size().entries, await get(as('hunter-a'))]).toEqual([0, '5 miss']);
    expect(written.join()).not.toMatch(/hunter|YTpodW50/);
  },
);

test("with user, entries outlast a new token, but are not another user's, nor those of a request's own credentials", async () => {
  let [id, value] = ['ada', 'token-1'];
  const { get } = setUp('max-age=60', {
    user: () => id,
    plugins: [bearer(() => value, { mode: 'set-if-absent' })],
  });
  await get();
  value = 'token-2';
  expect([
    await get(),
    await get({ headers: { authorization: 'Bearer own' } }),
    await get({ auth: false }),
  ]).toEqual(['1 hit', '2 miss', '3 miss']);
  id = 'bob';
  expect(await get()).toBe('4 miss');
});

test.each([
  ['echoes the token', { json: { seen: 'Bearer hunter2' } }],
  ['links with it', { headers: { link: '</a?k=hunter2>; rel=next' } }],
  ['echoes it escaped', { body: '"hunter\\u0032"' }],
  ['issues one in a header', { headers: { 'x-auth-token': 'abcdefgh' } }],
  ...['access_token', 'access-token', 'apiToken', 'jwt', 'secret', 'SecretAccessKey'].map((name) => [
    `issues one as ${name}`,
    { json: { [name]: 'new' } },
  ]),
])('an answer that %s is not stored', async (_, parts) => {
  const { get, memory } = setUp(
    () => ({ ...parts, headers: { ...parts.headers, 'cache-control': 'max-age=60' } }),
    { plugins: [bearer('hunter2')] },
  );
  await get();
  expect(memory.size().entries).toBe(0);
});

test('nor is one to a request that was signed further in', async () => {
  const { get } = setUp('max-age=60', { plugins: [{ ...bearer('hunter2'), priority: 850 }] });
  expect([await get(), await get()]).toEqual(['1 miss', '2 miss']);
});

test("with user, credentials that a request or a derived manager swaps in are not the user's", async () => {
  const { get, api } = setUp('max-age=60', {
    user: () => 'ada',
    plugins: [bearer('token-ada')],
    manager: { headers: { 'x-api-key': 'key-one' } },
  });
  const derived = (options) => api.extend(options).text.get('/a');
  expect([
    await get(),
    await get({ plugins: [bearer('token-bob')] }),
    await derived({ plugins: [bearer('token-eve')] }),
    await get({ plugins: [{ id: 'auth:authorization' }] }),
    await derived({ headers: { 'x-api-key': 'key-two' } }),
    await derived({ timeout: 99 }),
  ]).toEqual(['1 miss', '2 miss', '3', '4 miss', '5', '1']);
});

test("a token that was being read while the user changed does not fill the new user's cache", async () => {
  const reading = deferred();
  let session = { id: 'ada', token: reading.promise };
  const { get } = setUp('max-age=60', { user: () => session.id, plugins: [bearer(() => session.token)] });
  const first = get();
  session = { id: 'bob', token: 'token-bob' };
  reading.resolve('token-ada');
  expect([await first, await get(), await get()]).toEqual(['1 miss', '2 miss', '2 hit']);
});

test('what only sounds like a credential is stored whole', async () => {
  const headers = {
    'x-continuation-token': 'abcdefgh',
    'x-total-sessions': '3',
    'access-control-allow-credentials': 'true',
  };
  const { api } = setUp(() => ({
    json: { nextPageToken: 'abc' },
    headers: { ...headers, 'cache-control': 'max-age=60' },
  }));
  await api.request('/a');
  const hit = await api.request('/a');
  expect([hit.cache.state, Object.fromEntries(hit.headers)]).toMatchObject(['hit', headers]);
});
