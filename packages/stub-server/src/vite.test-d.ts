import type { PluginOption } from 'vite';
import { expectTypeOf, test } from 'vitest';
import { viteStubs } from './vite.ts';

test('Vite takes it as a plugin', () => {
  expectTypeOf(viteStubs()).toExtend<PluginOption>();
});
