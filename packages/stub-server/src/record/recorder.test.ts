import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { createStubs } from '@stopline/stub';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deferred, PNG } from '../../../core/test/fakes.ts';
import { closedPort, serve } from '../../../core/test/servers.ts';
import { scratchFolder } from '../../../core/test/system.ts';
import { folderOf, postJson, raw, start } from '../../test/set-up.ts';

const JSON_TYPE = { 'content-type': 'application/json' };
const recorded = (folder) => readdirSync(`${folder}/recorded`).map((name) => `${folder}/recorded/${name}`);
const read = (file) => readFileSync(file, 'utf8');
const exchange = async ({ get }, path, init) => {
  const response = await get(path, { redirect: 'manual', ...init });
  return [response.status, Buffer.from(await response.arrayBuffer()).toString('latin1')];
};

test('forwards only what is unmatched, as if the page were on the real server', async () => {
  const upstream = await serve((_, response) => {
    const headers = {
      location: `${upstream.url}/v1/next?a=1`,
      'set-cookie': 'a=1; Domain=example.com; Path=/v1',
      'access-control-allow-origin': '*',
    };
    return response.writeHead(302, headers).end();
  });
  const stubs = createStubs();
  stubs.add('/mine', { text: 'mine' });
  const { url, text } = await start(stubs, { proxy: `${upstream.url}/v1/` });
  const headers = {
    origin: 'http://localhost:1',
    authorization: 'Bearer a',
    connection: 'x-hop',
    'x-hop': '1',
  };
  const answer = await raw(url, { path: '//other.test/:a?b=%20', method: 'POST', headers }, 'hi');

  expect(await text('/mine')).toBe('mine');
  expect(upstream.seen).toMatchObject([
    {
      url: '/v1//other.test/:a?b=%20',
      text: 'hi',
      headers: { origin: upstream.url, authorization: 'Bearer a' },
    },
  ]);
  expect(upstream.seen[0].headers).not.toHaveProperty('x-hop');
  expect(answer.headers).toMatchObject({
    location: '/next?a=1',
    'set-cookie': ['a=1; Path=/'],
    'access-control-allow-origin': 'http://localhost:1',
  });
});

test('streams an answer as it comes, and leaves the real server when the client does', async () => {
  const left = deferred();
  const upstream = await serve((_, response) => {
    response
      .on('close', () => left.resolve('left'))
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .write('data: 1\n\n');
  });
  const reader = (
    await (await start(scratchFolder(), { proxy: upstream.url, record: true })).get('/')
  ).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n');
  await reader.cancel();
  expect(await left.promise).toBe('left');
});

test('a real server that is down gives 502, and one that cuts its body is cut here too; neither is recorded', async () => {
  const folder = scratchFolder();
  const down = await start(folder, { proxy: await closedPort(), record: true });
  expect(await exchange(down, '/')).toEqual([502, expect.stringContaining('ECONNREFUSED')]);
  const upstream = await serve(
    (_, response) => void response.writeHead(200).write('ab', () => response.destroy()),
  );
  await expect((await start(folder, { proxy: upstream.url, record: true })).text('/')).rejects.toThrow();
  expect(readdirSync(folder)).toEqual([]);
});

