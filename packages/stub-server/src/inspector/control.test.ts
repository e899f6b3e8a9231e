import { createStubs } from '@stopline/stub';
import { expect, test, vi } from 'vitest';
import { postJson, raw, start } from '../../test/set-up.ts';

async function setUp() {
  const stubs = createStubs();
  stubs.add('/count', [{ text: '1' }, { text: '2' }]);
  stubs.add('/count', { text: 'night' }, { scenario: 'night' });
  stubs.add('POST /login', {
    json: { accessToken: 'issued-token', name: 'ada' },
    headers: { 'set-cookie': 'sid=issued-cookie' },
  });
  const server = await start(stubs);
  return { ...server, patch: (json) => server.get('/__stopline/state', postJson(json, 'PATCH')) };
}

test('switches the scenario and a failure, and resets all', async () => {
  const { get, text, json, patch } = await setUp();
  await patch({ failure: 503 });
  expect((await get('/count')).status).toBe(503);
  await patch({ failure: 'reset' });
  await expect(get('/count')).rejects.toThrow('fetch failed');
  await patch({ failure: null });
  expect(await text('/count')).toBe('1');
  await patch({ scenario: 'night', latency: 1 });
  expect(await text('/count')).toBe('night');

  const state = await json('/__stopline/reset', { method: 'POST' });
  expect(state).toEqual({
    scenario: 'default',
    scenarios: ['default', 'night'],
    latency: 0,
    failure: null,
    stubs: 3,
    problems: [],
  });
  expect([(await json('/__stopline/requests')).requests, await text('/count')]).toEqual([[], '1']);
});

test('added latency holds an answer back, and the request shows meanwhile', async () => {
  const { get, json, patch } = await setUp();
  await patch({ latency: 600_000 });
  const leaving = new AbortController();
  get('/count', { signal: leaving.signal }).catch(() => {});
  const latest = async () => (await json('/__stopline/requests')).requests[0];
  await vi.waitFor(async () => expect(await latest()).toMatchObject({ note: '/count' }));
  expect(await latest()).not.toHaveProperty('status');
  leaving.abort();
  await vi.waitFor(async () => expect(await latest()).toMatchObject({ fault: 'aborted' }));
});

test.each([
  [{ scenario: 'nigth', latency: 5 }, 'did you mean "night"?'],
  [{ latency: -1 }, 'latency takes'],
  [{ failure: 200 }, 'failure takes'],
  [{ other: 1 }, 'a JSON object with'],
])('refuses the change %j as a whole', async (change, error) => {
  const { json, patch } = await setUp();
  expect(await (await patch(change)).json()).toEqual({ error: expect.stringContaining(error) });
  expect(await json('/__stopline/state')).toMatchObject({ latency: 0, failure: null });
});

test.each([[{ origin: 'http://localhost:5173' }], [{ origin: 'null' }], [{ 'sec-fetch-site': 'same-site' }]])(
  'refuses %j',
  async (headers) => {
    const { url, stubs, text } = await setUp();
    await text('/count');
    for (const [method, path] of [
      ['GET', 'requests'],
      ['POST', 'reset'],
      ['OPTIONS', 'state'],
    ]) {
      const answer = await raw(`${url}/__stopline/${path}`, { method, headers });
      expect([answer.status, answer.headers['access-control-allow-origin']]).toEqual([403, undefined]);
    }
    expect(stubs.calls).toHaveLength(1);
  },
);

test('shows an exchange with no secret in it', async () => {
  const { url, text, json } = await setUp();
  const headers = { authorization: 'Bearer sent-token', cookie: 'sid=sent-cookie' };
  await text('/login?api_key=sent-key&a=1', {
    ...postJson({ user: 'ada', password: 'sent-password' }),
    headers,
  });
  const detail = await json('/__stopline/requests/1');
  expect(detail).toMatchObject({
    path: '/login?api_key=REDACTED&a=1',
    status: 200,
    note: 'POST /login',
    request: { text: '{"user":"ada","password":"REDACTED"}' },
    response: { text: '{"accessToken":"REDACTED","name":"ada"}' },
    curl: expect.stringContaining(`curl -X POST '${url}/login?api_key=REDACTED&a=1'`),
  });
  expect(JSON.stringify(detail)).not.toMatch(/sent-|issued-/);
});

test('holds the latest 500 exchanges and the start of each body, and lists only what changed', async () => {
  const { text, json } = await setUp();
  for (let n = 0; n < 501; n++) await text('/count');
  const { requests, revision } = await json('/__stopline/requests');
  expect([requests.length, requests[0].id]).toEqual([500, 2]);
  await text('/count', { method: 'POST', body: `x${'é'.repeat(100_000)}` });
  expect((await json(`/__stopline/requests?after=${revision}`)).requests.map(({ id }) => id)).toEqual([502]);
  const { request, curl } = await json('/__stopline/requests/502');
  expect([request.size, request.isTruncated, request.text.length]).toEqual([200_001, true, 65_536]);
  expect(curl).toContain('# The body (200001 bytes) is left out.');
});

test('a reset goes back to the scenario that the server started in', async () => {
  const { json } = await start((await setUp()).stubs, { scenario: 'night' });
  await json('/__stopline/state', postJson({ scenario: 'default' }, 'PATCH'));
  expect((await json('/__stopline/reset', { method: 'POST' })).scenario).toBe('night');
});
