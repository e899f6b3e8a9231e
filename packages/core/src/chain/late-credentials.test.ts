import { expect, test, vi } from 'vitest';
import { BASE, deferred, failure, fake, settle } from '../../test/fakes.ts';
import {
  basic,
  bearer,
  dedupe,
  memoryTokenStore,
  Priority,
  throttle,
  token,
  tokenRefresh,
} from '../index.ts';

/** Sends a request that waits in `throttle` while `change` happens, and gives it as it went out. */
async function sentAfterWait(plugins, change, options) {
  const first = deferred();
  const { api, sent } = fake({ plugins: [...plugins, throttle({ concurrency: 1 })] }, (_, n) =>
    n === 1 ? first.promise : {},
  );
  const calls = [api.void.get('/first'), api.void.get('/second?a=1', options)];
  await settle();
  change();
  first.resolve({});
  await Promise.all(calls);
  return sent[1];
}
const authorization = ({ headers }) => headers.get('authorization');

test.each([
  ['bearer', (read) => bearer(read), 'Bearer new'],
  ['an async provider', (read) => bearer(async () => read()), 'Bearer new'],
  ['basic', (read) => basic(() => ({ username: 'a', password: read() })), `Basic ${btoa('a:new')}`],
  [
    'an own plugin',
    (read) => ({
      id: 'own',
      priority: Priority.auth,
      prepare: ({ headers }) => headers.append('authorization', read()),
    }),
    'new',
  ],
  [
    'an async store',
    (read) =>
      tokenRefresh({
        store: { ...memoryTokenStore(), get: async () => ({ accessToken: read() }) },
        refresh: () => null,
      }),
    'Bearer new',
  ],
])('%s is read again after a wait', async (_, plugin, expected) => {
  const state = { value: 'old' };
  const sent = await sentAfterWait([plugin(() => state.value)], () => Object.assign(state, { value: 'new' }));
  expect(authorization(sent)).toBe(expected);
});

test.each([
  ['old', undefined, null],
  [undefined, 'new', 'Bearer new'],
])('a credential that goes from %s to %s meanwhile', async (from, to, expected) => {
  const state = { value: from };
  const sent = await sentAfterWait([bearer(() => state.value)], () => Object.assign(state, { value: to }));
  expect(authorization(sent)).toBe(expected);
});

test('two credentials in the query are both renewed', async () => {
  const state = { value: 'old' };
  const plugins = ['x', 'y'].map((query) => token({ query, value: () => state.value }));
  const { url } = await sentAfterWait(plugins, () => Object.assign(state, { value: 'new' }));
  expect(url).toBe(`${BASE}/second?a=1&x=new&y=new`);
});

test('a header that a later plugin has set stays', async () => {
  const state = { value: 'old' };
  const own = { id: 'own', prepare: ({ headers }) => headers.set('authorization', 'mine') };
  const sent = await sentAfterWait([bearer(() => state.value), own], () =>
    Object.assign(state, { value: 'new' }),
  );
  expect(authorization(sent)).toBe('mine');
});

test('without a wait a provider is asked once, and a redirect does not bring its credential back', async () => {
  const provider = vi.fn(() => `token-${provider.mock.calls.length}`);
  const { api, sent } = fake(
    { baseUrl: undefined, plugins: [bearer(provider), throttle({ concurrency: 1 })] },
    (_, n) => (n === 1 ? { status: 302, headers: { location: 'https://other.test' } } : {}),
  );
  await api.void.get(BASE);
  expect([sent.map(authorization), provider.mock.calls.length]).toEqual([['Bearer token-1', null], 1]);
});

test('a provider that fails the second time fails the call under its own name', async () => {
  const provider = vi.fn().mockReturnValueOnce('old').mockRejectedValue(new Error('vault is down'));
  const { api, sent } = fake({ plugins: [bearer(provider), { id: 'slow', prepare: settle }] });
  expect([(await failure(api.void.get('/'))).message, sent]).toEqual([
    expect.stringContaining('plugin "auth:authorization": vault is down'),
    [],
  ]);
});

test("dedupe gives nobody the response to another's credential", async () => {
  const [first, tokens] = [deferred(), {}];
  const plugins = [bearer(({ context }) => tokens[context.user]), dedupe(), throttle({ concurrency: 1 })];
  const { api } = fake({ plugins }, (request, n) =>
    n === 1 ? first.promise : { json: authorization(request) },
  );
  api.void.get('/first');
  const calls = ['ada', 'visitor'].map((user) => api.json.get('/me', { context: { user } }));
  await settle();
  tokens.ada = 'of-ada';
  first.resolve({});
  expect(await Promise.all(calls)).toEqual(['Bearer of-ada', null]);
});
