import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STORE_CASES } from '../../../core/test/cache-store-contract.ts';
import { scratchFolder } from '../../../core/test/system.ts';
import { fileCacheStore } from '../index.ts';

test.each(Object.entries(STORE_CASES))('the disk store %s', async (_, run) => {
  const folder = `${scratchFolder()}/new`;
  const [seen, expected] = await run((options) => fileCacheStore(folder, options));
  expect(seen).toEqual(expected);
});

async function withEntry() {
  const folder = scratchFolder();
  const store = fileCacheStore(folder);
  await store.put('a', { meta: { n: 1 }, body: Buffer.from('body') });
  await store.size();
  return { folder, store, file: `${folder}/${readdirSync(folder, { recursive: true })[1]}` };
}

test('a file that is cut anywhere, or has any byte changed, is a miss', async () => {
  const { store, file } = await withEntry();
  const whole = readFileSync(file);
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [
      whole.subarray(0, at),
      whole.map((byte, other) => (other === at ? byte ^ 1 : byte)),
    ]) {
      writeFileSync(file, damaged);
      expect(await store.get('a')).toBeUndefined();
    }
  }
  writeFileSync(file, whole);
  expect([(await store.get('a')).meta, statSync(file).mode & 0o077]).toEqual([{ n: 1 }, 0]);
});

test("it removes what a dead process left, and none of the folder's other files", async () => {
  const { folder, file } = await withEntry();
  const [draft, others] = [`${file}.${crypto.randomUUID()}.tmp`, [`${folder}/notes.txt`, `${file}.bak`]];
  for (const path of [draft, ...others]) writeFileSync(path, 'x');
  utimesSync(draft, 0, 0);
  const store = fileCacheStore(folder);
  await store.put('b', { meta: 1, body: new Uint8Array() });
  await store.clear();
  expect([file, draft, ...others].map((path) => existsSync(path))).toEqual([false, false, true, true]);
});
