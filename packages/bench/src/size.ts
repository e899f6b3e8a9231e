import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What we aim for. `docs/performance.md` says how far off it is, and why. */
const TARGET_BYTES = 9_000;
/** What CI holds the bundle to. Lower it when the bundle shrinks. */
const CEILING_BYTES = 16_000;

/** Text that only code which must not be in this bundle has. */
const STRAYS = {
  pino: /pino/,
  undici: /undici/,
  'a Node module': /["']node:/,
  curl: /--data-raw/,
  retry: /retry-after/,
  jsonHeaders: /json-headers/,
  basic: /both strings/,
};

const { metafile, outputFiles } = await build({
  stdin: {
    contents: "export { bearer, createRequestManager, tokenRefresh } from 'stopline';",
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

// The entry, and all that it imports without being asked to.
const eager = new Set(['bundle/stdin.js']);
for (const path of eager) {
  for (const { kind, external, path: imported } of metafile.outputs[path]?.imports ?? []) {
    if (kind === 'import-statement' && !external) eager.add(imported);
  }
}
const texts = outputFiles.filter(({ path }) => eager.has(`bundle/${basename(path)}`)).map(({ text }) => text);
const gzipped = (text: string): number => gzipSync(text, { level: 9 }).length;
const size = gzipped(texts.join(''));
const apart = texts.reduce((sum, text) => sum + gzipped(text), 0);

console.log(
  `Browser bundle: ${size} bytes minified and gzipped (${apart} as ${texts.length} separate chunks)`,
);
console.log(
  `The ceiling is ${CEILING_BYTES}. The target of ${TARGET_BYTES} is ${size > TARGET_BYTES ? 'missed' : 'met'}.`,
);

const faults = Object.entries(STRAYS)
  .filter(([, pattern]) => outputFiles.some(({ text }) => pattern.test(text)))
  .map(([name]) => `it holds ${name}`);
if (!texts.length) faults.push('it is empty');
if (size > CEILING_BYTES) faults.push('it is over the ceiling');
if (faults.length) throw new Error(`The browser bundle is wrong: ${faults.join('; ')}`);
