import { type SharedTokenStore, sharedTokenStore, sleep, type TokenBackend } from '@stopline/core';
import { type RedisClient, scriptRunner } from './scripts.ts';

/** The options of `redisTokenStore`. Times are milliseconds. */
export interface RedisTokenStoreOptions {
  /** How long the lock outlives a holder that died. A live one renews it. 10,000 by default. */
  lease?: number;
  /** How long to wait for Redis to answer a command. 3,000 by default; `false` or 0 for no limit. */
  timeout?: number | false;
}

const READ = "return redis.call('GET', KEYS[1])";
const ACQUIRE = "return redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) and 1 or 0";
const RENEW = "return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('PEXPIRE', KEYS[1], ARGV[2]) or 0";
const RELEASE = "return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1]) or 0";
/** Gives 1 for written, 0 for changed meanwhile, and -1 for a lease that is no longer the writer's. */
const SWAP = `
  if ARGV[3] ~= '' and redis.call('GET', KEYS[2]) ~= ARGV[3] then return -1 end
  if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
  if ARGV[2] == '' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[2]) end
  return 1`;

/**
 * Keeps the tokens under a key in Redis, for any number of machines. One of them refreshes, under a lease.
 *
 * @example
 * const store = redisTokenStore(await createClient().connect(), 'billing:tokens');
 */
export function redisTokenStore(
  client: RedisClient,
  key: string,
  options: RedisTokenStoreOptions = {},
): SharedTokenStore {
  const { lease = 10_000, timeout = 3000 } = options;
  const run = scriptRunner(client, timeout);
  if (typeof key !== 'string' || !key) throw new TypeError('redisTokenStore needs a key');
  if (!Number.isInteger(lease) || lease < 1)
    throw new TypeError('lease must be a whole number of milliseconds');
  // The braces put the lock in the same slot of a cluster as the tokens, which one script needs.
  const lockKey = /\{.+\}/.test(key) ? `${key}:lock` : `{${key}}:lock`;

  const swapAs =
    (owner: string): TokenBackend['swap'] =>
    async (expected = '', next = '') => {
      const outcome = Number(await run(SWAP, [key, lockKey], expected, next, owner));
      if (outcome < 0) throw new Error(`the lease on the Redis key ${key} was lost`);
      return outcome > 0;
    };

  return sharedTokenStore({
    place: `the Redis key ${key}`,
    read: async () => (await run(READ, [key]))?.toString(),
    swap: swapAs(''),
    async lock(work) {
      const owner = crypto.randomUUID();
      const onLock = (script: string): Promise<unknown> => run(script, [lockKey], owner, `${lease}`);
      const release = (): Promise<unknown> => onLock(RELEASE).catch(() => {});
      try {
        while (!Number(await onLock(ACQUIRE))) await sleep(20 + Math.random() * 40);
      } catch (error) {
        // The client may still send the command when Redis is back, and this one then follows it.
        release();
        throw error;
      }
      const renewal = setInterval(() => onLock(RENEW).catch(() => {}), lease / 4).unref();
      try {
        return await work(swapAs(owner));
      } finally {
        clearInterval(renewal);
        await release();
      }
    },
  });
}