test('a replay gives the bodies that were recorded', async () => {
  const answers = {
    '/gzip': [{ ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync('{"a":"é {{name}}","<<":{"b":1}}')],
    '/brotli': [
      { 'content-type': 'text/html', 'content-encoding': 'br' },
      brotliCompressSync('<p>\r\n é \n'),
    ],
    '/png': [{ 'content-type': 'image/png' }, PNG],
    '/spaced': [JSON_TYPE, '{ "2": 1.0, "1": 9007199254740993 }\n'],
    '/bom': [JSON_TYPE, '\ufeff{"stubs":1}'],
    '/latin': [{ 'content-type': 'text/plain; charset=latin1' }, Buffer.from('é', 'latin1')],
    '/large': [JSON_TYPE, JSON.stringify({ stubs: 'x'.repeat(100_000) })],
    '/empty': [{}, ''],
    '/:a/*': [{}, 'signs'],
    '/Case': [{}, 'upper'],
    '/case': [{}, 'lower'],
  };
  let count = 0;
  const upstream = await serve(({ url, text }, response) => {
    if (answers[url]) return response.writeHead(200, answers[url][0]).end(answers[url][1]);
    return url === '/count' ? { count: Math.floor(count++ / 2) } : response.writeHead(201).end(url + text);
  });
  const requests = [
    ...[
      ...Object.keys(answers),
      '/q',
      '/q?a=1',
      '/q?a=1&a=2',
      '/q?$prefix=1',
      '/count',
      '/count',
      '/count',
      '/count',
    ].map((path) => [path]),
    ...[{ a: 1 }, { a: 1, b: 2 }, { $prefix: 'a' }, { $prefx: 'a' }, null].map((json) => [
      '/q',
      postJson(json),
    ]),
    ...['{"id":9007199254740993}', '{"id":9007199254740992}', new URLSearchParams('a=1')].map((body) => [
      '/q',
      { method: 'PUT', body },
    ]),
    ['/png', { method: 'HEAD' }],
  ];
  const run = async (server) => {
    const results = [];
    for (const request of requests) results.push(await exchange(server, ...request));
    await server.close();
    return results;
  };
  const folder = `${scratchFolder()}/new`;
  const live = await run(await start(folder, { proxy: upstream.url, record: true, watch: true }));
  expect([upstream.seen.length, live[2][1]]).toEqual([requests.length, Buffer.from(PNG).toString('latin1')]);
  expect(await run(await start(folder))).toEqual(live);
});

test('any text and any JSON survive being written down', async () => {
  const signs = fc.string({
    unit: fc.constantFrom(...' \t\r\n#:-"\'\\|>{}é01\u2028\u0085\ufeff', '---', 'null'),
  });
  const bodies = fc.sample(fc.oneof(signs, fc.json(), fc.dictionary(signs, signs).map(JSON.stringify)), {
    seed: 5,
    numRuns: 300,
  });
  const upstream = await serve(({ url }, response) =>
    response.setHeader('content-type', 'text/plain').end(bodies[url.slice(1)]),
  );
  const folder = scratchFolder();
  for (const options of [{ proxy: upstream.url, record: true }, {}]) {
    const server = await start(folder, options);
    for (const [n, body] of bodies.entries())
      expect(await exchange(server, `/${n}`)).toEqual([200, Buffer.from(body).toString('latin1')]);
  }
});

async function withLogin() {
  const upstream = await serve(({ url, headers }, response) => {
    if (!url.startsWith('/login')) return { name: 'ada' };
    response
      .setHeader('set-cookie', 'sid=issued-cookie-1; HttpOnly')
      .setHeader('location', '/next?token=issued-query');
    return {
      accessToken: 'issued-token',
      echo: `${headers.authorization} sent-cookie-value issued-cookie-1 sent-password`,
    };
  });
  const login = (server, tag = 'sent') =>
    server.json(`/login?api_key=${tag}-key`, {
      method: 'POST',
      headers: { authorization: `Bearer ${tag}-token`, cookie: 'a=1; sid=sent-cookie-value' },
      body: JSON.stringify({ user: 'ada', password: `${tag}-password` }),
    });
  const folder = scratchFolder();
  const options = { proxy: upstream.url, record: true };
  return { upstream, login, folder, options, server: await start(folder, options) };
}

test('a recording is readable and holds no secret, and any credentials replay it', async () => {
  const { login, folder, server, upstream } = await withLogin();
  expect((await login(server)).accessToken).toBe('issued-token');
  await server.text('/me');
  const [me, signIn] = recorded(folder).map(read);
  expect(me).toBe(`version: 1
recorded:
  from: ${upstream.url}
stubs:
  - match:
      method: GET
      path: /me
      query:
        $exactly: {}
    respond:
      status: 200
      headers:
        content-type: application/json
      json:
        name: ada
`);
  expect(signIn).toContain('set-cookie: sid=REDACTED; HttpOnly');
  expect(signIn).not.toMatch(/sent-|issued-/);
  expect((await login(await start(folder), 'other')).accessToken).toBe('REDACTED');
});

test('with the proxy on, a redacted sign-in goes to the real server again, until it is edited', async () => {
  const { login, folder, server, options, upstream } = await withLogin();
  await login(server);
  await server.text('/me');
  const second = await start(folder, options);
  await second.text('/me');
  expect([(await login(second)).accessToken, upstream.seen.length, recorded(folder).length]).toEqual([
    'issued-token',
    3,
    2,
  ]);

  const file = recorded(folder)[1];
  writeFileSync(file, read(file).replace('accessToken: REDACTED', 'accessToken: mine'));
  expect((await login(await start(folder, options))).accessToken).toBe('mine');
});

test('no edited file is overwritten', async () => {
  let count = 0;
  const upstream = await serve(() => ({ count: ++count }));
  const folder = scratchFolder();
  const server = await start(folder, { proxy: upstream.url, record: true });
  await server.text('/a');
  const [file] = recorded(folder);
  const edited = `${read(file)}# mine\n`;
  writeFileSync(file, edited);
  await server.text('/a');
  expect([read(file), recorded(folder).length]).toEqual([edited, 2]);
});

test('the recordings of a single file go beside it, and are read with it', async () => {
  const file = `${folderOf({ 'api.yaml': 'stubs: []' })}/api.yaml`;
  await (await start(file, { proxy: (await serve(() => 7)).url, record: true })).text('/a');
  expect([
    await (await start(file)).text('/a'),
    readdirSync(file.replace('.yaml', '.recorded')).length,
  ]).toEqual(['7', 1]);
});

test('short codes, types by Accept and a redirect to a trailing slash all replay rightly', async () => {
  const upstream = await serve(({ url, headers }, response) => {
    if (url === '/users') return response.writeHead(301, { location: '/users/' }).end();
    return headers.accept === 'text/csv' ? response.setHeader('content-type', 'text/csv').end('csv') : url;
  });
  const requests = [
    ['/a?code=US'],
    ['/a?code=DE'],
    ['/users/'],
    ['/users'],
    ['/b'],
    ['/b', { headers: { accept: 'text/csv' } }],
  ];
  const folder = scratchFolder();
  const live = await start(folder, { proxy: upstream.url, record: true });
  const bodies = [];
  for (const request of requests) bodies.push(await live.text(...request));
  const replay = await start(folder);
  for (const at of [5, 4, 3, 3, 2, 1, 0]) expect(await replay.text(...requests[at])).toBe(bodies[at]);
});

test('a token under a plain name is redacted once it is sent back, and what is no secret stays', async () => {
  const script = 'window.x=1;if(a&&b.token==c){fetch(u,{"credentials":"include"})}';
  const upstream = await serve(({ url }, response) => {
    if (url === '/app.js') return response.setHeader('content-type', 'text/javascript').end(script);
    return url === '/login'
      ? { access: 'opaque-value-1' }
      : { zone: 'Europe/Berlin', sessions: [{ room: 'The large hall' }] };
  });
  const folder = scratchFolder();
  const live = await start(folder, { proxy: upstream.url, record: true, reveal: ['sessions'] });
  await live.text('/login');
  await live.text('/app.js');
  const me = await live.text('/me', {
    headers: { authorization: 'Bearer opaque-value-1', cookie: 'tz=Europe/Berlin' },
  });
  const { text } = await start(folder);
  expect([await text('/login'), await text('/app.js'), await text('/me')]).toEqual([
    '{"access":"REDACTED"}',
    script,
    me,
  ]);
});

test('what could not be read back is forwarded and not recorded', async () => {
  const disposition = Buffer.from('attachment; filename="é日.txt"').toString('latin1');
  const upstream = await serve(({ url }, response) =>
    response
      .writeHead(url === '/odd' ? 999 : 200, { 'content-disposition': disposition })
      .end(Buffer.from('a')),
  );
  const folder = scratchFolder();
  const { get, problem } = await start(folder, { proxy: upstream.url, record: true });
  for (const path of ['/odd', '/a?<<=1']) {
    const response = await get(path);
    expect([await response.text(), response.headers.get('content-disposition')]).toEqual(['a', disposition]);
  }
  expect([problem.mock.calls.length, (await start(folder)).stubs.names]).toEqual([2, []]);
});
