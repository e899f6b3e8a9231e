import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../core/test/system.ts';
import { inProcess, tokenStoreContract } from '../../../core/test/token-store-contract.ts';
import { fileTokenStore } from '../index.ts';

function open(path) {
  const store = fileTokenStore(path);
  onTestFinished(store.close);
  return store;
}
function fileWith(content) {
  const path = join(scratchFolder(), 'tokens.json');
  writeFileSync(path, content, { mode: 0o644 });
  return path;
}

describe('the contract', () => {
  tokenStoreContract(
    inProcess(() => {
      const path = join(scratchFolder(), 'new', 'folder', 'tokens.json');
      return () => open(path);
    }),
  );
});

const TOKENS = { accessToken: 'é', refreshToken: 'r', expiresAt: 1 };
const FORMAT_1 = '{"version":1,"tokens":{"accessToken":"é","refreshToken":"r","expiresAt":1}}';

test('writes format 1 with mode 0600, and leaves nothing else behind', async () => {
  const path = fileWith('');
  await open(path).set(TOKENS);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([FORMAT_1, 0o600]);
  expect(readdirSync(join(path, '..'))).toEqual(['tokens.json']);
});

test('a reader never sees half a write', async () => {
  const path = fileWith(FORMAT_1);
  const store = open(path);
  let writing = true;
  const writes = Promise.all(
    Array.from({ length: 30 }, (_, n) => store.set({ accessToken: `${n}`.repeat(100_000) })),
  );
  writes.finally(() => (writing = false));
  while (writing) {
    expect(JSON.parse(readFileSync(path, 'utf8')).version).toBe(1);
    await new Promise(setImmediate);
  }
});

test.each([
  `\ufeff${FORMAT_1}\r\n`,
  Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le'),
  Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le').swap16(),
  Buffer.from(FORMAT_1, 'utf16le'),
])('reads a file as an editor saved it (%#)', async (content) => {
  expect(await open(fileWith(content)).get()).toEqual(TOKENS);
});

test.each([
  ['{"version":1,"tokens":{"accessToken":"HUSH', 'is corrupt: it is not valid JSON'],
  ['{"name":"some-package"}', 'is corrupt: it is not of the form'],
  ['{"version":1,"tokens":{"access_token":"HUSH"}}', 'is corrupt: accessToken must be a string'],
  ['{"version":2,"sessions":[]}', 'has format 2, which needs a newer Stopline'],
  [Buffer.from(FORMAT_1, 'latin1'), 'is corrupt: it is not valid utf-8'],
])('names the fault of %s, and never overwrites it', async (content, fault) => {
  const path = fileWith(content);
  const store = open(path);
  for (const use of [() => store.get(), () => store.set(TOKENS), () => store.clear()]) {
    const { message } = await use().catch((error) => error);
    expect(message).toContain(`the token file ${path} ${fault}`);
    expect(message).not.toContain('HUSH');
  }
  expect(readFileSync(path)).toEqual(Buffer.from(content));
  writeFileSync(path, FORMAT_1);
  await vi.waitFor(async () => expect(await store.get()).toEqual(TOKENS));
});

test('goes on seeing changes after its folder was deleted and made again', async () => {
  const path = join(scratchFolder(), 'config', 'tokens.json');
  await open(path).set(TOKENS);
  const store = open(path);
  const sees = (tokens) => vi.waitFor(async () => expect(await store.get()).toEqual(tokens), 10_000);
  await sees(TOKENS);
  rmSync(join(path, '..'), { recursive: true });
  await sees(undefined);
  await open(path).set(TOKENS);
  await store.reload();
  await open(path).clear();
  await sees(undefined);
});

test('writes through a link, also after a sign-out', async () => {
  const [path, link] = [fileWith(FORMAT_1), join(scratchFolder(), 'link.json')];
  symlinkSync(path, link);
  await open(link).clear();
  await open(link).set({ accessToken: 'new' });
  expect([lstatSync(link).isSymbolicLink(), await open(path).get()]).toEqual([true, { accessToken: 'new' }]);
});

test('takes the lock of a holder elsewhere that has gone silent, and not that of a slow one here', async () => {
  const [abandoned, busy] = [fileWith(FORMAT_1), fileWith(FORMAT_1)];
  mkdirSync(`${abandoned}.lock`);
  writeFileSync(`${abandoned}.lock/another-machine_1_a`, '');
  const events = [];
  let waiting = Promise.resolve();
  await open(busy).lock(async () => {
    waiting = open(busy).lock(async () => events.push('next holder'));
    await open(abandoned).lock(() => new Promise((resolve) => setTimeout(resolve, 1500)));
    events.push('slow holder');
  });
  await waiting;
  expect(events).toEqual(['slow holder', 'next holder']);
});

test('a holder whose lock was taken cannot write', async () => {
  const path = fileWith(FORMAT_1);
  const replacing = open(path).lock((locked) => {
    rmSync(`${path}.lock`, { recursive: true });
    return locked.replace(TOKENS, { accessToken: 'stale' });
  });
  await expect(replacing).rejects.toThrow('was lost');
  expect(readFileSync(path, 'utf8')).toBe(FORMAT_1);
});
