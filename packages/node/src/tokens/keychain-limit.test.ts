import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../core/test/system.ts';
import { keychainTokenStore } from '../index.ts';

const entries = vi.hoisted(() => new Map());

// The Windows Credential Manager's limit, and the words with which the keyring library reports it.
vi.mock('@napi-rs/keyring', () => ({
  AsyncEntry: class {
    constructor(
      _,
      readonly account,
    ) {}
    getPassword = async () => entries.get(this.account);
    deletePassword = async () => entries.delete(this.account);
    async setPassword(text) {
      if (text.length * 2 > 2560) throw new Error('Value is longer than the platform limit of 2560 chars');
      entries.set(this.account, text);
    }
  },
}));

test('splits only tokens that one entry cannot hold, and leaves no part behind', async () => {
  vi.stubEnv('HOME', scratchFolder());
  const open = () => keychainTokenStore({ service: 'test' });
  for (const size of [10, 3000, 1000, 10, 3000]) {
    const tokens = {
      accessToken: 'a'.repeat(size),
      idToken: '€'.repeat(size / 5),
      refreshToken: 'r'.repeat(size / 2),
    };
    await open().set(tokens);
    expect([await open().get(), entries.size > 1]).toEqual([tokens, size > 10]);
  }
  await open().clear();
  expect(entries.size).toBe(0);
});
