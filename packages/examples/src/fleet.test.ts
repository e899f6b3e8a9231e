import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findRedis, startRedis } from '../../core/test/redis.ts';
import { EXPIRED, rotatingApi } from '../../core/test/rotating-api.ts';
import { serve } from '../../core/test/servers.ts';
import { scratchFolder } from '../../core/test/system.ts';

const redisServer = findRedis('The suite for processes that share Redis');

/** A worker on the built package. It does each job that it is sent, and answers it. */
const WORKER = `
  import { createRequestManager, tokenRefresh } from 'stopline';
  import { fileTokenStore } from 'stopline/node';
  import { redisTokenStore } from 'stopline/redis';
  const [baseUrl, place, stall] = process.argv.slice(1);
  const store = place.startsWith('redis:')
    ? redisTokenStore(await (await import('redis')).createClient({ url: place }).connect(), 'tokens', { lease: 3000 })
    : fileTokenStore(place);
  const refresh = ({ tokens, manager }) =>
    stall ? new Promise(() => process.send('holds the lock')) : manager.json.post('/token', { json: tokens });
  const auth = tokenRefresh({ store, refresh });
  const api = createRequestManager({ baseUrl, plugins: [auth] });
  process.on('message', async ({ signIn, from, count, tellStop }) => {
    if (signIn) return process.send(await store.set(signIn).then(() => 'signed in'));
    if (tellStop) auth.line.subscribe((state) => state === 'stopped' && process.send('stopped'));
    const tasks = Array.from({ length: count }, (_, n) => api.void.post('/writes', { json: from + n }).result());
    process.send((await Promise.all(tasks)).flatMap(({ error }) => error?.message ?? []));
  });
  process.send('ready');
`;

const answerOf = async (worker) => (await once(worker, 'message'))[0];
const ask = (worker, job) => worker.send(job) && answerOf(worker);

async function startFleet(place, stalls) {
  const { handler, summary } = rotatingApi();
  const { url } = await serve(handler);
  const workers = stalls.map((stall) => {
    const worker = spawn(process.execPath, ['--input-type=module', '-e', WORKER, url, place, stall], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    onTestFinished(() => void worker.kill('SIGKILL'));
    return worker;
  });
  await Promise.all(workers.map(answerOf));
  await ask(workers[0], { signIn: EXPIRED });
  return { workers, summary };
}

function fleetSuite(makePlace) {
  test('1,000 writes in 4 processes give one refresh, no failure and no doubled write', async () => {
    const { workers, summary } = await startFleet(await makePlace(), ['', '', '', '']);
    const failures = await Promise.all(
      workers.map((worker, index) => ask(worker, { from: index * 250, count: 250 })),
    );
    expect([failures.flat(), summary()]).toEqual([[], { refreshes: 1, writes: 1000, distinct: 1000 }]);
  });

  test('the others recover when the holder of the lock is killed', async () => {
    const { workers, summary } = await startFleet(await makePlace(), ['stall', '', '', '']);
    const [holder, ...others] = workers;
    expect(await ask(holder, { from: 0, count: 1 })).toBe('holds the lock');
    await Promise.all(
      others.map((worker, index) => ask(worker, { from: 1 + index * 20, count: 20, tellStop: true })),
    );
    expect(summary().refreshes).toBe(0);
    holder.kill('SIGKILL');
    const failures = await Promise.all(others.map(answerOf));
    expect([failures.flat(), summary()]).toEqual([[], { refreshes: 1, writes: 60, distinct: 60 }]);
  });
}

describe('on a file', () => fleetSuite(() => join(scratchFolder(), 'tokens.json')));
describe.runIf(redisServer)('on Redis', () => fleetSuite(async () => (await startRedis(redisServer)).url));
