import { once } from 'node:events';
import http from 'node:http';
import { createStubs } from '@stopline/stub';
import { describe, expect, test, vi } from 'vitest';
import { deferred, streamOf } from '../../core/test/fakes.ts';
import { raw, start } from '../test/set-up.ts';
import { serveStubs } from './index.ts';

test('serves a stub that is added while it runs, and spies on it', async () => {
  const { stubs, get } = await start(createStubs(), { base: 'api' });
  const cookies = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  stubs.add('PUT /users/:id', ({ params, text }) => ({
    status: 201,
    json: [params.id, text],
    headers: cookies,
  }));
  const response = await get('/api/users/%zz', { method: 'PUT', body: streamOf('é', 'x'), duplex: 'half' });
  expect([response.status, await response.json(), response.headers.getSetCookie()]).toEqual([
    201,
    ['%zz', 'éx'],
    ['a=1', 'b=2'],
  ]);
  expect(stubs.received({ method: 'PUT', text: 'éx' })).toHaveLength(1);
});

test.each([
  [
    '/brokn',
    {},
    404,
    {
      error: 'no stub matches GET /brokn',
      nearest: [{ stub: '/broken', differences: ['path: expected "/broken", got "/brokn"'] }],
    },
  ],
  ['/broken', {}, 500, { error: 'the stub failed: oops' }],
  [
    '/broken',
    { method: 'POST', body: new Uint8Array(32 * 1024 * 1024 + 1) },
    413,
    { error: 'the body is over 33554432 bytes' },
  ],
])('says what is wrong with %s (%#)', async (path, init, status, body) => {
  const { stubs, get } = await start(createStubs());
  stubs.add('/broken', () => Promise.reject(new Error('oops')));
  const response = await get(path, init);
  expect([response.status, await response.json()]).toEqual([status, body]);
});

test('refuses a body with no length once it is over the limit, before its end', async () => {
  const { url } = await start(createStubs({ unmatched: {} }), { maxBodyBytes: 4 });
  const request = http.request(url, { method: 'POST' });
  request.write('12345');
  const [response] = await once(request, 'response');
  request.destroy();
  expect([response.statusCode, (await raw(url, { method: 'POST' }, '1234')).status]).toEqual([413, 200]);
});

test('takes an empty chunked body', async () => {
  const { url } = await start(createStubs({ unmatched: ({ body }) => ({ json: body.length }) }));
  expect((await raw(url, { method: 'POST', headers: { 'transfer-encoding': 'chunked' } })).text).toBe('0');
});

describe('faults on a real socket', () => {
  const serving = (answer) => start(createStubs({ unmatched: answer }));

  test('reset', async () => {
    await expect(raw((await serving({ fault: 'reset' })).url)).rejects.toMatchObject({
      code: 'ECONNRESET',
      syscall: 'read',
    });
  });

  test('cut sends half of what it announced', async () => {
    const [response] = await once(
      http.get((await serving({ text: 'abcdef', fault: 'cut' })).url),
      'response',
    );
    let text = '';
    response.on('data', (chunk) => {
      text += chunk;
    });
    const [error] = await once(response, 'error');
    expect([response.headers['content-length'], text, error.message]).toEqual(['6', 'abc', 'aborted']);
  });

  test.each([200, 204])('cut fails a %i with no body too', async (status) => {
    await expect((await serving({ status, fault: 'cut' })).text('/')).rejects.toThrow(
      /terminated|fetch failed/,
    );
  });

  test('drip sends the body in pieces', async () => {
    const { body } = await (await serving({ text: 'abcd', fault: { drip: 400 } })).get('/');
    const pieces = [];
    for await (const piece of body.pipeThrough(new TextDecoderStream())) pieces.push(piece);
    expect([pieces.join(''), pieces.length > 1]).toEqual(['abcd', true]);
  });

  test('a request that hangs is cut when the server closes', async () => {
    const { get, stubs, close } = await serving({ fault: 'hang' });
    const hanging = get('/').catch((error) => error);
    await vi.waitFor(() => stubs.verify('/'));
    await close();
    expect((await hanging).message).toBe('fetch failed');
  });

  test('a stream is cancelled when the client leaves', async () => {
    const cancelled = deferred();
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue('hi'),
      cancel: () => cancelled.resolve('yes'),
    });
    const reader = (await (await serving(() => new Response(stream))).get('/')).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('hi');
    await reader.cancel();
    expect(await cancelled.promise).toBe('yes');
  });
});

test.each([
  ['localhost:1', {}, 200],
  ['app.LOCALHOST', {}, 200],
  ['[::1]:80', {}, 200],
  ['other.test', {}, 403],
  ['localhost.other.test', {}, 403],
  ['192.0.2.1', {}, 403],
  ['other.test@localhost', {}, 400],
  ['api.dev.test:81', { allowedHosts: ['.dev.test'] }, 200],
  ['mydev.test', { allowedHosts: ['.dev.test'] }, 403],
])('Host %s with %j gets %i', async (host, options, status) => {
  const { url } = await start(createStubs({ unmatched: {} }), options);
  expect([
    (await raw(url, { headers: { host } })).status,
    (await raw(`${url}/__stopline/state`, { headers: { host } })).status,
  ]).toEqual([status, status]);
});

test.each([
  ['http://localhost:5173', [], true],
  ['https://127.0.0.1', [], true],
  ['http://localhost.other.test', [], false],
  ['null', [], false],
  ['https://app.example.com', 'https://App.example.com/', true],
  ['http://app.example.com', 'https://app.example.com', false],
  ['https://any.test', '*', true],
])('the origin %s with cors %j is allowed: %s', async (origin, cors, isAllowed) => {
  const { url, stubs } = await start(createStubs({ unmatched: { headers: { 'x-a': 1, vary: 'Accept' } } }), {
    cors,
  });
  const asking = {
    origin,
    'access-control-request-method': 'PUT',
    'access-control-request-headers': 'authorization',
  };
  const preflight = await raw(url, { method: 'OPTIONS', headers: asking });
  const answer = await raw(url, { method: 'POST', headers: { origin } });
  const allowed = { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' };
  if (isAllowed) {
    expect(preflight).toMatchObject({
      status: 204,
      headers: {
        ...allowed,
        'access-control-allow-methods': 'PUT',
        'access-control-allow-headers': 'authorization',
      },
    });
    expect(answer.headers).toMatchObject({
      ...allowed,
      'access-control-expose-headers': 'x-a',
      vary: 'Accept, Origin',
    });
  } else {
    expect([preflight.status, answer.status, answer.headers['access-control-allow-origin']]).toEqual([
      403,
      403,
      undefined,
    ]);
  }
  expect(stubs.calls).toHaveLength(isAllowed ? 1 : 0);
});

test.each([
  [{ cors: 'app.example.com' }, 'A CORS origin is a scheme and a host'],
  [{ proxy: 'localhost:3000' }, 'The proxy takes a URL'],
  [{ record: true }, 'Recording needs a proxy'],
  [{ record: true, proxy: 'http://127.0.0.1:1' }, 'the path of a folder'],
  [{ porrt: 1 }, 'There is no option "porrt": did you mean "port"?'],
  [{ scenario: 'x' }, 'No stub has the scenario "x"'],
])('refuses the options %j', async (options, message) => {
  await expect(serveStubs(createStubs(), options)).rejects.toThrow(message);
});

test('says that a port is taken, and can be closed twice', async () => {
  const { stubs, url, close } = await start(createStubs());
  await expect(serveStubs(stubs, { port: Number(new URL(url).port) })).rejects.toThrow(/^Port \d+ is taken/);
  await Promise.all([close(), close()]);
});
