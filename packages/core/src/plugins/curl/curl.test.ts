import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../../../node/src/index.ts';
import { BASE, fake, streamOf } from '../../../test/fakes.ts';
import { serve } from '../../../test/servers.ts';
import { scratchFolder } from '../../../test/system.ts';
import { basic, bearer, createRequestManager, curl, toCurl, token } from '../../index.ts';

/** Headers that a client adds by itself when the request has none. */
const CLIENT_DEFAULTS = ['user-agent', 'connection', 'accept-encoding', 'accept-language', 'sec-fetch-mode'];

/** Sends a request, pastes its log into a shell, and expects the server to get the same again. */
async function expectSameFromShell({ url, seen }, path, options, shell = 'sh', { env, ...curlOptions } = {}) {
  const logs = [];
  await createRequestManager({
    baseUrl: url,
    plugins: [curl({ reveal: true, log: (line) => logs.push(line), ...curlOptions })],
  }).void.request(path, options);
  const child = spawn(shell, { env: { PATH: process.env.PATH, ...env }, stdio: ['pipe', 'ignore', 'pipe'] });
  child.stdin.end(`${logs.join('\n')}\n`);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(code, stderr).toBe(0);

  const [ours, curls, ...more] = seen.splice(0).map(({ method, url, headers, body }) => {
    for (const name of CLIENT_DEFAULTS) delete headers[name];
    const boundary = curlOptions.maxBodyBytes && /boundary=(.+)/.exec(headers['content-type'])?.[1];
    if (boundary) return { method, url, body: body.toString('latin1').replaceAll(boundary, '') };
    return { method, url, headers, body: body.toString('hex') };
  });
  expect([curls, ...more]).toEqual([ours]);
  return logs.join('\n');
}

describe.each(['sh', 'bash'])('pasted into %s, real curl sends the same', (shell) => {
  const awkward = `it's "$HOME" \`id\` $(id) \\n ! %s; #`;
  test.each([
    ['a GET', '/a', {}],
    ['HEAD', '/a', { method: 'HEAD' }],
    ['a POST with no body', '/a', { method: 'POST' }],
    ['a DELETE with a body', '/a', { method: 'DELETE', json: {} }],
    ['brackets and quotes in the URL', "/it's/[1-3]/$x?a[]={b,c}&d=`", {}],
    [
      'awkward headers',
      '/',
      { headers: { 'x-a': awkward, "x-'`$": '@file', 'x-empty': '', 'x-latin': 'Zoë\t1' } },
    ],
    ['awkward text', '/', { method: 'POST', body: `${awkward}\n\nhé 日本 🌍\n` }],
    ['a body that starts with @', '/', { method: 'POST', body: '@no-such-file' }],
    ['an empty body', '/', { method: 'POST', body: '' }],
    ['control characters', '/', { method: 'POST', body: '-a\r\n\t\u001b[31m\u00001' }],
    ['a byte order mark', '/', { method: 'POST', body: '\ufeffa' }],
    ['a form', '/', { method: 'PUT', form: { a: awkward } }],
    ['every byte', '/', { method: 'POST', body: Uint8Array.from({ length: 65_536 }, (_, i) => i) }],
    [
      'multipart',
      '/',
      {
        method: 'POST',
        multipart: { a: `@x;type=${awkward}`, f: new File([Uint8Array.of(0, 200)], "é'.bin") },
      },
    ],
  ])('%s', async (_, path, options) => {
    await expectSameFromShell(await serve(), path, options, shell);
  });
});

