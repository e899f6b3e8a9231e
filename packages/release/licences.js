import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A plugin for the bundler: ships the licence of each package that was copied into the build. */
export function licences(names) {
  return {
    name: 'licences',
    generateBundle() {
      const ids = [...this.getModuleIds()].map((id) => id.replaceAll('\\', '/'));
      const texts = names.map((name) => {
        const part = `/node_modules/${name}/`;
        const id = ids.find((one) => one.includes(part));
        const folder = id ? id.slice(0, id.lastIndexOf(part) + part.length) : join('node_modules', name);
        const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
        return `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
      });
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENCES.txt', source: texts.join('\n\n') });
    },
  };
}
