import { type ChildProcess, fork } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CLIENTS } from './clients.ts';
import type { MemoryReport } from './scale.ts';
import { WORKLOADS } from './workloads.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, clients: { type: 'string', default: '' } },
});
const PARTS = [...Object.keys(WORKLOADS), 'memory', 'release'];
const parts = positionals.length ? positionals : PARTS;
const rounds = Number(values.rounds);
const names = Object.keys(CLIENTS).filter((name) => new RegExp(values.clients).test(name));
if (!(rounds >= 1) || parts.some((part) => !PARTS.includes(part))) {
  throw new Error(`Usage: npm run bench -- [${PARTS.join(' ')}] [--rounds N] [--clients PATTERN]`);
}

// A proxy would be measured in place of the server.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(https?|all)_proxy$/i.test(name)),
);
const start = (script: string, ...args: string[]): ChildProcess =>
  fork(new URL(script, import.meta.url), args, { env, execArgv: [...process.execArgv, '--expose-gc'] });

function messageOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    child
      .once('message', resolve as never)
      .once('close', (code) => reject(new Error(`A child process ended with ${code}`)));
  });
}

const median = (samples: number[]): number => {
  const sorted = samples.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
};

/** Measures each subject once a round, starting with another each time, so that drift hits all alike. */
async function interleaved(
  subjects: string[],
  measure: (subject: string) => Promise<number>,
): Promise<Map<string, number[]>> {
  const samples = new Map(subjects.map((subject) => [subject, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % subjects.length;
    for (const subject of [...subjects.slice(first), ...subjects.slice(0, first)])
      samples.get(subject)?.push(await measure(subject));
  }
  return samples;
}

async function compareClients(part: string, url: string): Promise<void> {
  const samples = await interleaved(names, (name) => messageOf(start('measure.ts', name, part, url)));
  const rate = (name: string): number => median(samples.get(name) ?? []);
  const { title, inFlight } = WORKLOADS[part] as (typeof WORKLOADS)[string];
  console.log(`\n${title}, ${inFlight} in flight`);
  const rows = [...samples].map(([name, rates]) => [
    name,
    {
      'req/s': Math.round(rate(name)),
      range: `${Math.round(Math.min(...rates))}–${Math.round(Math.max(...rates))}`,
      ...(inFlight === 1 && { 'µs each': Math.round(1e6 / rate(name)) }),
      'undici transport ×': Number((rate('stopline (undici)') / rate(name)).toFixed(2)),
      'default transport ×': Number((rate('stopline (default)') / rate(name)).toFixed(2)),
    },
  ]);
  console.table(Object.fromEntries(rows));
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

async function checkRelease(): Promise<void> {
  const samples = await interleaved(['10000', '100000'], (count) =>
    messageOf(start('scale.ts', 'release', count)),
  );
  const [few = 0, many = 0] = [...samples.values()].map(median);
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
    else if (part === 'release') await checkRelease();
    else await compareClients(part, url);
  }
} finally {
  server.kill();
}