test('real curl sends the same for random requests', async () => {
  const server = await serve();
  const word = fc.string({ unit: fc.constantFrom(...`'"\`$\\@-%[]{}!;&|<>()*?~# a0é`) });
  const body = fc.oneof(word, fc.string({ unit: 'binary' }), fc.uint8Array());
  const property = fc.asyncProperty(word, word, body, async (path, header, body) => {
    await expectSameFromShell(server, `/p${path}x`, { method: 'POST', headers: { 'x-a': header }, body });
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

async function logsOf(options, curlOptions, answer) {
  const logs = [];
  const { api } = fake({ plugins: [curl({ log: (line) => logs.push(line), ...curlOptions })] }, answer);
  await api.void.request('/x', { method: 'POST', ...options }).result();
  return logs;
}

describe('secrets', () => {
  test.each([
    [{ plugins: [bearer('HUSH-1')] }, `-H "authorization: Bearer \${TOKEN:-REDACTED}"`],
    [
      { plugins: [token({ header: 'x-tenant', value: 'HUSH' })] },
      `-H "x-tenant: \${X_TENANT_SECRET:-REDACTED}"`,
    ],
    [
      { plugins: [token({ query: 't', value: 'HUSH' })], query: { page: 2 } },
      `/x?page=2&t=\${T_SECRET:-REDACTED}`,
    ],
    [
      { headers: { Cookie: 'a=HUSH', referer: 'https://a.test/?token=HUSH' } },
      `-H "cookie: \${COOKIE:-REDACTED}"`,
    ],
    [{ query: { key: 'HUSH', 'X-Amz-Signature': 'HUSH' } }, 'key=REDACTED'],
    [
      {
        json: { user: { Password: 'HUSH "1"', key: 'a' }, tokens: [{ v: 'HUSH' }], max_tokens: 5, code: 'b' },
      },
      '"key":"a"},"tokens":[{"v":"REDACTED"}],"max_tokens":5,"code":"b"}',
    ],
    [
      { body: '{ "id": 9007199254740993, "refreshToken" : "HUSH" }' },
      '{ "id": 9007199254740993, "refreshToken" : "REDACTED" }',
    ],
    [{ json: { note: 'HUSH-é1' }, plugins: [bearer('HUSH-é1')] }, '{"note":"REDACTED"}'],
    [
      { form: { grant_type: 'x', code: 'HUSH', client_secret: 'HUSH' } },
      'grant_type=x&code=REDACTED&client_secret=REDACTED',
    ],
    [{ multipart: { password: 'HUSH', meta: '{"apiKey":"HUSH"}', name: 'ada' } }, 'ada'],
    [
      { body: '<a><w:Password type="t">HUSH</w:Password><b token="HUSH">é</b></a>' },
      '<b token="REDACTED">é</b>',
    ],
  ])('are redacted unless revealed (%#)', async (options, shown) => {
    const logs = await logsOf(options);
    expect(logs.join()).not.toContain('HUSH');
    expect(logs[0]).toContain(shown);
    expect((await logsOf(options, { reveal: true }))[0]).toContain('HUSH');
  });
});

test.each([
  ['x'.repeat(8193), '8193 bytes'],
  [new Uint8Array(1025), '1025 bytes'],
  [new Blob([new Uint8Array(2_000_000)]), '2000000 bytes'],
  [streamOf('x'), 'a stream'],
])('leaves out a very large body, and says so (%#)', async (body, what) => {
  const [command] = await logsOf({ body });
  expect(command.length).toBeLessThan(600);
  expect(command).toContain("--data-binary '@request-body'\n");
  expect(command).toContain(`The body (${what}) is left out.`);
});

test('toCurl takes a request written by hand', () => {
  expect(
    toCurl({ method: 'put', url: new URL(BASE), headers: { 'Content-Type': 'text/plain' }, body: 'a' }),
  ).toBe(`curl -X PUT '${BASE}/' -H 'content-type: text/plain' --data-raw a`);
});

test.each([
  [bearer('HUSH $(id) "1"'), { TOKEN: 'HUSH $(id) "1"' }],
  [basic({ username: 'a', password: 'HUSH' }), { BASIC_AUTH: btoa('a:HUSH') }],
  [token({ header: "x-'$key", value: 'HUSH-1' }), { X___KEY_SECRET: 'HUSH-1' }],
  [token({ header: 'X-Api-Key', value: 'HUSH-1' }), { X_API_KEY: 'HUSH-1' }],
  [token({ query: 'api_key', value: 'HUSH-1' }), { API_KEY: 'HUSH-1' }],
])('a redacted command reads its credential from the environment (%#)', async (auth, env) => {
  const log = await expectSameFromShell(await serve(), '/a!?b=1', { plugins: [auth] }, 'sh', {
    reveal: false,
    env,
  });
  expect(log).not.toContain('HUSH');
});

test('a large file is sent from its path, alone and in a form', async () => {
  const path = join(scratchFolder(), "it's; a, file.bin");
  writeFileSync(path, Buffer.alloc(5000, 200));
  const file = await openFile(path);
  for (const options of [{ body: file }, { multipart: { title: '@a;type=b', file } }]) {
    const log = await expectSameFromShell(await serve(), '/', { method: 'PUT', ...options }, 'sh', {
      maxBodyBytes: 100,
    });
    expect(log.length).toBeLessThan(700);
  }
});

test('a list reveals those names alone, in any letter case', async () => {
  const options = {
    plugins: [bearer('HUSH-token')],
    headers: { 'x-api-key': 'shown-key' },
    query: { sig: 'shown-sig', key: 'HUSH' },
    json: { Password: 'shown-password', secret: 'HUSH' },
  };
  const [command] = await logsOf(options, { reveal: ['X-API-Key', 'sig', 'password'] });
  expect(command.match(/shown-\w+|HUSH/g)).toEqual(['shown-sig', 'shown-key', 'shown-password']);
  expect((await logsOf(options, { reveal: [] }))[0]).not.toMatch(/shown|HUSH/);
});
