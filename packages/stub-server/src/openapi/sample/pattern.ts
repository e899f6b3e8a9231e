import RandExp from 'randexp';
import { mapEscapes } from '../regular-expressions.ts';

/** Some members of each Unicode category, by its first letters, since the generator knows none. */
const CATEGORIES: [RegExp, string][] = [
  [/^Lu/, 'A-Z'],
  [/^(L|Alpha|ASCII|Script|sc)/, 'a-z'],
  [/^N/, '0-9'],
  [/^Z/, ' '],
  [/^P/, '.'],
  [/^S/, '+'],
  [/^M/, '\\u0301'],
  [/^C/, '\\u0001'],
];

const forGenerator = (pattern: string): string =>
  mapEscapes(pattern.replace(/\(\?<\w+>/g, '('), (sequence, isInClass) => {
    const [, sign, category] = /^\\([pP])\{(.*)\}$/.exec(sequence) ?? [];
    if (!category) return sequence;
    const members = CATEGORIES.find(([start]) => start.test(category))?.[1] ?? 'a-z';
    if (sign === 'P') return isInClass ? (members === 'a-z' ? '0-9' : 'a-z') : `[^${members}]`;
    return isInClass ? members : `[${members}]`;
  });

const TRIES_PER_SETTING = 12;
/** A pattern such as `(a{1000}){1000}` is given up on. */
const MAX_DRAWS = 200_000;

/** Texts that may fit a pattern and a length, the most readable first. The same seed gives the same ones. */
export function* textsLike(
  pattern: string,
  minLength: number,
  maxLength: number,
  seed: number,
): Generator<string> {
  let state = (seed % 2_147_483_646) + 1;
  let draws = 0;
  /** The most by which a repetition passes its minimum. The generator also draws characters this way. */
  let spread = 0;
  const repeats = [8, 2, minLength, 0, Math.ceil(minLength / 2), minLength * 2 + 20];
  try {
    const generator = new RandExp(forGenerator(pattern));
    generator.randInt = (from, to) => {
      if (++draws > MAX_DRAWS) throw new RangeError('the pattern asks for too long a text');
      state = (state * 48_271) % 2_147_483_647;
      return from + (state % (Math.min(to - from, spread) + 1));
    };
    for (const isPlain of [true, false]) {
      // What a dot or a negated class stands for.
      generator.defaultRange.subtract(0, 65_535);
      generator.defaultRange.add(isPlain ? 97 : 32, isPlain ? 122 : 126);
      for (const repeat of repeats) {
        generator.max = repeat;
        spread = Math.max(repeat, isPlain && repeat < 8 ? 3 : isPlain ? 25 : 100);
        for (let tries = 0; tries < TRIES_PER_SETTING; tries++) {
          const text = generator.gen();
          if (text) yield text;
          if (text.length > maxLength) yield text.slice(0, maxLength);
          if (text.length < minLength) yield text.padEnd(minLength, text.at(-1) ?? 'a');
        }
      }
    }
    yield '';
  } catch {
    // The generator cannot read this pattern, and plain text has to do.
  }
}
