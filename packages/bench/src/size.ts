import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** For `stopline/tiny`. */
const MAX_BYTES = 20_000;

/** Text that only code which must not be in this bundle has. */
const STRAYS = {
  ky: /["']ky["']/,
  pino: /pino/,
  undici: /undici[."']/,
  'a Node module': /["']node:/,
  curl: /--data-raw/,
  retry: /shouldRetry/,
  jsonHeaders: /json-headers/,
  basic: /both strings/,
};

const threeExportsOf = (entry: string): string =>
  `export { bearer, createRequestManager, tokenRefresh } from '${entry}';`;

/** Bundles for the browser, and gives the chunks that load without being asked for. */
async function bundle(contents: string) {
  const { metafile, outputFiles } = await build({
    stdin: {
      contents,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    external: ['ky'],
    outdir: 'bundle',
    write: false,
    metafile: true,
  });
  const eager = new Set(['bundle/stdin.js']);
  for (const path of eager) {
    for (const { kind, external, path: imported } of metafile.outputs[path]?.imports ?? []) {
      if (kind === 'import-statement' && !external) eager.add(imported);
    }
  }
  return {
    outputFiles,
    imports: Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path)),
    texts: outputFiles.filter(({ path }) => eager.has(`bundle/${basename(path)}`)).map(({ text }) => text),
    inputs: [...eager].flatMap((path) => Object.entries(metafile.outputs[path]?.inputs ?? {})),
  };
}

const { outputFiles, texts } = await bundle(threeExportsOf('stopline/tiny'));
const gzipped = (text: string): number => gzipSync(text, { level: 9 }).length;
const size = gzipped(texts.join(''));
const apart = texts.reduce((sum, text) => sum + gzipped(text), 0);

console.log(
  `stopline/tiny: ${size} bytes minified and gzipped (${apart} as ${texts.length} separate chunks)`,
);
const full = await bundle(threeExportsOf('stopline'));
console.log(`The limit is ${MAX_BYTES}. stopline is ${gzipped(full.texts.join(''))} bytes, plus ky.`);

// The built package no longer tells which folder its code came from, so the profile is that of the source.
const profile: Record<string, number> = {};
for (const [path, { bytesInOutput }] of (await bundle(threeExportsOf('../../core/src/tiny.ts'))).inputs) {
  const folder = /core\/src\/(.+)\//.exec(path)?.[1];
  if (folder) profile[folder] = (profile[folder] ?? 0) + bytesInOutput;
}
console.log(
  'Minified bytes by folder:',
  Object.fromEntries(Object.entries(profile).sort(([, a], [, b]) => b - a)),
);

const faults = Object.entries(STRAYS)
  .filter(([, pattern]) => outputFiles.some(({ text }) => pattern.test(text)))
  .map(([name]) => `it holds ${name}`);
if (!texts.length) faults.push('it is empty');
if (size > MAX_BYTES) faults.push('it is over the limit');
for (const entry of ['browser', 'cache', 'graphql', 'images', 'otel', 'react', 'realtime', 'stub', 'xml']) {
  const { imports } = await bundle(`export * from 'stopline/${entry}';`);
  if (imports.includes('ky')) faults.push(`stopline/${entry} imports ky`);
}
if (faults.length) throw new Error(`The browser bundle is wrong: ${faults.join('; ')}`);
