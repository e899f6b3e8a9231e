import { closest, distance } from 'fastest-levenshtein';

/** The known name that a wrong one most likely stands for, if any is close. */
export function closestName(name: string, known: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const near = known.find((other) => other.toLowerCase() === lower) ?? closest(lower, known);
  return near && distance(lower, near.toLowerCase()) <= Math.max(2, name.length / 3) ? near : undefined;
}

/** That name as the end of a sentence, or else all that there are. */
export function suggest(name: string, known: readonly string[]): string {
  const near = closestName(name, known);
  return near ? `did you mean "${near}"?` : `it takes ${known.join(', ')}`;
}

/** A key that is ignored would make a stub match too much, or answer with an empty 200. */
export function rejectUnknownKeys(object: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new TypeError(`${what} has no "${unknown}": ${suggest(unknown, known)}`);
}
