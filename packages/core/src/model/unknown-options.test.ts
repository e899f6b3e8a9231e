import { expect, onTestFinished, test, vi } from 'vitest';
import { httpCache, memoryCacheStore } from '../../../cache/src/index.ts';
import * as stopline from '../index.ts';

const refresh = { store: stopline.memoryTokenStore(), refresh: () => null };

test.each([
  [
    () => stopline.retry({ retries: 3 }),
    'retry() has no option "retries", and ignores it. Did you mean "limit"?',
  ],
  [() => stopline.retry({ limt: 3 }), '"limit"?'],
  [() => stopline.retry({ maxRetryDelay: 3 }), '"maxDelay"?'],
  [() => stopline.retry({ jitter: true }), 'Its options are limit, methods,'],
  [() => stopline.curl({ reveel: true }), '"reveal"?'],
  [() => stopline.tokenRefresh({ ...refresh, onSignOut() {} }), '"onSignedOut"?'],
  [() => stopline.bearer('a', { Header: 'x' }), '"header"?'],
  [() => stopline.statusCode({ validateStatus() {} }), '"pass"?'],
  [() => stopline.throttle({ concurrency: 1, maxQueue: 1 }), '"maxWaiting"?'],
  [
    () => stopline.oauth2ClientCredentials({ tokenUrl: '/', clientId: 'a', clientSecret: 'b', scopes: [] }),
    '"scope"?',
  ],
  [() => httpCache({ store: memoryCacheStore(), maxAge: 1 }), '"ttl"?'],
])('a misspelt option warns once, and the plugin is made (%#)', (make, advice) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(make().id).toBe(make().id);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
});
