import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BASE, failure, fake, streamOf } from '../../../test/fakes.ts';
import { serve } from '../../../test/servers.ts';
import { bearer, createRequestManager, curl, retry, toCurl, token } from '../../index.ts';

/** Headers that a client adds by itself when the request has none. */
const CLIENT_DEFAULTS = ['user-agent', 'connection', 'accept-encoding', 'accept-language', 'sec-fetch-mode'];

/** Sends a request, pastes its log into a shell, and expects the server to get the same again. */
async function expectSameFromShell({ url, seen }, path, options, shell = 'sh') {
  const logs = [];
  await createRequestManager({
    baseUrl: url,
    plugins: [curl({ reveal: true, log: (line) => logs.push(line) })],
  }).void.request(path, options);
  const child = spawn(shell, { env: { PATH: process.env.PATH }, stdio: ['pipe', 'ignore', 'pipe'] });
  child.stdin.end(`${logs.join('\n')}\n`);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(code, stderr).toBe(0);

  const [ours, curls, ...more] = seen.splice(0).map(({ method, url, headers, body }) => {
    for (const name of CLIENT_DEFAULTS) delete headers[name];
    return { method, url, headers, body: body.toString('hex') };
  });
  expect([curls, ...more]).toEqual([ours]);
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
  const property = fc.asyncProperty(word, word, body, (path, header, body) =>
    expectSameFromShell(server, `/p${path}x`, { method: 'POST', headers: { 'x-a': header }, body }),
  );
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

async function logsOf(options, curlOptions, answer) {
  const logs = [];
  const { api } = fake({ plugins: [curl({ log: (line) => logs.push(line), ...curlOptions })] }, answer);
  await api.void.request('/x', { method: 'POST', ...options }).result();
  return logs;
}

test('logs a command and then a comment for each send, also one with no answer', async () => {
  const answer = (_, count) => (count > 1 ? { status: 404 } : Promise.reject(new Error('two\nlines')));
  const logs = await logsOf({ method: 'GET', plugins: [retry({ delay: 0 })] }, {}, answer);
  expect(logs.map((line) => line.replace(/\d+ ms/, 'N ms'))).toEqual([
    `curl '${BASE}/x'`,
    `# no answer after N ms (GET ${BASE}/x failed: two lines)`,
    `curl '${BASE}/x'`,
    `# 404 Not Found in N ms (GET ${BASE}/x)`,
  ]);
});

describe('secrets', () => {
  test.each([
    [{ plugins: [bearer('HUSH-1')] }, "-H 'authorization: Bearer REDACTED'"],
    [{ plugins: [token({ header: 'x-tenant', value: 'HUSH' })] }, "-H 'x-tenant: REDACTED'"],
    [{ plugins: [token({ query: 't', value: 'HUSH' })], query: { page: 2 } }, '/x?page=2&t=REDACTED'],
    [{ headers: { Cookie: 'a=HUSH', referer: 'https://a.test/?token=HUSH' } }, "-H 'cookie: REDACTED'"],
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
  ['x'.repeat(65_537), '65537 bytes'],
  [new Blob([new Uint8Array(2_000_000)]), '2000000 bytes'],
  [streamOf('x'), 'a stream'],
])('leaves out a very large body, and says so (%#)', async (body, what) => {
  const [command] = await logsOf({ body });
  expect(command.length).toBeLessThan(200);
  expect(command.split('\n')[1]).toBe(`# The body (${what}) is left out.`);
});

test('toCurl takes a request written by hand', () => {
  expect(
    toCurl({ method: 'put', url: new URL(BASE), headers: { 'Content-Type': 'text/plain' }, body: 'a' }),
  ).toBe(`curl -X PUT '${BASE}/' -H 'content-type: text/plain' --data-raw a`);
});

test('STOPLINE_DEBUG=curl turns it on, and does not double a plugin that is there', async () => {
  vi.stubEnv('STOPLINE_DEBUG', 'curl');
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    vi.unstubAllEnvs();
    printed.mockRestore();
  });
  await failure(fake({}, () => ({ status: 500 })).api.void.get('/x'));
  expect(await logsOf()).toHaveLength(2);
  expect(printed.mock.calls).toEqual([
    [`curl '${BASE}/x'`],
    [expect.stringMatching(/^# 500 Internal Server Error in \d+ ms/)],
  ]);
});
