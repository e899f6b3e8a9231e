import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serveStubs } from 'stopline/stub/server';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { folderOf } from '../../stub-server/test/set-up.ts';
import { ROOT } from './api-report.ts';

const EXAMPLE_API = join(import.meta.dirname, '../context/example-api.mjs');
const STUB_SERVER = 'http://127.0.0.1:4010';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

/** Each sample that is followed by what it prints, with the stub file of its page. */
const samples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)];
    const stubFile = blocks.find(([, language]) => language === 'yaml')?.[2] ?? '';
    return blocks.flatMap(([, language, code], index) => {
      const [, nextLanguage, output] = blocks[index + 1] ?? [];
      return language === 'ts' && code.startsWith('import') && nextLanguage === 'text'
        ? [[page, code, output, stubFile]]
        : [];
    });
  });

const withoutVaryingParts = (text) =>
  text.replace(/\d+ ms/g, 'N ms').replace(/called from .*main\.\w+:\d+:\d+.*/g, 'called from main');

test('most pages open with a sample that is run', () => {
  expect(new Set(samples.map(([page]) => page)).size).toBeGreaterThan(20);
});

test.each(samples)(
  'a sample of %s prints what the page says (%#)',
  { timeout: 30_000 },
  async (_, code, output, stubFile) => {
    const stubFolder = { 'stubs/api.yaml': stubFile };
    await using server = code.includes(STUB_SERVER)
      ? await serveStubs(join(folderOf(stubFolder), 'stubs'), { watch: false })
      : undefined;
    const program = ts.transpile(code.replace(STUB_SERVER, server?.url), {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ESNext,
    });
    const cwd = folderOf({ ...stubFolder, 'main.mjs': program });
    symlinkSync(join(import.meta.dirname, '../node_modules'), join(cwd, 'node_modules'));
    const preload = /example\.com/.test(code) ? ['--import', EXAMPLE_API] : [];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...preload, 'main.mjs'], {
      cwd,
      env: { NO_COLOR: '1' },
    });
    expect(withoutVaryingParts(stdout + stderr)).toBe(withoutVaryingParts(output));
  },
);
