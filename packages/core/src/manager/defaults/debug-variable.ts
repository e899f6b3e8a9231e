import type { Plugin } from '../../model/plugin.ts';
import { readEnvironment } from '../../platform/environment.ts';
import { warnOnce } from '../../platform/warnings.ts';
import { type CurlOptions, curl } from '../../plugins/curl/curl.ts';

const OFF = /^(0|false|no|off)$/;
const ON = /^(1|true|yes|on|curl|\*)$/;
const SETTINGS = new Map<string, CurlOptions>([
  ['verbose', { verbose: true }],
  ['failures', { failuresOnly: true }],
  ['powershell', { shell: 'powershell' }],
]);

/** One plugin for all managers, so that a line which they share is logged once. */
let latest: { value: string; plugins: Plugin[] } = { value: '', plugins: [] };

/** The plugins that `STOPLINE_DEBUG` asks for. */
export function debugPlugins(): Plugin[] {
  const value = readEnvironment('STOPLINE_DEBUG') ?? '';
  if (value !== latest.value) latest = { value, plugins: pluginsFor(value) };
  return latest.plugins;
}

function pluginsFor(value: string): Plugin[] {
  let options: CurlOptions | undefined;
  for (const word of value.toLowerCase().match(/[\w*]+/g) ?? []) {
    if (ON.test(word) || SETTINGS.has(word)) options = { ...options, ...SETTINGS.get(word) };
    else if (!OFF.test(word)) {
      const valid = `1 or curl for the curl log, or any of ${[...SETTINGS.keys()].join(', ')}, joined by commas`;
      warnOnce(`STOPLINE_DEBUG has the unknown value "${word}". Use ${valid}.`);
    }
  }
  return options ? [curl(options)] : [];
}
