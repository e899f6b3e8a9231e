import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type SharedTokenStore, sharedTokenStore } from '@stopline/core';
import { lockedByFiles } from './locked-backend.ts';

/** The options of `keychainTokenStore`. */
export interface KeychainTokenStoreOptions {
  /** The name of your program, as the keychain shows it. */
  service: string;
  /** `default` if left out. */
  account?: string;
}

/**
 * Keeps the tokens in the system's keychain: the macOS Keychain, the Windows Credential Manager, or the Secret
 * Service on Linux. It needs the package `@napi-rs/keyring`.
 *
 * @example
 * const store = keychainTokenStore({ service: 'my-cli', account: 'ada' });
 */
export function keychainTokenStore({
  service,
  account = 'default',
}: KeychainTokenStoreOptions): SharedTokenStore {
  if (!service) throw new TypeError('keychainTokenStore needs { service }');
  const place = `the keychain entry ${service}/${account}`;
  const id = createHash('sha256')
    .update(JSON.stringify([service, account]))
    .digest('hex')
    .slice(0, 32);

  async function withEntry<T>(use: (entry: import('@napi-rs/keyring').AsyncEntry) => Promise<T>): Promise<T> {
    const { AsyncEntry } = await import('@napi-rs/keyring').catch((cause: unknown) => {
      throw new Error('keychainTokenStore needs the package @napi-rs/keyring: npm install @napi-rs/keyring', {
        cause,
      });
    });
    try {
      // Left to itself it would fall back to the kernel's keyring, which forgets the tokens at a restart.
      return await use(new AsyncEntry(service, account, { linux: { store: 'secret-service' } }));
    } catch (cause) {
      throw new Error(`${place} cannot be reached: ${(cause as Error).message}`, { cause });
    }
  }

  return sharedTokenStore({
    place,
    ...lockedByFiles({
      read: () => withEntry(async (entry) => (await entry.getPassword()) ?? undefined),
      write: (text) =>
        withEntry(async (entry) => void (await (text ? entry.setPassword(text) : entry.deletePassword()))),
      // Not the temporary folder, which differs between a user's sessions and is open to other users.
      lockPath: async () => join(homedir(), '.cache', 'stopline', `keychain-${id}`),
    }),
  });
}
