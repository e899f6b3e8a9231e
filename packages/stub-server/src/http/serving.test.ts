import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import https from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { closedPort, serve } from '../../../core/test/servers.ts';
import { scratchFolder } from '../../../core/test/system.ts';
import { folderOf, postJson, raw, start } from '../../test/set-up.ts';

const serving = (respond, files, options) =>
  start(folderOf({ 'api.json': { stubs: [{ match: '/a', respond }] }, ...files }), options);

test.each([
  [{ range: 'bytes=2-4' }, 206, '234', 'bytes 2-4/10'],
  [{ range: 'bytes=7-' }, 206, '789', 'bytes 7-9/10'],
  [{ range: 'bytes=-2' }, 206, '89', 'bytes 8-9/10'],
  [{ range: 'bytes=8-99' }, 206, '89', 'bytes 8-9/10'],
  [{ range: 'bytes=10-' }, 416, '', 'bytes */10'],
  [{ range: 'bytes=0-1,4-5' }, 200, '0123456789'],
  [{ range: 'bytes=4-2' }, 200, '0123456789'],
  [{ range: 'bytes=2-4', 'if-range': '"old"' }, 200, '0123456789'],
])('a file with %j', async (headers, status, body, range) => {
  const { url } = await serving({ file: 'clip.mp4' }, { 'clip.mp4': '0123456789' });
  const response = await raw(`${url}/a`, { headers });
  expect([
    response.status,
    response.text,
    response.headers['content-range'],
    response.headers['accept-ranges'],
  ]).toEqual([status, body, range, 'bytes']);
});

test('a long range of a large file is whole', async () => {
  const clip = Buffer.alloc(6_000_000, 'abcdefg');
  const response = await (await serving({ file: 'clip.mp4' }, { 'clip.mp4': clip })).get('/a', {
    headers: { range: 'bytes=3-' },
  });
  expect([
    response.headers.get('content-length'),
    clip.subarray(3).equals(Buffer.from(await response.arrayBuffer())),
  ]).toEqual(['5999997', true]);
});

test.each(
  [204, 205, 304].flatMap((status) =>
    [{ json: [1] }, { file: 'clip.mp4' }, { events: [{ data: 1 }] }].map((body) => ({ status, ...body })),
  ),
)('%j has no body, and announces none', async (respond) => {
  const response = await raw(`${(await serving(respond, { 'clip.mp4': 'abc' })).url}/a`);
  expect([response.status, response.text, Number(response.headers['content-length'] ?? 0)]).toEqual([
    respond.status,
    '',
    0,
  ]);
});

test('one route goes to a real server', async () => {
  const real = await serve(({ url, text: body }) => ({ url, body }));
  const { json, get } = await serving({ proxy: `${real.url}/v1` });
  expect([await json('/a?b=1', postJson(1)), (await get('/other')).status]).toEqual([
    { url: '/v1/a?b=1', body: '1' },
    404,
  ]);
  expect((await (await serving({ proxy: await closedPort() })).get('/a')).status).toBe(502);
  await expect(serving({ proxy: real.url, status: 200 })).rejects.toThrow('takes no "status"');
});

test('it serves HTTPS with a certificate, by its path or its content', async () => {
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(scratchFolder(), name));
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=stub -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  for (const given of [
    { cert, key },
    { cert: readFileSync(cert), key: readFileSync(key, 'utf8') },
  ]) {
    const { url } = await serving({ text: '{{url}}' }, {}, { https: given });
    const [response] = await once(
      https.get(`${url}/a`, { ca: readFileSync(cert), headers: { connection: 'upgrade', upgrade: 'h2c' } }),
      'response',
    );
    expect(await text(response)).toBe(`${url}/a`);
  }
  await expect(serving({}, {}, { https: { cert: key, key: cert } })).rejects.toThrow('both in PEM');
});
