import { closest, distance } from 'fastest-levenshtein';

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
]);

/** The known name that a wrong one most likely stands for, if any is close. */
export function likelyName(wrong: string, known: readonly string[]): string | undefined {
  const lower = wrong.toLowerCase();
  const other = OTHER_NAMES.get(lower);
  if (other && known.includes(other)) return other;
  const best = closest(lower, known);
  return best && distance(lower, best.toLowerCase()) <= Math.max(2, lower.length / 3) ? best : undefined;
}

export function hintFor(wrong: string, known: readonly string[]): string {
  const name = likelyName(wrong, known);
  return name ? `did you mean "${name}"?` : `use one of ${known.join(', ')}`;
}
