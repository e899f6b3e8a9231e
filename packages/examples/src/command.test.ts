import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bin, version } from '../../../package.json';
import { serve } from '../../core/test/servers.ts';
import { scratchFolder } from '../../core/test/system.ts';
import { folderOf } from '../../stub-server/test/set-up.ts';

const CLI = resolve(import.meta.dirname, '../../..', bin.stopline);
const ENV = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };

const run = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, env: ENV, encoding: 'utf8', timeout: 20_000 });

async function serving(cwd, args = [], env = {}) {
  const child = spawn(process.execPath, [CLI, 'stub', '--port', '0', ...args], {
    cwd,
    env: { ...ENV, ...env },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const printed = (name, text) => vi.waitFor(() => expect(output[name]).toContain(text), 15_000);
  await printed('stdout', '/__stopline');
  const stop = async (signal = 'SIGINT') => child.kill(signal) && (await once(child, 'close'))[0];
  return { url: /http:[/\d.:]+/.exec(output.stdout)[0], output, printed, stop };
}

test('init writes a starter that serves, names its schema, and is not written over', async () => {
  const cwd = scratchFolder();
  expect(run(cwd, 'init')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Wrote stubs/api.yaml'),
  });
  const [, schema] = /\$schema=(.*)/.exec(readFileSync(`${cwd}/stubs/api.yaml`, 'utf8'));
  expect(existsSync(resolve(cwd, 'stubs', schema))).toBe(true);
  expect(run(cwd, 'init')).toMatchObject({ status: 1, stderr: expect.stringContaining('is there already') });

  const { url, printed, stop } = await serving(cwd);
  expect(await (await fetch(`${url}/todos?done=false`)).json()).toMatchObject([{ id: 2 }]);
  await fetch(`${url}/todo?token=hunter2`);
  await printed('stdout', '404 GET /todo?token=REDACTED');
  await printed('stdout', 'GET /todos: path: expected "/todos", got "/todo"');
  expect(await stop()).toBe(0);
});

test('a broken save is printed with its line, and the stubs stay up', async () => {
  const cwd = folderOf({ 'api.json': '{"stubs":[{"match":"/a","respond":{"text":"one"}}]}' });
  const { url, printed } = await serving(cwd, ['api.json']);
  folderOf({ 'api.json': '{"stubs":[{"match":"/a",\n"respond":{"txt":"two"}}]}' }, cwd);
  await printed(
    'stderr',
    'api.json:2:12: unknown key "txt": did you mean "text"?\nThe last valid stubs are still served.',
  );
  expect(await (await fetch(`${url}/a`)).text()).toBe('one');
});

test('serves a module that exports its own stubs, and stops though it left a timer and a request hangs', async () => {
  const entry = resolve(CLI, '../stub.js');
  const source = `import { createStubs } from '${entry}';
    const stubs = createStubs();
    stubs.add('/a', () => (console.log('asked'), { fault: 'hang' as const }));
    setInterval(() => {}, 1000);
    Promise.reject(new Error('stray'));
    export default stubs;`;
  const { url, printed, stop } = await serving(folderOf({ 'stubs/a.ts': source }));
  const hanging = fetch(`${url}/a`).catch(() => 'cut');
  await printed('stdout', 'asked');
  await printed('stderr', 'failed outside a request: Error: stray');
  expect([await stop('SIGTERM'), await hanging]).toEqual([0, 'cut']);
});

test('records, and replays once the real server is out of the picture', async () => {
  const upstream = await serve(({ url }) => ({ url }));
  const cwd = scratchFolder();
  for (const args of [['--proxy', upstream.url, '--record'], []]) {
    const { url, stop } = await serving(cwd, args);
    expect(await (await fetch(`${url}/a?b=1`)).json()).toEqual({ url: '/a?b=1' });
    expect(await stop()).toBe(0);
  }
  expect(upstream.seen).toHaveLength(1);
});

test.each([
  [{}, false],
  [{ FORCE_COLOR: '1' }, true],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('with %j there is colour: %s', async (env, isColoured) => {
  const { output } = await serving(folderOf({ 'stubs/a.yaml': '' }), [], env);
  expect(output.stdout.includes('\x1b[')).toBe(isColoured);
});

test.each([
  [['--version'], 0, `${version}\n`],
  [['stub', '--help'], 0, '--proxy URL'],
  [[], 2, 'Give a command'],
  [['stubs'], 2, 'did you mean "stub"?'],
  [['stub', '--prot', '1'], 2, 'did you mean --port?'],
  [['stub', '--port', 'x'], 2, '--port takes a whole number'],
  [['stub', '--port'], 2, 'argument missing'],
  [['stub', '--record'], 2, 'Recording needs a proxy'],
  [['stub'], 1, 'There is no file or folder "stubs". `stopline init` writes a starter.'],
  [['stub', 'bad.yaml'], 1, 'bad.yaml:1:1: expected a list, not 1'],
])('%j ends with %i', (args, status, words) => {
  const result = run(folderOf({ 'bad.yaml': 'stubs: 1' }), ...args);
  expect([result.status, status ? result.stderr : result.stdout]).toEqual([
    status,
    expect.stringContaining(words),
  ]);
});

test('says that the port is taken', async () => {
  const { port } = new URL((await serve()).url);
  expect(run(folderOf({ 'stubs/a.yaml': '' }), 'stub', '-p', port)).toMatchObject({
    status: 1,
    stderr: `Port ${port} is taken: pick another, or 0 for any\n`,
  });
});
