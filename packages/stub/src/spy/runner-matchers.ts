import type { RequestMatch } from '../match/request-match.ts';
import { type CallCount, CHECK_CALLS, type CheckResult } from './verify.ts';

type Checkable =
  { [CHECK_CALLS]?: (match?: RequestMatch, count?: CallCount) => CheckResult } | null | undefined;

/** For `expect.extend` in Jest and the like. With vitest, import `stopline/vitest`, which also adds the types. */
export const stubMatchers = {
  toHaveReceived(
    subject: unknown,
    match?: RequestMatch | number,
    count?: CallCount,
  ): { pass: boolean; message(): string } {
    const check = (subject as Checkable)?.[CHECK_CALLS];
    const result = typeof match === 'number' ? check?.(undefined, match) : check?.(match, count);
    if (!result) throw new TypeError('toHaveReceived takes the result of createStubs() or of stubs.add()');
    return { pass: result.pass, message: () => result.message(result.pass) };
  },
};
