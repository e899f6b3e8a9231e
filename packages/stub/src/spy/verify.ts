import { redactUrl } from '@stopline/core';
import { refuseStrayKeys } from '../keys.ts';
import { compile, passes, type Rule } from '../match/compile.ts';
import { differencesOf, inWords, secretsIn } from '../match/differences.ts';
import { labelOf } from '../match/label.ts';
import { pathsOf } from '../match/path.ts';
import type { RequestMatch } from '../match/request-match.ts';
import { newTrace } from '../match/value.ts';
import type { Received } from '../request.ts';
import type { CallLog } from './call-log.ts';

/** How many calls are expected: exactly so many, or within bounds. */
export type CallCount = number | { atLeast?: number; atMost?: number };

/** The outcome of a check, and the words for it either way. */
export interface Verdict {
  pass: boolean;
  message(isNegated?: boolean): string;
}

/** Under this key, a set of stubs and a stub give a test runner's matcher their verdict. */
export const JUDGE = Symbol.for('stopline.judge');

const MAX_LISTED = 20;

export function matching(calls: readonly Received[], rules: Rule[]): Received[] {
  return calls.filter((call) => {
    const { params } = call;
    const fits = rules.some((rule) =>
      pathsOf(call).some((path) => {
        // A check may ask about the parameters that the call had for its stub.
        const trace = { ...newTrace(params), isStrict: true };
        if (!passes(rule, call, path, trace)) return false;
        for (const [traits, value] of trace.captures) traits.capture?.(value, call);
        return true;
      }),
    );
    call.params = params;
    return fits;
  });
}

/** What a check is about: the calls of all stubs, or of one. */
export interface Subject {
  calls: Received[];
  /** How many more there were, which the log no longer holds. */
  lost: number;
  name?: string;
}

export function judge(log: CallLog, subject: Subject, match?: RequestMatch, count?: CallCount): Verdict {
  const { least, most, words } = boundsOf(count);
  const rules = match === undefined ? undefined : compile(match);
  const found = rules ? matching(subject.calls, rules) : subject.calls;
  const [low, high] = [found.length + (rules ? 0 : subject.lost), found.length + subject.lost];
  const pass = low >= least && high <= most;
  if (!pass && high >= least && low <= most) {
    throw new RangeError(
      `Cannot tell: the oldest ${subject.lost} calls are no longer held. Raise maxCalls, or reset sooner.`,
    );
  }
  const what = [subject.name, match !== undefined && redactUrl(labelOf(match))]
    .filter(Boolean)
    .join(' with ');
  const lineOf = (call: Received): string => {
    const line = `  ${call.method} ${redactUrl(call.url.href, secretsIn(call))}`;
    if (found.includes(call)) return `${line} (matches)`;
    if (!subject.calls.includes(call))
      return `${line} (${call.stub ? `went to ${call.stub}` : 'matched no stub'})`;
    const [fewest = []] = (rules ?? [])
      .map((rule) => differencesOf(rule, call))
      .sort((a, b) => a.length - b.length);
    const isRelated = !fewest.some(({ where }) => where === 'path');
    return [line, ...(isRelated ? inWords(fewest, call) : [])].join('\n      ');
  };
  return {
    pass,
    message(isNegated) {
      const came = log.all.map(({ call }) => call);
      const earlier = Math.max(0, came.length - MAX_LISTED) + log.dropped;
      return [
        `Expected ${!isNegated ? words : count === undefined ? 'no calls' : `anything but ${words}`}${what && ` of ${what}`}, but ${low} came.`,
        came.length || earlier ? 'The calls that came:' : 'No call came at all.',
        ...(earlier ? [`  (${earlier} earlier ones)`] : []),
        ...came.slice(-MAX_LISTED).map(lineOf),
      ].join('\n');
    },
  };
}

function boundsOf(count: CallCount = { atLeast: 1 }): { least: number; most: number; words: string } {
  const bounds = typeof count === 'object' ? count : { atLeast: count, atMost: count };
  refuseStrayKeys(bounds, ['atLeast', 'atMost'], 'a count');
  const given = [bounds.atLeast, bounds.atMost].filter((bound) => bound !== undefined);
  const { atLeast: least = 0, atMost: most = Infinity } = bounds;
  if (!given.length || given.some((bound) => !Number.isInteger(bound) || bound < 0) || least > most) {
    throw new TypeError('A count is a whole number, or has atLeast, atMost or both, in that order of size');
  }
  const range =
    least === most
      ? `exactly ${least}`
      : most === Infinity
        ? `at least ${least}`
        : least
          ? `${least} to ${most}`
          : `at most ${most}`;
  return { least, most, words: `${range} ${given.at(-1) === 1 ? 'call' : 'calls'}` };
}

export function insist({ pass, message }: Verdict): void {
  if (!pass) throw Object.assign(new Error(message()), { name: 'AssertionError' });
}
