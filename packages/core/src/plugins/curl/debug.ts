import type { Plugin } from '../../chain/plugin.ts';

/** The plugins that `STOPLINE_DEBUG` asks for. They load on first use, so that no bundle carries them unasked. */
export function debugPlugins(): Plugin[] {
  try {
    if (!/\bcurl\b/i.test(process.env.STOPLINE_DEBUG ?? '')) return [];
  } catch {
    // A browser has no `process`, and Deno may not allow reading it.
    return [];
  }
  let loading: Promise<void> | undefined;
  const plugin: Plugin = {
    id: 'curl',
    prepare() {
      loading ??= import('./curl.ts').then(({ curl }) => void Object.assign(plugin, curl()));
      return loading;
    },
  };
  return [plugin];
}
