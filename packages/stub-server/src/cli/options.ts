import { type ParseArgsConfig, parseArgs } from 'node:util';
import { likelyName } from '../files/suggest.ts';

/** A command line that cannot be followed. The exit code is 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

/** Parses the options of a command that takes at most one path. */
export function parseOptions<O extends Options>(
  args: string[],
  options: O,
): { values: Parsed<O>['values']; path: string | undefined } {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const meant = token.name.length > 1 && likelyName(token.name, Object.keys(options));
    throw new UsageError(`There is no option ${token.rawName}${meant ? `: did you mean --${meant}?` : '.'}`);
  }
  let parsed: Parsed<O>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  if (parsed.positionals.length > 1)
    throw new UsageError(`Give one file or folder, not ${parsed.positionals.join(' and ')}.`);
  return { values: parsed.values, path: parsed.positionals[0] };
}

export function wholeNumber(option: string, text: string | undefined, max: number): number | undefined {
  if (text === undefined) return;
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new UsageError(`${option} takes a whole number from 0 to ${max}, not "${text}".`);
}
