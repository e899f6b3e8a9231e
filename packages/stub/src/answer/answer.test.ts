import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { curl, retry } from '@stopline/core';
import { afterEach, expect, test, vi } from 'vitest';
import { PNG, streamOf } from '../../../core/test/fakes.ts';
import { scratchFolder } from '../../../core/test/system.ts';
import { setUp } from '../../test/set-up.ts';
import { createStubs } from '../index.ts';

afterEach(() => vi.useRealTimers());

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

test.each([
  [{ json: { id: 2n ** 64n, none: null } }, 'application/json', '{"id":18446744073709551616,"none":null}'],
  [{ json: null }, 'application/json', 'null'],
  [{ text: 'é' }, 'text/plain; charset=utf-8', 'é'],
  [{ text: 'é', headers: { 'Content-Type': 'text/csv; charset=latin1' } }, 'text/csv; charset=utf-8', 'é'],
  [{ json: 1, headers: { 'content-encoding': 'gzip', 'content-length': 99 } }, 'application/json', '1'],
  [{ bytes: gzipSync('hi'), headers: { 'content-encoding': 'gzip' } }, 'application/octet-stream', 'hi'],
  [{ status: 204, json: 1 }, 'application/json', ''],
  [() => Response.json({ a: 1 }), 'application/json', '{"a":1}'],
])('answers as written (%#)', async (answer, type, text) => {
  const { stubs, api } = setUp();
  stubs.add('/a', answer);
  const { headers, value } = await api.text.get('/a').response();
  expect([headers.get('content-type'), value]).toEqual([type, text]);
});

test('a caller who changes an answer does not change the next', async () => {
  const { stubs, api } = setUp();
  stubs.add('/a', { bytes: Uint8Array.of(1) });
  const first = await api.request('/a');
  first.body[0] = 9;
  first.headers.set('x-a', '1');
  const second = await api.request('/a');
  expect([second.body[0], second.headers.has('x-a')]).toEqual([1, false]);
});

test('concurrent requests take turns in a sequence, whose last answer repeats', async () => {
  const { stubs, ask } = setUp();
  stubs.add('/a', [{ text: '1' }, async () => ({ text: '2' }), { text: '3' }]);
  expect(await Promise.all([1, 2, 3, 4].map(() => ask('/a')))).toEqual(['1', '2', '3', '3']);
});

test('a stub with times stands aside, and comes back on reset', async () => {
  const { stubs, ask } = setUp();
  stubs.add('/a', { text: 'usual' });
  stubs.add('/a', { text: 'special' }, { times: 2 });
  expect(await Promise.all([1, 2, 3].map(() => ask('/a')))).toEqual(['special', 'special', 'usual']);
  stubs.reset();
  expect(await ask('/a')).toBe('special');
});

test('a scenario wins over more specific stubs, and a stub can switch it', async () => {
  const { stubs, ask } = setUp();
  stubs.add('GET /me', { text: 'nobody' });
  stubs.add('POST /login', {}, { nextScenario: 'signed-in' });
  stubs.add('/*', { text: 'ada' }, { scenario: 'signed-in' });
  expect([await ask('/me'), await ask('POST /login'), await ask('/me')]).toEqual(['nobody', '', 'ada']);
  expect([stubs.scenario, stubs.scenarios]).toEqual(['signed-in', ['default', 'signed-in']]);
  expect(() => Object.assign(stubs, { scenario: 'signedin' })).toThrow('did you mean "signed-in"?');
  stubs.reset();
  expect(await ask('/me')).toBe('nobody');
});

test('an included set is live, shares the scenario, and sees its own calls', async () => {
  const { stubs, ask } = setUp({ unmatched: { text: 'none' } });
  const other = createStubs();
  const included = stubs.include(other);
  expect(await ask('/a')).toBe('none');
  const stub = other.add('/a', { text: 'night' }, { scenario: 'night' });
  other.scenario = 'night';
  expect([await ask('/a'), stubs.scenario, stub.calls.length, stubs.calls.length]).toEqual([
    'night',
    'night',
    1,
    2,
  ]);
  expect(() => other.include(stubs)).toThrow('cannot include themselves');
  included.remove();
  expect(await ask('/a')).toBe('none');
});

test('an unmatched request can pass, also with a stream for its body', async () => {
  const { stubs, ask, transport } = setUp({ unmatched: 'pass' });
  stubs.add({ text: 'other' }, {});
  expect(await ask('POST /a', { body: streamOf('hi') })).toBe('real');
  expect(await new Response(transport.mock.calls[0][0].body).text()).toBe('hi');
  stubs.unmatched = ({ url }) => ({ text: url.pathname });
  expect(await ask('/b')).toBe('/b');
});

