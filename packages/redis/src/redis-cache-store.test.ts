import { httpCache, tieredCacheStore } from '@stopline/cache';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { STORE_CASES } from '../../core/test/cache-store-contract.ts';
import { fake } from '../../core/test/fakes.ts';
import { findRedis, startRedis } from '../../core/test/redis.ts';
import { redisCacheStore } from './index.ts';

const executable = findRedis('The suite for redisCacheStore');

describe.runIf(executable).each(['node-redis', 'ioredis'])('the Redis store on %s', (name) => {
  async function setUp() {
    const server = await startRedis(executable);
    const client = (name === 'ioredis' ? new Redis(server.url) : createClient({ url: server.url })).on(
      'error',
      () => {},
    );
    if (name !== 'ioredis') await client.connect();
    onTestFinished(() => (client.destroy ? client.destroy() : client.disconnect()));
    const command = (...words) => (client.call ? client.call(...words) : client.sendCommand(words));
    return { server, command, open: (options) => redisCacheStore(client, 'cache', options) };
  }

  test.each(Object.entries(STORE_CASES))('%s', async (_, run) => {
    const [seen, expected] = await run((await setUp()).open);
    expect(seen).toEqual(expected);
  });

  test('takes a damaged entry for a miss, and starts afresh if Redis has evicted one of its keys', async () => {
    const { open, command } = await setUp();
    const store = open();
    for (const key of 'ab') await store.put(key, { meta: 1, body: new Uint8Array(9) });
    await command('HSET', '{cache}:entries', 'a', '{"version":1,');
    await command(
      'HSET',
      '{cache}:entries',
      'b',
      `${await command('HGET', '{cache}:entries', 'b')}`.replace('AAAAAAAA', 'AAAABAAA'),
    );
    expect([await store.get('a'), await store.get('b')]).toEqual([undefined, undefined]);
    await command('DEL', '{cache}:entries');
    expect(await store.size()).toEqual({ entries: 0, bytes: 0 });
  });

  test('does not blame Redis for a spell in which this process was busy', async () => {
    const store = (await setUp()).open({ timeout: 1000 });
    await new Promise(setImmediate);
    const sizing = store.size();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
    expect(await sizing).toEqual({ entries: 0, bytes: 0 });
  });

  test('is shared by machines, and fails no request when it is full or down', async () => {
    const { open, server, command } = await setUp();
    const machine = () => {
      const store = tieredCacheStore(open({ timeout: 1000 }), { timeout: 300, onError() {} });
      return fake({ plugins: [httpCache({ store })] }, () => ({ headers: { 'cache-control': 'max-age=60' } }))
        .api;
    };
    const stateOf = async (path) => (await machine().request(path)).cache.state;
    expect([await stateOf('/a'), await stateOf('/a')]).toEqual(['miss', 'hit']);
    await command('CONFIG', 'SET', 'maxmemory', '1');
    expect([await stateOf('/a'), await stateOf('/b')]).toEqual(['hit', 'miss']);
    await server.stop();
    expect(await stateOf('/a')).toBe('miss');
  });
});
