import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as core from 'stopline';
import { httpCache, memoryCacheStore } from 'stopline/cache';
import { logging } from 'stopline/pino';
import { createStubs } from 'stopline/stub';
import * as tiny from 'stopline/tiny';
import { expect, test } from 'vitest';
import { entries, ROOT, readApi } from './api-report.ts';

const { report, undocumented } = readApi();

// What is released must keep working, so a change here may only add. `npx vitest run api-report -u` writes it again.
test('the public API is that of the report', async () => {
  await expect(report).toMatchFileSnapshot('../api-report.txt');
});

test('each entry exports at run time what it declares, and no more', async () => {
  for (const [name] of entries()) {
    const declared = report.split(`# ${name}\n`)[1].split('\n#')[0].split('\n');
    expect(Object.keys(await import(name)).filter((one) => !declared.includes(one))).toEqual([]);
  }
});

test('stopline/tiny has the exports of stopline but kyTransport', () => {
  expect(Object.keys(tiny).sort()).toEqual(
    Object.keys(core)
      .filter((name) => name !== 'kyTransport')
      .sort(),
  );
});

test('every export has a doc comment', () => {
  expect(undocumented).toEqual([]);
});

test('nothing in it is any, but what vitest declares so', () => {
  expect(report.split('\n').filter((line) => /\bany\b/.test(line))).toEqual([
    '    interface Matchers<T = any> {',
  ]);
});

test('the command has the flags, and the plugins the ids, that were released', () => {
  const help = execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), '--help'], { encoding: 'utf8' });
  expect([...new Set(help.match(/(?<= )--?[a-z][a-z-]*/g))].sort().join(' ')).toMatchInlineSnapshot(
    `"--allow-host --base --cert --cors --help --host --ignore-param --key --loose-har --max-body-bytes --no-watch --persist --port --proxy --quiet --record --reveal --samples --scenario --validate --version -h -p -q -v"`,
  );
  const store = core.memoryTokenStore();
  const plugins = [
    ...[core.statusCode, core.retry, core.reachability, core.jsonHeaders, core.curl, core.dedupe].map(
      (make) => make(),
    ),
    core.throttle({ concurrency: 1 }),
    core.bearer('a'),
    core.tokenRefresh({ store, refresh: () => null }),
    core.stopTheLine({ verify: () => 'pass', action: () => 'retry' }),
    httpCache({ store: memoryCacheStore() }),
    logging(),
    createStubs().plugin,
  ];
  expect(plugins.map(({ id }) => id).join(' ')).toMatchInlineSnapshot(
    `"status-code retry reachability json-headers curl dedupe throttle auth:authorization token-refresh stop-the-line http-cache logging stubs"`,
  );
});
