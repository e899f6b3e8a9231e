import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRequestManager } from 'stopline';
import { download, openFile, undiciTransport } from 'stopline/node';
import { HUGE_BYTES, TOKEN } from './workloads.ts';

export interface TransferReport {
  addedMegabytes: number;
  seconds: number;
}

const [direction, transport, baseUrl] = process.argv.slice(2);
const api = createRequestManager({
  baseUrl,
  headers: { authorization: `Bearer ${TOKEN}` },
  transport: transport === 'undici' ? undiciTransport() : undefined,
});
const folder = mkdtempSync(join(tmpdir(), 'stopline-bench-'));
const file = join(folder, 'huge');

/** Gives the bytes that arrived. */
async function transfer(): Promise<number> {
  if (direction === 'download') return (await download(api, '/huge', file)).size;
  writeFileSync(file, '');
  truncateSync(file, HUGE_BYTES);
  const body = await openFile(file);
  return Number(await api.text.post('/count', direction === 'upload' ? { body } : { multipart: { body } }));
}

try {
  // So that the client's own code, and its compiled parser, are not counted as the transfer's.
  await api.void.get('/profile');
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  let peak = before;
  setInterval(() => {
    peak = Math.max(peak, process.memoryUsage.rss());
  }, 5).unref();
  if (!((await transfer()) >= HUGE_BYTES)) throw new Error('Bytes are missing');
  process.send?.({
    addedMegabytes: (peak - before) / 1e6,
    seconds: (performance.now() - start) / 1000,
  } satisfies TransferReport);
} finally {
  rmSync(folder, { recursive: true });
  process.disconnect();
}
