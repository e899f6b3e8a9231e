import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadStubs } from 'stopline/stub/server';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { folderOf } from '../../stub-server/test/set-up.ts';
import { ROOT, readApi } from './api-report.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const SOURCES = readdirSync(join(ROOT, 'packages'))
  .filter((name) => !/bench|examples|release|runtimes/.test(name))
  .flatMap((name) =>
    readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
      .filter((file) => /(?<!test|test-d)\.ts$/.test(file))
      .map((file) => `packages/${name}/src/${file}`),
  );

const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
const examplesOf = (file) =>
  [...read(file).matchAll(/@example\n(.*?)\n *\*\//gs)].map(([, code]) => code.replace(/^ *\* ?/gm, ''));

/** One module of a page's samples. Each stands in the scope of the one before, and so can use what that declared. */
function toModule(samples, homes) {
  // One import for each name, since a page may have several whole programs that import the same.
  const byName = new Map();
  for (const line of samples.flatMap((code) => code.match(/^import .*?;/gms) ?? [])) {
    const [, keyword, names, from] = /^(import(?: type)?) \{(.*)\} (from .*)/s.exec(line) ?? [];
    if (!names) byName.set(line, line);
    for (const name of names?.split(',') ?? [])
      byName.set(name.trim(), `${keyword} { ${name.trim()} } ${from}`);
  }
  const imports = [...byName.values()];
  const bodies = samples.map((code) =>
    code
      .replace(/^import .*?;/gms, '')
      .replace(/^export default /m, 'const main = ')
      .replace(/^export /gm, ''),
  );
  const isMissing = (name) =>
    new RegExp(`\\b${name}\\b`).test(bodies.join()) &&
    !new RegExp(`\\b${name}\\b(?!.*')|\\b${name}\\b.* from `, 's').test(
      imports.map((line) => line.replace(/'.*'/, "''")).join('\n'),
    );
  const implied = [...homes]
    .filter(([name]) => name !== 'Tokens' && isMissing(name))
    .map(([name, entry]) => `import { ${name} } from '${entry}';`);
  if (isMissing('v')) implied.push("import * as v from 'valibot';");
  return `${[...new Set(imports), ...implied].join('\n')}\nexport {};\n${bodies.map((code) => `{\n${code}`).join('\n')}\n${'}'.repeat(bodies.length)}`;
}

test('every sample in the docs and the doc comments compiles', { timeout: 120_000 }, () => {
  const { homes } = readApi();
  const samples = [
    ...PAGES.map((page) => [page, blocksOf(page, 'tsx?')]),
    ...SOURCES.map((file) => [file, examplesOf(file)]),
  ].filter(([, codes]) => codes.length);
  const files = new Map(
    samples.map(([source, codes]) => [
      join(import.meta.dirname, `${source.replaceAll('/', '_')}.tsx`),
      toModule(codes, homes),
    ]),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram(
    [
      ...files.keys(),
      ...['samples', 'packages'].map((name) => join(import.meta.dirname, `../context/${name}.d.ts`)),
    ],
    options,
    host,
  );

  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${file?.fileName.split('/').at(-1)}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200)} In: ${line?.trim()}`;
  });
  expect([faults, files.size > 40]).toEqual([[], true]);
});

test.each(PAGES.flatMap((page) => blocksOf(page, 'yaml').map((code) => [page, code])))(
  'the stub file in %s loads',
  async (_, code) => {
    expect((await loadStubs(folderOf({ 'a.yaml': code }))).names).not.toEqual([]);
  },
);

test('every link leads to a page and a heading, and the README lists every page', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : [`${page} ${link}`];
    }),
  );
  expect([broken, PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))]).toEqual([
    [],
    [],
  ]);
});
