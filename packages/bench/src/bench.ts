import type { ChildProcess } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { compareAdaptive, compareHits } from './cache.ts';
import { CLIENTS } from './clients.ts';
import { median, messageOf, start, TURN_MS, TURNS, WARM_UP_MS } from './harness.ts';
import type { MemoryReport } from './scale.ts';
import { compareStubServers } from './stubs/compare.ts';
import { checkTargets, type Rates, ratio } from './targets.ts';
import type { TransferReport } from './transfer.ts';
import { WORKLOADS } from './workloads.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, clients: { type: 'string', default: '' } },
});
const PARTS = [
  ...Object.keys(WORKLOADS),
  'memory',
  'users',
  'release',
  'stubs',
  'openapi',
  'transfer',
  'cache',
  'adaptive',
];
const parts = positionals.length ? positionals : PARTS;
const rounds = Number(values.rounds);
const names = Object.keys(CLIENTS).filter((name) => new RegExp(values.clients).test(name));
if (!(rounds >= 1) || parts.some((part) => !PARTS.includes(part))) {
  throw new Error(`Usage: npm run bench -- [${PARTS.join(' ')}] [--rounds N] [--clients PATTERN]`);
}

/** Each client's rate in each turn. Every round has fresh processes, and every turn starts with another client. */
async function takeTurns(part: string, url: string): Promise<Rates> {
  const rates = new Map(names.map((name) => [name, [] as number[]]));
  const run = (child: ChildProcess, ms: number): Promise<number> => {
    child.send(ms);
    return messageOf(child);
  };
  for (let round = 0; round < rounds; round++) {
    const clients = names.map((name) => ({ name, child: start('measure.ts', name, part, url) }));
    await Promise.all(clients.map(({ child }) => messageOf(child)));
    for (const { child } of clients) await run(child, WARM_UP_MS);
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { name, child } of clients) rates.get(name)?.push(await run(child, TURN_MS));
      clients.push(...clients.splice(0, 1));
    }
    for (const { child } of clients) child.disconnect();
  }
  return rates;
}

async function compareClients(part: string, url: string): Promise<void> {
  const rates = await takeTurns(part, url);
  const { title, inFlight } = WORKLOADS[part] as (typeof WORKLOADS)[string];
  console.log(`\n${title}, ${inFlight} in flight`);
  const rows = [...rates].map(([name, samples]) => [
    name,
    {
      'req/s': Math.round(median(samples)),
      ...(inFlight === 1 && { 'µs each': Math.round(1e6 / median(samples)) }),
      'undici transport ×': ratio(rates, 'stopline (undici)', name),
      'default transport ×': ratio(rates, 'stopline (default)', name),
    },
  ]);
  console.table(Object.fromEntries(rows));
  if ((part === 'get' || part === 'post') && !checkTargets(rates)) process.exitCode = 1;
}

async function checkMemory(url: string): Promise<void> {
  console.log('\nHeap after each 50,000 of 200,000 requests that share one AbortSignal');
  for (const transport of ['undici', 'default']) {
    const { heapMegabytes, listeners, warnings } = await messageOf<MemoryReport>(
      start('scale.ts', 'memory', transport, url),
    );
    console.log(
      `${transport}: ${heapMegabytes.map((heap) => heap.toFixed(1)).join(', ')} MB; ${listeners} listeners left; ${warnings} warnings`,
    );
  }
}

async function checkUsers(): Promise<void> {
  console.log('\nHeap of tokenRefreshByUser after 100, 30,100 and 60,100 users');
  for (const mode of ['store', 'cookie']) {
    const heaps = await messageOf<number[]>(start('users.ts', mode));
    console.log(`${mode}: ${heaps.map((heap) => heap.toFixed(1)).join(', ')} MB`);
  }
}

async function checkTransfers(url: string): Promise<void> {
  console.log('\nA transfer of 2 GB: the most that it adds to the resident memory, in any round');
  for (const transport of ['undici', 'default']) {
    for (const direction of ['download', 'upload', 'multipart']) {
      const reports: TransferReport[] = [];
      while (reports.length < rounds)
        reports.push(await messageOf(start('transfer.ts', direction, transport, url)));
      const most = Math.max(...reports.map(({ addedMegabytes }) => addedMegabytes));
      console.log(
        `${transport}, ${direction}: ${most.toFixed(0)} MB, in ${median(reports.map(({ seconds }) => seconds)).toFixed(1)} s`,
      );
    }
  }
}

async function checkOpenApi(): Promise<void> {
  const { measureOpenApi } = await import('./stubs/openapi.ts');
  if (await measureOpenApi()) return;
  console.log('MISSED: every document starts, and 99% of generated bodies are valid');
  process.exitCode = 1;
}

async function checkRelease(): Promise<void> {
  const times = { 10000: [] as number[], 100000: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const [count, samples] of Object.entries(times))
      samples.push(await messageOf(start('scale.ts', 'release', count)));
  }
  const [few = 0, many = 0] = Object.values(times).map(median);
  console.log(
    `\nReleasing the line: 10,000 in ${few.toFixed(0)} ms, 100,000 in ${many.toFixed(0)} ms (${(many / few).toFixed(1)}×)`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds} rounds`);
const server = start('server.ts');
try {
  const url = await messageOf<string>(server);
  for (const part of parts) {
    if (part === 'memory') await checkMemory(url);
    else if (part === 'users') await checkUsers();
    else if (part === 'release') await checkRelease();
    else if (part === 'stubs') await compareStubServers(rounds);
    else if (part === 'openapi') await checkOpenApi();
    else if (part === 'transfer') await checkTransfers(url);
    else if (part === 'cache') await compareHits(url, rounds);
    else if (part === 'adaptive') await compareAdaptive();
    else await compareClients(part, url);
  }
} finally {
  server.kill();
}
