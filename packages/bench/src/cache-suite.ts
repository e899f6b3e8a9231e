// Runs the suite of cache-tests.fyi, by Mark Nottingham, as a browser would, and then in Chromium itself.
// Usage: npm install --prefix DIR http-cache-tests@0.4.5, then npx tsx packages/bench/src/cache-suite.ts DIR
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { createRequestManager } from 'stopline';
import { httpCache, memoryCacheStore } from 'stopline/cache';

interface Test {
  id: string;
  kind?: string;
  depends_on?: string[];
}
type Results = Record<string, true | string[]>;

const suite = join(process.argv[2] ?? '.', 'node_modules/http-cache-tests');
const load = (path: string) => import(join(suite, path));
const handlers = Object.fromEntries(
  await Promise.all(
    ['config', 'test', 'state'].map(async (name) => [
      name,
      (await load(`server/handle-${name}.mjs`)).default,
    ]),
  ),
);
const server = createServer((request, response) => {
  const [, name = '', ...rest] = new URL(request.url ?? '', 'http://localhost').pathname.split('/');
  if (handlers[name]) handlers[name](rest, request, response);
  else if (!rest.at(-1)?.endsWith('.mjs')) response.end();
  else response.setHeader('content-type', 'text/javascript').end(readFileSync(join(suite, name, ...rest)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const groups: { tests: Test[] }[] = (await load('tests/index.mjs')).default;
const { runTests, getResults } = await load('client/runner.mjs');
const api = createRequestManager({ plugins: [httpCache({ store: memoryCacheStore() })] });
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
await runTests(groups, api.fetch, true, url, 25);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage();
await page.goto(url);

const ours: Results = getResults();
const chrome: Results = await page.evaluate(`(async () => {
  const [{ default: groups }, runner] = await Promise.all([import('/tests/index.mjs'), import('/client/runner.mjs')]);
  await runner.runTests(groups, (...all) => fetch(...all), true, '', 25);
  return runner.getResults();
})()`);
await browser.close();
for (const kind of ['required', 'optimal']) {
  const tests = groups
    .flatMap((group) => group.tests)
    .filter((test) => (test.kind ?? 'required') === kind && test.id in ours && test.id in chrome);
  const passed = (results: Results): number => tests.filter(({ id }) => results[id] === true).length;
  console.log(
    `\n${kind}: Stopline passes ${passed(ours)} of ${tests.length}, and Chromium ${browser.version()} ${passed(chrome)}`,
  );
  for (const { id } of tests)
    if (ours[id] !== true) console.log(`  ${id}${chrome[id] === true ? '' : ' (Chromium too)'}: ${ours[id]}`);
}
process.exit();
