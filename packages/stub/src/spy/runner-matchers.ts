import type { RequestMatch } from '../match/request-match.ts';
import { type CallCount, JUDGE, type Verdict } from './verify.ts';

type Judged = { [JUDGE]?: (match?: RequestMatch, count?: CallCount) => Verdict } | null | undefined;

/** For `expect.extend` in Jest and the like. With vitest, import `stopline/vitest`, which also adds the types. */
export const stubMatchers = {
  toHaveReceived(
    subject: unknown,
    match?: RequestMatch | number,
    count?: CallCount,
  ): { pass: boolean; message(): string } {
    const judge = (subject as Judged)?.[JUDGE];
    const verdict = typeof match === 'number' ? judge?.(undefined, match) : judge?.(match, count);
    if (!verdict) throw new TypeError('toHaveReceived is for what createStubs() or stubs.add() gave');
    return { pass: verdict.pass, message: () => verdict.message(verdict.pass) };
  },
};
