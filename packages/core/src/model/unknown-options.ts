import { warnOfUnknownOption } from '../platform/variant.ts';

/** Each option of a plugin, with a pattern for what other libraries call it, if there is one. */
export type OptionNames<Options> = Record<keyof Options, 1 | RegExp>;

/** Only warns, since programs with a misspelt option run, and must go on running. */
export function warnOfUnknownOptions<Options extends object>(
  plugin: string,
  options: Options,
  known: OptionNames<NoInfer<Options>>,
): void {
  for (const name in options) if (!(name in known)) warnOfUnknownOption(plugin, name, known);
}
