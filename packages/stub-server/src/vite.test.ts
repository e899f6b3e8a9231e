import { createRequestManager } from '@stopline/core';
import { createServer, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../core/test/servers.ts';
import { connect, webSocket } from '../../realtime/src/index.ts';
import { take } from '../../realtime/test/set-up.ts';
import { folderOf, postJson, raw } from '../test/set-up.ts';
import { viteStubs } from './vite.ts';

const STUBS = `
stubs:
  - { match: /live, respond: { socket: { send: [{ data: hi }] } } }
  - { match: GET /users, respond: { json: [], headers: { set-cookie: [a=1, b=2] } } }
  - { match: { path: /real/a, json: { mine: true } }, respond: { text: mine } }
  - { match: /*, respond: { status: 503 }, scenario: outage }`;

async function startVite(options = {}, config = {}) {
  const upstream = await serve(({ body }) => ({ size: body.length }));
  const root = folderOf({
    'index.html': '<p>app',
    'main.js': 'export {};',
    'public/data.txt': 'public',
    'stubs/api.yaml': STUBS,
  });
  const server = { host: '127.0.0.1', port: 0, proxy: { '/real': upstream.url } };
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server,
    ...config,
    plugins: [viteStubs('stubs', options), config.plugins],
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const url = () => new URL(vite.resolvedUrls.local[0]).origin;
  return { vite, root, url, text: async (path, init) => (await fetch(url() + path, init)).text() };
}

test('answers from the stubs, and leaves pages, modules and public files to Vite', async () => {
  const { url, text } = await startVite();
  const users = await raw(`${url()}/users`);
  expect([users.text, users.headers['set-cookie']]).toEqual(['[]', ['a=1', 'b=2']]);
  expect(await text('/data.txt')).toBe('public');
  await text('/__stopline/state', postJson({ scenario: 'outage' }, 'PATCH'));
  expect((await raw(`${url()}/users`)).status).toBe(503);
  expect(
    (await raw(`${url()}/users`, { headers: { accept: 'text/html', 'sec-fetch-dest': 'document' } })).text,
  ).toContain('<p>app');
  expect([await text('/data.txt'), await text('/')]).toEqual(['public', expect.stringContaining('<p>app')]);
  expect(await text('/main.js')).toContain('export {}');
});

test('an unmatched call gets 404 and the nearest stubs, not index.html', async () => {
  const { status, text } = await raw(`${(await startVite()).url()}/user`, { headers: { accept: '*/*' } });
  expect([status, JSON.parse(text).nearest[0].stub]).toEqual([404, 'GET /users']);
});

test("Vite's proxy gets the whole body of a request that was looked at and not matched", async () => {
  const { text } = await startVite({ maxBodyBytes: 500_000 });
  expect(await text('/real/a', postJson({ mine: true }))).toBe('mine');
  for (const size of [0, 10, 300_000, 900_000]) {
    const body = 'x'.repeat(size);
    expect(await text('/real/a', { method: 'POST', body })).toBe(`{"size":${size}}`);
    expect(await text('/real/a', { method: 'POST', body: new Blob([body]).stream(), duplex: 'half' })).toBe(
      `{"size":${size}}`,
    );
  }
});

test('with a base, only what is under it is stubbed', async () => {
  const { text } = await startVite({ base: '/api' });
  expect([await text('/api/users'), await text('/users')]).toEqual(['[]', expect.stringContaining('<p>app')]);
});

test('allows credentials from another loopback port, and keeps foreign hosts and origins out', async () => {
  const url = `${(await startVite()).url()}/users`;
  const preflight = await raw(url, {
    method: 'OPTIONS',
    headers: { origin: 'http://localhost:1', 'access-control-request-method': 'PUT' },
  });
  expect(preflight.headers['access-control-allow-credentials']).toBe('true');
  for (const headers of [{ host: 'other.test' }, { origin: 'https://other.test' }])
    expect((await raw(url, { headers })).status).toBe(403);
});

test('reloads on save, also after Vite restarts', async () => {
  const { vite, root, text } = await startVite();
  await vite.restart();
  folderOf({ 'stubs/api.yaml': STUBS.replace('[]', '[1]') }, root);
  await expect.poll(() => text('/users'), { timeout: 15_000 }).toBe('[1]');
});

test("outside Vite's own base, an unmatched call still gets the nearest stubs", async () => {
  const { text } = await startVite({ base: '/api' }, { base: '/app/' });
  expect(JSON.parse(await text('/api/user')).nearest[0].stub).toBe('GET /users');
});

test("a framework's own middleware gets what is unmatched", async () => {
  const framework = {
    name: 'ssr',
    configureServer: (server) => () => void server.middlewares.use((_, response) => response.end('ssr')),
  };
  expect(await (await startVite({}, { appType: 'custom', plugins: [framework] })).text('/page/data')).toBe(
    'ssr',
  );
});

test('stays out of a build, and of a run of vitest', () => {
  const { apply } = viteStubs();
  expect([apply({}, { command: 'build' }), apply({}, { command: 'serve', mode: 'test' })]).toEqual([
    false,
    false,
  ]);
});

test("plays a WebSocket beside Vite's own", async () => {
  const api = createRequestManager({ baseUrl: (await startVite()).url() });
  const first = async (definition) => (await take(connect(api, webSocket(definition)), 1))[0];
  expect([await first({ path: '/live' }), await first({ path: '/', protocols: 'vite-hmr' })]).toEqual([
    'hi',
    '{"type":"connected"}',
  ]);
});

test.each([
  [{}, ''],
  [{ base: '/api' }, '/api'],
])('serves the stubs beside a build in vite preview, with %j', async (options, base) => {
  const root = folderOf({
    'dist/index.html': '<p>built',
    'dist/assets/a.txt': 'asset',
    'stubs/api.yaml': STUBS,
  });
  const vite = await preview({
    root,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
    plugins: [viteStubs('stubs', options)],
  });
  onTestFinished(() => vite.close());
  const answers = await Promise.all(
    [`${base}/users`, '/', '/assets/a.txt', `${base}/none`].map((path) =>
      raw(new URL(path, vite.resolvedUrls.local[0]).href),
    ),
  );
  expect(answers.map(({ status, text }) => (status === 200 ? text : status))).toEqual([
    '[]',
    '<p>built',
    'asset',
    404,
  ]);
});
