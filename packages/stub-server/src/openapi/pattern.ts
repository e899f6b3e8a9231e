import RandExp from 'randexp';
import type { Fields } from './references.ts';

const TRIES = 50;

/** A text that fits a schema's `pattern` and lengths, the same every time. The sampler's own knows few patterns. */
export function textFitting({ pattern, minLength = 0, maxLength = Infinity }: Fields): string | undefined {
  try {
    const expression = new RegExp(`${pattern}`);
    const generator = new RandExp(expression);
    let seed = 1;
    generator.randInt = (from, to) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return from + (seed % (Math.min(to - from, 1000) + 1));
    };
    generator.max = Math.max(8, Number(minLength) * 2);
    for (let tries = 0; tries < TRIES; tries++) {
      const text = generator.gen();
      if (text.length >= Number(minLength || 1) && text.length <= Number(maxLength) && expression.test(text))
        return text;
    }
  } catch {
    // The pattern is in another language's dialect, and the sampler's plain text has to do.
    return undefined;
  }
}
