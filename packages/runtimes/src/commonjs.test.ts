import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exports } from '../../../package.json';
import { linkedProject, ROOT, run } from '../test/app.ts';

const project = linkedProject(['react', 'vitest', '@opentelemetry/api', '@types/node', '@types/react']);
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `stopline${path.slice(1)}`);
const node = (...args) => run(project, 'node', args);

test('two copies in one process have one line, in the order of the calls, and know the errors of each other', async () => {
  expect(JSON.parse(await node('--no-experimental-require-module', 'both-formats.mjs'))).toEqual({
    copies: 2,
    refreshes: 1,
    replayed: [0, 1, 2, 3, 4, 5],
    errors: Array(2).fill(['status', true, true, true]),
    dropped: ['two', 'two'],
  });
});

test('where Node can require an ES module, there is one copy', async () => {
  expect(JSON.parse(await node('both-formats.mjs')).copies).toBe(1);
});

test('the CommonJS build has the exports of the ES modules', async () => {
  const names = JSON.stringify(ENTRIES.filter((name) => name !== 'stopline/vitest'));
  const list = (load) =>
    `for (const name of ${names}) console.log(name, Object.keys(${load}(name)).sort().join())`;
  const imported = await node('--input-type=module', '-e', list('await import'));
  expect(imported).toContain('stopline/tiny BodyCollector,');
  expect(await node('--no-experimental-require-module', '--input-type=commonjs', '-e', list('require'))).toBe(
    imported,
  );
});

const PROGRAM = `
${ENTRIES.map((name, at) => `import * as entry${at} from '${name}';`).join('\n')}
import { createRequestManager, type Plugin } from 'stopline';
import { undiciTransport } from 'stopline/node';

export const entries = [${ENTRIES.map((_, at) => `entry${at}`)}].length;
export const plugin: Plugin = { id: 'a', prepare: ({ headers }) => headers.set('a', 'b') };
export const result = createRequestManager({ transport: undiciTransport() }).text.get('/').result();
// @ts-expect-error: the types are there, and are not any
createRequestManager({ baseUrl: 1 });
`;

test.each([
  ['node10', 'commonjs', ['main.cts']],
  ['node16', 'node16', ['main.cts', 'mixed.mts']],
  ['bundler', 'preserve', ['main.cts', 'mixed.mts']],
])('every entry has its types under moduleResolution %s', async (resolution, module, files) => {
  writeFileSync(join(project, 'main.cts'), PROGRAM);
  writeFileSync(
    join(project, 'mixed.mts'),
    "import { createRequestManager } from 'stopline'; import { plugin } from './main.cjs'; createRequestManager({ plugins: [plugin] });",
  );
  const options = [
    '--strict',
    '--skipLibCheck',
    '--declaration',
    '--outDir',
    'out',
    '--target',
    'es2022',
    '--types',
    'node',
  ];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(await node(tsc, ...options, '--module', module, '--moduleResolution', resolution, ...files)).toBe(
    '',
  );
});
