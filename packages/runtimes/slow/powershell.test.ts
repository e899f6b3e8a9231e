import { execFile } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { bearer, createRequestManager, curl } from 'stopline';
import { describe, expect, test } from 'vitest';
import { serve } from '../../core/test/servers.ts';
import { findProgram, scratchFolder } from '../../core/test/system.ts';

const pwsh = findProgram(['pwsh'], 'PWSH', 'the PowerShell suite', 'install powershell from conda-forge');
const realCurl = findProgram(['curl'], 'CURL', 'the PowerShell suite', 'install curl');

/** Headers that a client adds by itself when the request has none. */
const CLIENT_DEFAULTS = ['user-agent', 'connection', 'accept-encoding', 'accept-language', 'sec-fetch-mode'];

const awkward = `it's ‘so’ "$HOME" \`n $(exit 1) @(1) \\ %PATH% --% ; # \\`;
const word = fc.string({ unit: fc.constantFrom(...`'"\`$\\@-%[]{},;&|<>()*?~# a0é`) });
const REQUESTS = [
  ['/a', {}],
  ['/a', { method: 'HEAD' }],
  ["/it's/[1-3]/$x?a[]={b,c}&d=`", { method: 'POST' }],
  ['/', { headers: { 'x-a': awkward.replace(/[‘’]/g, ''), 'x-empty': '', 'x-latin': 'Zoë\t1' } }],
  ['/', { method: 'POST', json: { text: awkward } }],
  ['/', { method: 'POST', body: `${awkward}\r\n\nhé 日本 🌍\u001b[31m\n` }],
  ['/', { method: 'POST', body: '\ufeffa' }],
  ['/', { method: 'POST', body: '' }],
  ['/', { method: 'PUT', form: { a: awkward } }],
  ['/', { method: 'POST', body: Uint8Array.from({ length: 256 }, (_, i) => i) }],
  ['/', { method: 'POST', multipart: { a: awkward, f: new File([Uint8Array.of(0, 200)], "é'.bin") } }],
  ...fc
    .sample(fc.tuple(word, word, fc.oneof(word, fc.uint8Array())), { seed: 7, numRuns: 100 })
    .map(([path, header, body]) => [`/p${path}x`, { method: 'POST', headers: { 'x-a': header }, body }]),
];

// `Legacy` is how Windows PowerShell 5.1 passes arguments to a program.
describe.runIf(pwsh).each(['Standard', 'Legacy'])('PowerShell with %s argument passing', (mode) => {
  test('runs the log, and curl sends the same requests, with the token from the environment', async () => {
    const { url, seen } = await serve();
    const logs = [];
    const api = createRequestManager({
      baseUrl: url,
      plugins: [bearer(() => 'HUSH-123456'), curl({ shell: 'powershell', log: (line) => logs.push(line) })],
    });
    for (const [path, options] of REQUESTS) await api.void.request(path, options);
    const takeRequests = () =>
      seen.splice(0).map(({ method, url, headers, body }) => {
        for (const name of CLIENT_DEFAULTS) delete headers[name];
        return { method, url, headers, body: body.toString('hex') };
      });
    const ours = takeRequests();
    expect(ours).toHaveLength(REQUESTS.length);
    expect(logs.join()).not.toContain('HUSH');

    const folder = scratchFolder();
    symlinkSync(realCurl, join(folder, 'curl.exe'));
    const script = join(folder, 'log.ps1');
    writeFileSync(script, [`$PSNativeCommandArgumentPassing = '${mode}'`, ...logs].join('\n'));
    await promisify(execFile)(pwsh, ['-NoProfile', '-NonInteractive', '-File', script], {
      env: {
        ...process.env,
        PATH: `${folder}${delimiter}${process.env.PATH}`,
        TOKEN: 'HUSH-123456',
        POWERSHELL_TELEMETRY_OPTOUT: '1',
        POWERSHELL_UPDATECHECK: 'Off',
      },
    });
    expect(takeRequests()).toEqual(ours);
  });
});
