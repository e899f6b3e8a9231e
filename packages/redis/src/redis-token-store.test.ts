import { setTimeout as delay } from 'node:timers/promises';
import { inspect } from 'node:util';
import * as stopline from '@stopline/core';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failure, fake } from '../../core/test/fakes.ts';
import { findRedis, startRedis } from '../../core/test/redis.ts';
import { inProcess, tokenStoreContract, toolsOf } from '../../core/test/token-store-contract.ts';
import { redisTokenStore } from './index.ts';

const executable = findRedis('The suite for redisTokenStore');
const { tokens, client: caller } = toolsOf(stopline);

const CLIENTS = {
  'node-redis': (url) =>
    createClient({ url })
      .on('error', () => {})
      .connect(),
  ioredis: (url) => new Redis(url).on('error', () => {}),
};

const limitMemory = (client, bytes) =>
  client.configSet ? client.configSet('maxmemory', bytes) : client.config('SET', 'maxmemory', bytes);

describe.runIf(executable).each(Object.keys(CLIENTS))('on %s', (name) => {
  async function setUp(options) {
    const server = await startRedis(executable);
    const client = await CLIENTS[name](server.url);
    onTestFinished(() => (client.destroy ? client.destroy() : client.disconnect()));
    return { server, client, open: () => redisTokenStore(client, 'tokens', options) };
  }

  tokenStoreContract(inProcess(async () => (await setUp()).open));

  test('renews the lease while the refresh runs', async () => {
    const { open } = await setUp({ lease: 600 });
    await open().set(tokens(0));
    const refresh = vi.fn(() => delay(1800, tokens(1)));
    expect(await Promise.all([caller(open(), refresh)(), caller(open(), refresh)()])).toEqual([
      'access-1',
      'access-1',
    ]);
    expect(refresh).toHaveBeenCalledOnce();
  });

  test("a holder that lost its lease cannot write, and does not release the next holder's", async () => {
    const { open, client } = await setUp();
    await open().set(tokens(0));
    const replacing = open().lock(async (locked) => {
      await client.set('{tokens}:lock', 'the next holder');
      return locked.replace(tokens(0), tokens(1));
    });
    await expect(replacing).rejects.toThrow('the lease on the Redis key tokens was lost');
    expect([await open().get(), await client.get('{tokens}:lock')]).toEqual([tokens(0), 'the next holder']);
  });

  test('tokens whose write failed so are saved under a new lease, if nobody else has renewed them', async () => {
    const { open, client } = await setUp();
    await open().set(tokens(0));
    const refresh = vi.fn(() => client.del('{tokens}:lock').then(() => tokens(1)));
    expect([await caller(open(), refresh)(), refresh.mock.calls.length]).toEqual(['access-1', 1]);
  });

  test('tokens that Redis could not take are saved when it can, with no further request', async () => {
    const { open, client } = await setUp();
    await open().set(tokens(0));
    const refresh = vi.fn(() => limitMemory(client, '1').then(() => tokens(1)));
    expect(await caller(open(), refresh)()).toBe('line');
    await limitMemory(client, '0');
    await vi.waitFor(async () => expect(await open().get()).toEqual(tokens(1)), 10_000);
    expect(refresh).toHaveBeenCalledOnce();
  });

  test('says that Redis is down, and runs no refresh without the lock', async () => {
    const { open, server } = await setUp({ timeout: 300 });
    const [store, refresh, onSignedOut] = [open(), vi.fn(), vi.fn()];
    await store.set(tokens(0));
    await server.stop();
    const { api } = fake({ plugins: [stopline.tokenRefresh({ store, refresh, onSignedOut })] }, () => ({
      status: 401,
    }));
    expect(await failure(api.void.get('/'))).toMatchObject({
      kind: 'line',
      message: expect.stringContaining('Redis is unreachable'),
    });
    expect([refresh.mock.calls, onSignedOut.mock.calls]).toEqual([[], []]);
    await expect(open().get()).rejects.toThrow('Redis is unreachable');
  });

  test('a refused write names the cause, and shows no token', async () => {
    const { open, client } = await setUp();
    await limitMemory(client, '1');
    const error = await open()
      .set(tokens(1))
      .catch((thrown) => thrown);
    expect(error.message).toMatch(/^Redis refused the command: .*OOM/);
    expect(inspect(error, { depth: null })).not.toContain('access-1');
  });

  test('leaves a value that is not ours alone', async () => {
    const { open, client } = await setUp();
    await client.set('tokens', 'something else');
    await expect(open().set(tokens(1))).rejects.toThrow('the Redis key tokens is corrupt');
    expect(await client.get('tokens')).toBe('something else');
  });
});
