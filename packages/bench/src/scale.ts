import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { createResponse } from 'stopline';
import { undiciTransport } from 'stopline/node';
import { stoplineManager } from './clients.ts';
import { Profile } from './workloads.ts';

/** The heap after each quarter of 200,000 requests that share one signal. */
export interface MemoryReport {
  heapMegabytes: number[];
  listeners: number;
  warnings: number;
}

async function collectGarbage(): Promise<void> {
  // Some objects are freed by finalizers, which run between collections.
  for (let pass = 0; pass < 3; pass++) await setImmediate(globalThis.gc?.());
}

async function memory(transport: string, baseUrl: string): Promise<MemoryReport> {
  const { api } = await stoplineManager(baseUrl, transport === 'undici' ? undiciTransport() : undefined);
  const { signal } = new AbortController();
  const heapMegabytes: number[] = [];
  let warnings = 0;
  process.on('warning', () => warnings++);

  for (let quarter = 0; quarter < 4; quarter++) {
    let left = 50_000;
    const lane = async (): Promise<void> => {
      while (left-- > 0) await api.decodable.get(Profile, '/profile', { signal });
    };
    await Promise.all(Array.from({ length: 32 }, lane));
    await collectGarbage();
    heapMegabytes.push(process.memoryUsage().heapUsed / 1e6);
  }
  return { heapMegabytes, listeners: getEventListeners(signal, 'abort').length, warnings };
}

/** Milliseconds from the reopening of the line until all who waited have their answer. */
async function release(count: number): Promise<number> {
  const { api, line } = await stoplineManager('https://api.example.com', async (request) =>
    createResponse(request),
  );
  const { promise: held, resolve: reopen } = deferred();
  line.stop(() => held);
  const all = Promise.all(Array.from({ length: count }, () => api.void.get('/')));
  await collectGarbage();
  const start = performance.now();
  reopen();
  await all;
  return performance.now() - start;
}

function deferred(): { promise: Promise<void>; resolve: () => void } {
  let resolve!: () => void;
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

const [job, subject = '', baseUrl = ''] = process.argv.slice(2);
// Compiling would otherwise count against the smaller number, and flatter the ratio.
if (job === 'release') for (let round = 0; round < 3; round++) await release(10_000);
process.send?.(job === 'release' ? await release(Number(subject)) : await memory(subject, baseUrl), () =>
  process.exit(),
);
