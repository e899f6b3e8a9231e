import { once } from 'node:events';
import http from 'node:http';
import { createStubs } from '@stopline/stub';
import { expect, onTestFinished, test } from 'vitest';
import { serveStubs } from './index.ts';

async function start() {
  const stubs = createStubs();
  const server = await serveStubs(stubs, { port: 0 });
  onTestFinished(() => server.close());
  return { stubs, server, url: server.url };
}

test('serves a stub that is added while it runs', async () => {
  const { stubs, url } = await start();
  stubs.add('PUT /users/:id', ({ params, text }) => ({
    status: 201,
    json: [params.id, text],
    headers: [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ],
  }));
  const response = await fetch(`${url}/users/%zz`, { method: 'PUT', body: 'é' });
  expect([response.status, await response.json(), response.headers.getSetCookie()]).toEqual([
    201,
    ['%zz', 'é'],
    ['a=1', 'b=2'],
  ]);
});

test.each([
  ['/nothing', {}, 404, 'no stub matches GET /nothing'],
  ['/broken', {}, 500, 'the stub failed: oops'],
  [
    '/broken',
    { method: 'POST', body: new Uint8Array(32 * 1024 * 1024 + 1) },
    413,
    'the body is over 33554432 bytes',
  ],
])('says what is wrong with %s (%#)', async (path, init, status, error) => {
  const { stubs, url } = await start();
  stubs.add('/broken', () => Promise.reject(new Error('oops')));
  const response = await fetch(url + path, init);
  expect([response.status, await response.json()]).toEqual([status, { error }]);
});

test('refuses a foreign Host', async () => {
  const [response] = await once(
    http.get((await start()).url, { headers: { host: 'other.test' } }),
    'response',
  );
  expect(response.resume().statusCode).toBe(403);
});

test('says that a port is taken', async () => {
  const { stubs, url } = await start();
  await expect(serveStubs(stubs, { port: Number(new URL(url).port) })).rejects.toThrow(/^Port \d+ is taken/);
});

test('closes with a request still open', async () => {
  const { stubs, server, url } = await start();
  stubs.add('/hang', () => server.close().then(() => ({})));
  await expect(fetch(`${url}/hang`)).rejects.toThrow('fetch failed');
});
