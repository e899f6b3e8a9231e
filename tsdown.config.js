import { defineConfig } from 'tsdown';
import { licences } from './packages/release/licences.js';

// These are copied into the build, since little of each is used, and as dependencies they would be a fifth of an install.
// openapi-sampler imports fast-xml-parser, which is therefore a dependency of ours.
const BUNDLED = [
  '@standard-schema/spec',
  '@noble/hashes',
  'lru-cache',
  'randexp',
  'ret',
  'drange',
  'openapi-sampler',
  'json-pointer',
  'foreach',
];

const library = {
  entry: {
    index: 'packages/core/src/index.ts',
    'runtime-browser': 'packages/core/src/runtime/browser.ts',
    'runtime-server': 'packages/core/src/runtime/server.ts',
    node: 'packages/node/src/index.ts',
    browser: 'packages/browser/src/index.ts',
    redis: 'packages/redis/src/index.ts',
    pino: 'packages/pino/src/index.ts',
    cache: 'packages/cache/src/index.ts',
    images: 'packages/images/src/index.ts',
    react: 'packages/images/src/react.ts',
    'surface-canvas': 'packages/images/src/surface/canvas.ts',
    'surface-sharp': 'packages/images/src/surface/sharp.ts',
    xml: 'packages/formats/src/xml.ts',
    graphql: 'packages/formats/src/graphql.ts',
    realtime: 'packages/realtime/src/index.ts',
    stub: 'packages/stub/src/index.ts',
    'stub-server': 'packages/stub-server/src/index.ts',
    vite: 'packages/stub-server/src/vite.ts',
    vitest: 'packages/stub/src/vitest.ts',
    cli: 'packages/stub-server/src/cli/main.ts',
  },
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  deps: { neverBundle: [/^node:/, /^#/], onlyBundle: BUNDLED },
  // What is copied in must run anywhere: lru-cache's default build imports `node:diagnostics_channel`.
  inputOptions: {
    resolve: { mainFields: ['module', 'main'], conditionNames: ['browser', 'import', 'default'] },
  },
  plugins: [licences(BUNDLED)],
  // Tasks are disposable. This spares users from adding the lib to their own tsconfig.
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
  checks: { pluginTimings: false },
  logLevel: 'warn',
  copy: 'packages/stub-server/stubs.schema.json',
};

const PAGE = 'packages/stub-server/src/inspector/page';

const inspector = {
  entry: { page: `${PAGE}/main.ts` },
  outDir: 'dist/inspector',
  platform: 'browser',
  target: 'es2022',
  dts: false,
  logLevel: 'warn',
  copy: [`${PAGE}/index.html`, `${PAGE}/page.css`],
};

export default defineConfig([library, inspector]);
