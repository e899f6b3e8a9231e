import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    'runtime-browser': 'packages/core/src/runtime/browser.ts',
    'runtime-server': 'packages/core/src/runtime/server.ts',
    node: 'packages/node/src/index.ts',
    browser: 'packages/browser/src/index.ts',
    redis: 'packages/redis/src/index.ts',
    pino: 'packages/pino/src/index.ts',
    stub: 'packages/stub/src/index.ts',
    'stub-server': 'packages/stub-server/src/index.ts',
  },
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  deps: { neverBundle: [/^node:/, '#runtime'], onlyBundle: ['@standard-schema/spec'] },
  // Tasks are disposable. This spares users from adding the lib to their own tsconfig.
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
  checks: { pluginTimings: false },
  logLevel: 'warn',
});
