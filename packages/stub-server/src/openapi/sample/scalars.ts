import { textsLike } from './pattern.ts';
import type { Shape } from './shape.ts';

/** A schema that asks for a longer text gets this much. */
const MAX_LENGTH = 100_000;

/** A value for each common format. `n` counts from 0, for a list whose items must differ. */
const FORMATS: [RegExp, (n: number) => string][] = [
  [/^(iso-)?date-?time$/, (n) => `${day(n)}T14:15:22Z`],
  [/^date-time-local$/, (n) => `${day(n)}T14:15:22`],
  [/^(http-date|date-time-rfc(1123|-?2822))$/, (n) => new Date(`${day(n)}T14:15:22Z`).toUTCString()],
  [/^date$/, day],
  [/^(iso-)?time$/, (n) => `14:15:${10 + ((12 + n) % 50)}Z`],
  [/^(time-local|partial-time)$/, () => '14:15:22'],
  [/^duration$/, (n) => `P${n + 1}D`],
  [/^google-duration$/, (n) => `${n + 1}s`],
  [/^google-datetime$/, (n) => `${day(n)}T14:15:22Z`],
  [/^(idn-)?email$/, (n) => `user${n || ''}@example.com`],
  [/^(idn-)?hostname$/, (n) => `${n ? `host${n}.` : ''}example.com`],
  [/^ipv4$/, (n) => `192.168.0.${(n % 254) + 1}`],
  [/^ipv6$/, (n) => `2001:db8::${n + 1}`],
  [/^(uri|url|iri)$/, (n) => `http://example.com${n ? `/${n}` : ''}`],
  [/^(uri|iri)-?ref(erence)?$/, (n) => `../dictionary${n || ''}`],
  [/^uri-template$/, (n) => `http://example.com/{endpoint}${n || ''}`],
  [/^(uuid4?|guid)$/, (n) => `497f6eca-6276-4993-bfeb-${(0x53cbbbba6f08 + n).toString(16)}`],
  [/^json-pointer$/, (n) => `/json/pointer${n || ''}`],
  [/^json-pointer-uri-fragment$/, (n) => `#/json/pointer${n || ''}`],
  [/^relative-json-pointer$/, (n) => `${n + 1}/relative/json/pointer`],
  [/^regex$/, (n) => `^regex${n || ''}$`],
  [/^(byte|base64(url)?)$/, (n) => btoa(`string${n ? `${n}`.padStart(3, '0') : ''}`)],
  [/^password$/, (n) => `pa$$word${n || ''}`],
  [/^(u?int(8|16|32|64)|decimal|double|float|unix-time)$/, (n) => `${n}`],
];

function day(n: number): string {
  return new Date(Date.UTC(2019, 7, 24 + n)).toISOString().slice(0, 10);
}

/** Texts that may fit, the plainest first. */
export function* plainTexts(shape: Shape, n: number): Generator<string> {
  const [min, max] = [Math.min(shape.min('Length'), MAX_LENGTH), shape.max('Length')];
  for (const format of shape.all('format')) {
    const text = FORMATS.find(([name]) => name.test(format.toLowerCase()))?.[1](n);
    if (text)
      yield* [
        text,
        text.padStart(min, 'a'),
        text.padEnd(min, 'a'),
        text.replace('Z', '.000Z'),
        text.replace('Z', '+00:00'),
        text.replace('http', 'https'),
      ];
  }
  const word = `string${n || ''}`;
  const fitted = (text: string): string => text.padEnd(min, 'string').slice(-max || text.length + min);
  if (!shape.all('pattern').length || n === 0) yield n ? fitted(word) : word.padEnd(min, word).slice(0, max);
  for (const pattern of shape.all('pattern')) yield* textsLike(pattern, min, max, n * 7919);
}

/** Numbers that may fit: the one that is wanted, and then those near the bounds. */
export function* plainNumbers(shape: Shape, isInteger: boolean, wanted: number): Generator<number> {
  const lower = Math.max(...shape.all('minimum'), ...shape.all('exclusiveMinimum'));
  const upper = Math.min(...shape.all('maximum'), ...shape.all('exclusiveMaximum'));
  yield wanted;
  const steps = [
    ...shape.all('multipleOf'),
    shape.all('multipleOf').reduce((a, b) => a * b, 1),
    ...(isInteger ? [] : [0.1]),
  ];
  for (const step of steps) {
    const offset = Math.floor(wanted);
    const first =
      lower > wanted
        ? Math.ceil(lower / step) + offset
        : upper < wanted
          ? Math.floor(upper / step) - offset
          : Math.round(wanted / step);
    // Rounded, since three times 0.1 is not 0.3.
    for (const count of [0, 1, -1, 2, -2, -offset, offset])
      yield Number(((first + count) * step).toPrecision(15));
  }
  if (Number.isFinite(lower + upper)) yield* [(lower + upper) / 2, lower, upper];
}
