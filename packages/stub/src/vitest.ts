import { expect } from 'vitest';
import type { RequestMatch } from './match/request-match.ts';
import { stubMatchers } from './spy/runner-matchers.ts';
import type { CallCount } from './spy/verify.ts';

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if this repeats vitest's own.
  interface Matchers<T = any> {
    /** Checks the calls that a set of stubs, or one stub, has received. By default there must be at least one. */
    toHaveReceived(match?: RequestMatch, count?: CallCount): T;
    /** Checks that exactly so many calls came. */
    toHaveReceived(count: number): T;
  }
}

expect.extend(stubMatchers);
