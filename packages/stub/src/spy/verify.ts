import { redactUrl } from '@stopline/core';
import { rejectUnknownKeys } from '../keys.ts';
import { compileMatch, matchesRule, type Rule } from '../match/compile.ts';
import { describeDifferences, differencesOf, secretsOfRequest } from '../match/differences.ts';
import { labelOf } from '../match/label.ts';
import { pathsOf } from '../match/path.ts';
import type { RequestMatch } from '../match/request-match.ts';
import { createTrace } from '../match/value.ts';
import type { ReceivedRequest } from '../request.ts';
import type { CallLog } from './call-log.ts';

/** How many calls are expected: exactly so many, or within bounds. */
export type CallCount = number | { atLeast?: number; atMost?: number };

/** The outcome of a check, and the words for it either way. */
export interface CheckResult {
  pass: boolean;
  message(isNegated?: boolean): string;
}

/** Under this key, a set of stubs and a stub give a test runner's matcher their verdict. */
export const CHECK_CALLS = Symbol.for('stopline.judge');

const MAX_LISTED = 20;

export function matchingCalls(calls: readonly ReceivedRequest[], rules: Rule[]): ReceivedRequest[] {
  return calls.filter((call) => {
    const { params } = call;
    const fits = rules.some((rule) =>
      pathsOf(call).some((path) => {
        // A check may ask about the parameters that the call had for its stub.
        const trace = { ...createTrace(params), isStrict: true };
        if (!matchesRule(rule, call, path, trace)) return false;
        for (const [traits, value] of trace.captures) traits.capture?.(value, call);
        return true;
      }),
    );
    call.params = params;
    return fits;
  });
}

/** What a check is about: the calls of all stubs, or of one. */
export interface CheckedCalls {
  calls: ReceivedRequest[];
  /** How many more there were, which the log no longer holds. */
  droppedCount: number;
  name?: string;
}

export function checkCalls(
  log: CallLog,
  subject: CheckedCalls,
  match?: RequestMatch,
  count?: CallCount,
): CheckResult {
  const { least, most, words } = boundsOf(count);
  const rules = match === undefined ? undefined : compileMatch(match);
  const found = rules ? matchingCalls(subject.calls, rules) : subject.calls;
  const [low, high] = [
    found.length + (rules ? 0 : subject.droppedCount),
    found.length + subject.droppedCount,
  ];
  const pass = low >= least && high <= most;
  if (!pass && high >= least && low <= most) {
    throw new RangeError(
      `Cannot tell: the oldest ${subject.droppedCount} calls are no longer in the log. Raise maxCalls, or reset sooner.`,
    );
  }
  const what = [subject.name, match !== undefined && redactUrl(labelOf(match))]
    .filter(Boolean)
    .join(' with ');
  const lineOf = (call: ReceivedRequest): string => {
    const line = `  ${call.method} ${redactUrl(call.url.href, secretsOfRequest(call))}`;
    if (found.includes(call)) return `${line} (matches)`;
    if (!subject.calls.includes(call))
      return `${line} (${call.stub ? `went to ${call.stub}` : 'matched no stub'})`;
    const [fewest = []] = (rules ?? [])
      .map((rule) => differencesOf(rule, call))
      .sort((a, b) => a.length - b.length);
    const isRelated = !fewest.some(({ where }) => where === 'path');
    return [line, ...(isRelated ? describeDifferences(fewest, call) : [])].join('\n      ');
  };
  return {
    pass,
    message(isNegated) {
      const received = log.all.map(({ call }) => call);
      const earlier = Math.max(0, received.length - MAX_LISTED) + log.dropped;
      return [
        `Expected ${!isNegated ? words : count === undefined ? 'no calls' : `anything but ${words}`}${what && ` of ${what}`}, but ${low} came.`,
        received.length || earlier ? 'The calls that came:' : 'No call came at all.',
        ...(earlier ? [`  (${earlier} earlier ones)`] : []),
        ...received.slice(-MAX_LISTED).map(lineOf),
      ].join('\n');
    },
  };
}

function boundsOf(count: CallCount = { atLeast: 1 }): { least: number; most: number; words: string } {
  const bounds = typeof count === 'object' ? count : { atLeast: count, atMost: count };
  rejectUnknownKeys(bounds, ['atLeast', 'atMost'], 'a count');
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

export function assertPassed({ pass, message }: CheckResult): void {
  if (!pass) throw Object.assign(new Error(message()), { name: 'AssertionError' });
}
