import { memoryTokenStore, tokenRefreshByUser } from '@stopline/core';
import { expect, test } from 'vitest';
import { setUp } from '../../test/set-up.ts';

test.each([
  ['by their tokens', undefined],
  ['by their ids', ({ context }) => context.user],
])('the users of tokenRefreshByUser are kept apart %s', async (_, user) => {
  const auth = tokenRefreshByUser({
    user: ({ context }) => context.user,
    store: (name) => memoryTokenStore({ accessToken: `token-of-${name}` }),
    refresh: () => null,
  });
  const { get } = setUp('public, max-age=60', { plugins: [auth], user });
  const seen = [];
  for (const name of ['ada', 'bob', undefined, 'ada', 'bob', undefined])
    seen.push(await get({ context: { user: name } }));
  expect(seen).toEqual(['1 miss', '2 miss', '3 miss', '1 hit', '2 hit', '3 hit']);
});