test('stands in for the transport: observers, redirects, limits and streams work', async () => {
  const { stubs, api, ask } = setUp();
  stubs.add('GET /bytes', { bytes: Uint8Array.of(104, 105) });
  stubs.add('GET /old', { status: 302, headers: { location: '/bytes' } });
  const log = vi.fn();
  expect(await new Response(await api.stream.get('/bytes', { plugins: [curl({ log })] })).text()).toBe('hi');
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/^curl /)],
    [expect.stringMatching(/^# \[\d+\] 200 OK from the stub "GET \/bytes"/)],
  ]);
  expect([await ask('/old'), (await ask('/bytes', { maxResponseBytes: 1 })).kind]).toEqual(['hi', 'limit']);
});

test.each([
  [{ fault: 'reset' }, 'network', 'reset the connection'],
  [() => Response.error(), 'network', 'reset the connection'],
  [{ fault: 'cut', text: 'abcd' }, 'network', 'the body was cut off'],
  [{ fault: 'hang' }, 'timeout', 'timed out'],
  [{ fault: 'drip', text: 'abcd' }, 'timeout', 'timed out'],
  [{ delay: 60_000 }, 'timeout', 'timed out'],
  [() => Promise.reject(new Error('oops')), 'plugin', 'oops'],
  [() => ({ id: 1 }), 'plugin', 'has no "id"'],
])('fails as a network would (%#)', async (answer, kind, words) => {
  const { stubs, ask } = setUp();
  stubs.add('/a', answer);
  expect(await ask('/a', { timeout: kind === 'timeout' ? 20 : undefined })).toMatchObject({
    kind,
    message: expect.stringContaining(words),
  });
});

test('retry gets past a reset', async () => {
  const { stubs, ask } = setUp();
  stubs.add('/a', [{ fault: 'reset' }, { text: 'ok' }]);
  expect(await ask('/a', { plugins: [retry({ maxDelay: 1 })] })).toBe('ok');
});

test('a drip spreads the body over its time, after the delay', async () => {
  vi.useFakeTimers();
  const { stubs, ask } = setUp();
  stubs.add('/a', { text: 'abcd', delay: 100, fault: { drip: 400 } });
  const start = Date.now();
  const seen = [];
  const asking = ask('/a', {
    onDownloadProgress: ({ loaded, total }) => seen.push([Date.now() - start, loaded, total]),
  });
  await vi.advanceTimersByTimeAsync(500);
  expect([await asking, seen]).toEqual(['abcd', [1, 2, 3, 4].map((n) => [100 + n * 100, n, 4])]);
});

test('a file is read from the folder, which it cannot leave', async () => {
  const outer = scratchFolder();
  const folder = `${outer}/stubs`;
  mkdirSync(folder);
  writeFileSync(`${outer}/private.txt`, 'private');
  symlinkSync(`${outer}/private.txt`, `${folder}/link.txt`);
  writeFileSync(`${folder}/a.png`, PNG);
  writeFileSync(`${folder}/..wide.json`, Buffer.from('\ufeff{"a":"é"}', 'utf16le'));
  const { stubs, api, ask } = setUp({ folder });
  stubs.add('/file', ({ query }) => ({ file: query.get('name') }));
  stubs.add('/fixed', { file: 'gone.json' });
  const get = (name) => api.fetch(`/file?name=${encodeURIComponent(name)}`);

  expect(await api.image.get('/file?name=a.png')).toMatchObject({ type: 'image/png', width: 3 });
  expect(await (await get('..wide.json')).json()).toEqual({ a: 'é' });
  const names = ['../private.txt', `${outer}/private.txt`, 'link.txt', '../gone.txt', 'gone.txt', '.', 'a\0'];
  expect(await Promise.all(names.map(async (name) => (await get(name)).status))).toEqual([
    403, 403, 403, 403, 404, 404, 404,
  ]);
  expect((await ask('/fixed')).message).toContain('there is no file "gone.json"');
});

test.each([
  [{ id: 1 }, {}, 'has no "id"'],
  [{ staus: 201 }, {}, 'did you mean "status"?'],
  [{ status: 99 }, {}, 'status 99'],
  [{ json: 1, text: '' }, {}, 'only one of'],
  [{ json: () => 1 }, {}, 'make the whole response a function'],
  [{ delay: '1s' }, {}, 'milliseconds'],
  [{ fault: 'boom' }, {}, 'fault takes'],
  [{ headers: { a: 'x\ny' } }, {}, 'a line break'],
  [[], {}, 'write { json: [] }'],
  [new Response(), {}, 'return it from a function'],
  [{}, { times: 0 }, 'times takes'],
  [{}, { senario: 'a' }, 'did you mean "scenario"?'],
])('refuses the answer %j with %j', (answer, options, message) => {
  expect(() => createStubs().add('/a', answer, options)).toThrow(message);
});

test('two sets can include the same one', async () => {
  const [first, second, shared] = [setUp(), setUp(), createStubs()];
  for (const { stubs } of [first, second]) stubs.include(shared);
  shared.add('/a', { text: 'shared' });
  expect([await first.ask('/a'), await second.ask('/a')]).toEqual(['shared', 'shared']);
  expect([first.stubs, second.stubs, shared].map(({ calls }) => calls.length)).toEqual([1, 1, 2]);
});
