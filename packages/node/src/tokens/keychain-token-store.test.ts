import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { findProgram } from '../../../core/test/system.ts';
import { inProcess, tokenStoreContract } from '../../../core/test/token-store-contract.ts';
import { keychainTokenStore } from '../index.ts';

const daemon = findProgram(
  ['gnome-keyring-daemon'],
  'GNOME_KEYRING_DAEMON',
  'The suite for keychainTokenStore',
  'run `apt-get install gnome-keyring`',
);

// The suite has a bus, a keyring and a home of its own, and never touches those of whoever runs it.
describe.runIf(daemon)('on the Secret Service', () => {
  const children = [];
  let home = '';

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'stopline-'));
    const address = `unix:path=${join(home, 'bus')}`;
    const policy =
      '<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>';
    writeFileSync(join(home, 'bus.conf'), `<busconfig><listen>${address}</listen>${policy}</busconfig>`);
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      XDG_RUNTIME_DIR: home,
      DBUS_SESSION_BUS_ADDRESS: address,
    };
    vi.stubEnv('HOME', home).stubEnv('DBUS_SESSION_BUS_ADDRESS', address);

    children.push(
      spawn('dbus-daemon', ['--config-file', join(home, 'bus.conf'), '--print-address'], { env }),
    );
    await once(children[0].stdout, 'data');
    children.push(spawn(daemon, ['--foreground', '--unlock', '--components=secrets'], { env }));
    children[1].stdin.end('password');
    await vi.waitFor(() => keychainTokenStore({ service: 'ready' }).set({ accessToken: 'a' }), {
      timeout: 15_000,
      interval: 300,
    });
  });

  afterAll(async () => {
    await Promise.all(children.map((child) => child.kill('SIGKILL') && once(child, 'exit')));
    rmSync(home, { recursive: true });
  });

  tokenStoreContract(
    inProcess(() => {
      const account = crypto.randomUUID();
      return () => keychainTokenStore({ service: 'stopline-test', account });
    }),
  );

  test('says so when the keychain is gone', async () => {
    const keyring = children.pop();
    keyring.kill('SIGKILL');
    await once(keyring, 'exit');
    await expect(keychainTokenStore({ service: 'ready' }).get()).rejects.toThrow(
      'the keychain entry ready/default cannot be reached',
    );
  });
});
