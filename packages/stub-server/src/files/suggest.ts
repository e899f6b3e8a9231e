import { closestName } from '@stopline/stub/shared';

/** What other tools call a key, for those who come from them. */
const OTHER_NAMES = new Map([
  ['request', 'match'],
  ['response', 'respond'],
  ['responses', 'respond'],
  ['reply', 'respond'],
  ['body', 'json'],
  ['data', 'json'],
  ['code', 'status'],
  ['statuscode', 'status'],
  ['latency', 'delay'],
  ['routes', 'stubs'],
  ['items', 'seed'],
  ['id', 'idField'],
]);

/** The known name that a wrong one most likely stands for, if any is close. */
export function likelyName(wrong: string, known: readonly string[]): string | undefined {
  const other = OTHER_NAMES.get(wrong.toLowerCase());
  return other && known.includes(other) ? other : closestName(wrong, known);
}

export function hintFor(wrong: string, known: readonly string[]): string {
  const name = likelyName(wrong, known);
  return name ? `did you mean "${name}"?` : `use one of ${known.join(', ')}`;
}
