import { closest, distance } from 'fastest-levenshtein';

/** The name that was probably meant, as the end of a sentence, or else all that there are. */
export function suggest(name: string, known: readonly string[]): string {
  const near = known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const isNear = near && distance(name.toLowerCase(), near.toLowerCase()) <= Math.ceil(name.length / 3);
  return isNear ? `did you mean "${near}"?` : `it takes ${known.join(', ')}`;
}

/** A key that is ignored would make a stub match too much, or answer with an empty 200. */
export function refuseStrayKeys(object: object, known: readonly string[], what: string): void {
  const stray = Object.keys(object).find((key) => !known.includes(key));
  if (stray !== undefined) throw new TypeError(`${what} has no "${stray}": ${suggest(stray, known)}`);
}
