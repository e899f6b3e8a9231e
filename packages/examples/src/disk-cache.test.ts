import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { fileCacheStore } from 'stopline/node';
import { expect, test } from 'vitest';
import { serve } from '../../core/test/servers.ts';
import { scratchFolder } from '../../core/test/system.ts';

const run = promisify(execFile);
const options = { cwd: import.meta.dirname };
const node = (program) => [
  '--input-type=module',
  '-e',
  `import { fileCacheStore } from 'stopline/node'; ${program}`,
];

/** Writes entries whose every byte is their meta, and fails on reading one that is not so. */
const worker = (folder, rounds, capacity) =>
  node(`
    const store = fileCacheStore(${JSON.stringify(folder)}, { capacity: ${capacity} });
    let hits = 0;
    for (let n = 0; n < ${rounds}; n++) {
      await store.put('key' + (n % 10), { meta: n % 256, body: Buffer.alloc(300_000, n) });
      const entry = await store.get('key' + ((n * 7) % 10));
      if (entry && !Buffer.alloc(300_000, entry.meta).equals(entry.body)) throw new Error('torn');
      if (entry && ++hits === 5) console.log('hits');
    }`);

test('two processes share the disk store, which keeps to its capacity', async () => {
  const folder = scratchFolder();
  const results = await Promise.all(
    [1, 2].map(() => run(process.execPath, worker(folder, 300, 2_000_000), options)),
  );
  expect(results.map(({ stdout }) => stdout)).toEqual(['hits\n', 'hits\n']);
  expect((await fileCacheStore(folder).size()).bytes).toBeLessThanOrEqual(2_000_000);
});

test('a kill in mid-write leaves every entry whole', async () => {
  const folder = scratchFolder();
  const drafts = () =>
    readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.tmp')).length;
  // Until a kill has really come during a write.
  for (let tries = 0; !drafts() && tries < 30; tries++) {
    const child = execFile(process.execPath, worker(folder, 1e5, 1e9), options);
    await once(child.stdout, 'data');
    await new Promise((resolve) => setTimeout(resolve, 30 + tries));
    child.kill('SIGKILL');
    await once(child, 'exit');
  }
  const store = fileCacheStore(folder);
  const entries = await Promise.all(
    Array.from({ length: (await store.size()).entries }, (_, n) => store.get(`key${n}`)),
  );
  expect([drafts(), entries.length > 4]).toEqual([1, true]);
  for (const { meta, body } of entries) expect(Buffer.alloc(300_000, meta).equals(body)).toBe(true);
});

test('a disk that takes no more fails no request', async () => {
  const { url } = await serve((_, response) =>
    response.setHeader('cache-control', 'max-age=60').end('x'.repeat(100_000)),
  );
  const folder = scratchFolder();
  const program = node(`
    import { createRequestManager } from 'stopline';
    import { httpCache } from 'stopline/cache';
    const api = createRequestManager({ plugins: [httpCache({ store: fileCacheStore(${JSON.stringify(folder)}) })] });
    for (const _ of [1, 2]) console.log((await api.text.get('${url}')).length);`);
  const { stdout, stderr } = await run(
    'sh',
    ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, ...program],
    options,
  );
  expect([stdout, stderr]).toEqual([
    '100000\n100000\n',
    expect.stringMatching(/^stopline: the cache store "disk" failed, .*EFBIG.*\n$/),
  ]);
  expect(readdirSync(folder, { recursive: true })).toHaveLength(1);
});
