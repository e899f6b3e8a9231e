import { createRequestManager, curl } from '@stopline/core';
import { expect, test, vi } from 'vitest';
import { createStubs } from './index.ts';

function setUp(options = {}) {
  const stubs = createStubs();
  const transport = vi.fn();
  const api = createRequestManager({
    baseUrl: 'https://api.example.com',
    transport,
    plugins: [stubs.plugin],
    ...options,
  });
  return { stubs, api, transport };
}

test('a handler gets the parts of the request', async () => {
  const { stubs, api } = setUp();
  stubs.add('post /users/:id', ({ params, query, headers, json }) => ({
    status: 201,
    json: [params.id, query.get('q'), headers.get('x-a'), json],
  }));
  const task = api.json.post('/users/:id', {
    params: { id: 'a/é' },
    query: { q: 1 },
    headers: { 'X-A': 'h' },
    json: { n: 1 },
  });
  expect(await task.response()).toMatchObject({ status: 201, value: ['a/é', '1', 'h', { n: 1 }] });
});

test('the most specific stub wins, and among equals the latest', async () => {
  const { stubs, api } = setUp();
  stubs.add('GET /users/me', { text: 'me' });
  stubs.add('GET /users/:id', { text: 'first' });
  const second = stubs.add('GET /users/:name', { text: 'second' });
  stubs.add('/users/:id', { text: 'any method' });
  expect(
    await Promise.all([api.text.get('/users/me'), api.text.get('/users/1/'), api.text.put('/users/1')]),
  ).toEqual(['me', 'second', 'any method']);
  second.remove();
  expect(await api.text.get('/users/1')).toBe('first');
});

test('a stub may name its path with or without that of baseUrl', async () => {
  const { stubs, api } = setUp({ baseUrl: 'https://api.example.com/v1' });
  stubs.add('GET /a', { text: 'short' });
  stubs.add('GET /v1/b', { text: 'whole' });
  expect([await api.text.get('/a'), await api.text.get('/b')]).toEqual(['short', 'whole']);
});

test('an unmatched request fails, and reaches no transport', async () => {
  const { api, transport } = setUp();
  await expect(api.void.get('/nothing')).rejects.toThrow('no stub matches GET /nothing');
  expect(transport).not.toHaveBeenCalled();
});

test('stands in for the transport: observers, timeouts and streams work', async () => {
  const { stubs, api } = setUp();
  stubs.add('GET /slow', { delay: 60_000 });
  stubs.add('GET /bytes', { bytes: Uint8Array.of(104, 105) });
  const log = vi.fn();
  expect(await new Response(await api.stream.get('/bytes', { plugins: [curl({ log })] })).text()).toBe('hi');
  expect(log.mock.calls).toEqual([[expect.stringMatching(/^curl /)], [expect.stringMatching(/^# 200 OK/)]]);
  expect((await api.void.get('/slow', { timeout: 5 }).result()).error.kind).toBe('timeout');
  expect(await api.dataOptional.head('/bytes')).toBeUndefined();
});

test.each([
  ['users', {}, 'a method and a path'],
  ['GET /a?b=1', {}, 'a method and a path'],
  ['GET /a', { id: 1 }, 'has no "id"'],
  ['GET /a', { status: 99 }, 'status 99'],
  ['GET /a', { json: 1, text: '' }, 'only one of'],
])('refuses %s with %o', (route, answer, message) => {
  expect(() => createStubs().add(route, answer)).toThrow(message);
});
