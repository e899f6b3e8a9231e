import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bearer, createRequestManager, createResponse, type RequestManager, type Transport } from 'stopline';
import { type AdaptiveOptions, type CacheStore, httpCache, memoryCacheStore } from 'stopline/cache';
import { fileCacheStore } from 'stopline/node';
import { median, TURN_MS, TURNS, WARM_UP_MS } from './harness.ts';
import { PROFILE, Profile, TOKEN } from './workloads.ts';

const BODY = new TextEncoder().encode(JSON.stringify(PROFILE));

/** The same numbers every run. */
function seeded(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A manager whose cache holds so many answers, and a call that must be a hit on any one of them. */
async function filled(store: CacheStore, count: number): Promise<() => Promise<unknown>> {
  const cache = httpCache({ store });
  const headers = { 'cache-control': 'max-age=3600', 'content-type': 'application/json' };
  let isFilled = false;
  const transport: Transport = async (request) => {
    if (isFilled) throw new Error('A miss');
    return createResponse(request, { body: BODY, headers });
  };
  const api = createRequestManager({
    baseUrl: 'https://api.example.com',
    transport,
    plugins: [bearer(TOKEN), cache],
  });
  for (let n = 0; n < count; n += 50)
    await Promise.all(Array.from({ length: 50 }, (_, more) => api.void.get(`/${n + more}`)));
  if ((await store.size()).entries !== count) throw new Error('The store has lost entries');
  const random = seeded();
  isFilled = true;
  return () => api.decodable.get(Profile, `/${Math.floor(random() * count)}`);
}

/** Microseconds for each call, one at a time. */
async function timeOf(call: () => Promise<unknown>, ms: number): Promise<number> {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < ms; count++) await call();
  return ((performance.now() - start) * 1000) / count;
}

export async function compareHits(url: string, rounds: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'stopline-bench-'));
  try {
    const plain = createRequestManager({ baseUrl: url, plugins: [bearer(TOKEN)] });
    const calls = [
      ['a request over loopback', () => plain.decodable.get(Profile, '/profile')],
      ['a hit in memory, of 5,000', await filled(memoryCacheStore(), 5000)],
      ['a hit on disk, of 5,000', await filled(fileCacheStore(join(folder, 'few')), 5000)],
      ['a hit on disk, of 50,000', await filled(fileCacheStore(join(folder, 'many')), 50_000)],
    ] as const;
    const times = calls.map((): number[] => []);
    for (const [, call] of calls) await timeOf(call, WARM_UP_MS);
    for (let turn = 0; turn < TURNS * rounds; turn++)
      for (const [at, [, call]] of calls.entries()) times[at]?.push(await timeOf(call, TURN_MS));
    const ratio = (slow: number, fast: number): string =>
      median(times[slow]?.map((time, turn) => time / (times[fast]?.[turn] as number)) ?? []).toFixed(2);
    console.log('\nGET 1 kB with a token and a schema, one in flight');
    for (const [at, [name]] of calls.entries())
      console.log(`${name}: ${median(times[at] ?? []).toFixed(0)} µs`);
    console.log(`loopback to memory: ${ratio(0, 1)}; 50,000 to 5,000 on disk: ${ratio(3, 2)}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const KEYS = 10_000;
const REQUESTS = 100_000;

/** On a simulated clock: 100 requests a second for keys by Zipf's law, each of which changes once in `changeMs`. */
async function simulate(
  changeMs: number,
  capacity: number,
  ttl: number | undefined,
  adaptive?: AdaptiveOptions,
): Promise<object> {
  const [realNow, random] = [Date.now, seeded()];
  let now = Date.UTC(2030, 0, 1);
  let sends = 0;
  let outdated = 0;
  const versionOf = (key: number): string => `${Math.floor(now / changeMs + key / 7.3)}`;
  const store = memoryCacheStore({ capacity });
  const cache = httpCache({ store, ttl, adaptive });
  const api: RequestManager = createRequestManager({
    baseUrl: 'https://api.example.com',
    plugins: [cache],
    async transport(request) {
      sends++;
      return createResponse(request, { body: versionOf(request.context.key as number).padEnd(1000) });
    },
  });
  Date.now = () => now;
  try {
    for (let n = 0; n < REQUESTS; n++, now += 10) {
      const key = Math.floor(KEYS ** random());
      if ((await api.text.get(`/${key}`, { context: { key } })).trim() !== versionOf(key)) outdated++;
    }
  } finally {
    Date.now = realNow;
  }
  const share = (count: number): number => Number(((100 * count) / REQUESTS).toFixed(1));
  return {
    'hits %': share(REQUESTS - sends),
    'outdated %': share(outdated),
    MB: Number((store.size().bytes / 1e6).toFixed(1)),
    'last TTL, s': ((await cache.evaluate()).ttl ?? ttl ?? 0) / 1000,
  };
}

export async function compareAdaptive(): Promise<void> {
  const bounds = { ttl: { min: 1000, max: 300_000 }, capacity: { min: 1e6, max: 10e6 } };
  for (const [name, changeMs] of [
    ['an hour', 3_600_000],
    ['10 s', 10_000],
  ] as const) {
    console.log(`\nA skewed workload whose answers change once in ${name}`);
    console.table({
      'fixed at the lower bounds': await simulate(changeMs, bounds.capacity.min, bounds.ttl.min),
      'fixed at the upper bounds': await simulate(changeMs, bounds.capacity.max, bounds.ttl.max),
      adaptive: await simulate(changeMs, bounds.capacity.min, undefined, bounds),
    });
  }
}
