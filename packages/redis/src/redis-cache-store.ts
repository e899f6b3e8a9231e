import { createHash } from 'node:crypto';
import type { CacheStore, CacheStoreOptions } from '@stopline/core';
import { checkCapacity } from '@stopline/core/shared';
import { type RedisClient, scriptRunner } from './scripts.ts';

/** The options of `redisCacheStore`. */
export interface RedisCacheStoreOptions extends CacheStoreOptions {
  /** How many milliseconds to wait for Redis to answer a command. 3,000 by default; `false` or 0 for no limit. */
  timeout?: number | false;
}

// Four keys: a hash of the entries, their order of use, their expiries, and a hash of counters. The entries are
// JSON with a version, a checksum and the body in Base64, which every client can pass as text.
const SHARED = `
  local function drop(key)
    local size = redis.call('HSTRLEN', KEYS[1], key)
    if redis.call('HDEL', KEYS[1], key) == 1 then redis.call('HINCRBY', KEYS[4], 'bytes', -(size + #key)) end
    redis.call('ZREM', KEYS[2], key)
    redis.call('ZREM', KEYS[3], key)
  end
  local function bytes() return tonumber(redis.call('HGET', KEYS[4], 'bytes') or 0) end
  local function use(key) redis.call('ZADD', KEYS[2], redis.call('HINCRBY', KEYS[4], 'clock', 1), key) end
  -- Redis may have evicted some of the keys and not the others.
  local function mend()
    local count = redis.call('HLEN', KEYS[1])
    if count ~= redis.call('ZCARD', KEYS[2]) or (count > 0) ~= (bytes() > 0) then redis.call('UNLINK', unpack(KEYS)) end
  end`;
// A Redis that is full rejects the note of the use, and can still give the entry.
const GET = `${SHARED}
  local value = redis.call('HGET', KEYS[1], ARGV[1])
  if value then pcall(use, ARGV[1]) end
  return value`;
const PUT = `${SHARED}
  mend()
  drop(ARGV[1])
  local size, capacity = #ARGV[1] + #ARGV[2], tonumber(ARGV[4])
  if size > capacity then return 0 end
  while bytes() + size > capacity do
    local oldest = redis.call('ZRANGE', KEYS[2], 0, 0)[1]
    if oldest then drop(oldest) else redis.call('UNLINK', unpack(KEYS)) end
  end
  redis.call('HSET', KEYS[1], ARGV[1], ARGV[2])
  redis.call('HINCRBY', KEYS[4], 'bytes', size)
  use(ARGV[1])
  if ARGV[3] ~= '' then redis.call('ZADD', KEYS[3], ARGV[3], ARGV[1]) end
  return 1`;
const REMOVE = `${SHARED} drop(ARGV[1]) return 1`;
const CLEAR = "return redis.call('UNLINK', unpack(KEYS))";
const CLEAR_EXPIRED = `${SHARED}
  local keys = redis.call('ZRANGEBYSCORE', KEYS[3], '-inf', ARGV[1], 'LIMIT', 0, 1000)
  for _, key in ipairs(keys) do drop(key) end
  return #keys`;
const SIZE = `${SHARED} mend() return { redis.call('HLEN', KEYS[1]), bytes() }`;

const checksumOf = (meta: unknown, expiresAt: number | undefined, body: string): string =>
  createHash('sha1')
    .update(JSON.stringify([meta, expiresAt]))
    .update(body)
    .digest('base64');

/**
 * Keeps entries in Redis, for any number of machines: 400 MB of the most recently used by default.
 *
 * @example
 * httpCache({ store: redisCacheStore(await createClient().connect(), 'billing:cache') });
 */
export function redisCacheStore(
  client: RedisClient,
  key: string,
  options: RedisCacheStoreOptions = {},
): CacheStore {
  const { capacity = 400_000_000, name = 'redis', timeout = 3000 } = options;
  const runner = scriptRunner(client, timeout);
  if (typeof key !== 'string' || !key) throw new TypeError('redisCacheStore needs a key');
  // The braces put them in one slot of a cluster, which a script needs.
  const keys = ['entries', 'uses', 'expiries', 'counters'].map((part) => `{${key}}:${part}`);
  const run = (script: string, ...values: string[]): Promise<unknown> => runner(script, keys, ...values);

  const store: CacheStore & { capacity: number } = {
    name,
    capacity: checkCapacity(capacity),
    async get(id) {
      const text = (await run(GET, id))?.toString();
      try {
        const { version, checksum, meta, expiresAt, body } = JSON.parse(text ?? '');
        if (version !== 1 || checksum !== checksumOf(meta, expiresAt, body)) return undefined;
        return { meta, body: new Uint8Array(Buffer.from(body, 'base64')), expiresAt: expiresAt ?? undefined };
      } catch {
        return undefined;
      }
    },
    async put(id, { meta, body: bytes, expiresAt }) {
      const body = Buffer.from(bytes).toString('base64');
      const text = JSON.stringify({
        version: 1,
        checksum: checksumOf(meta, expiresAt, body),
        meta,
        expiresAt,
        body,
      });
      await run(
        PUT,
        id,
        text,
        Number.isFinite(expiresAt) ? `${expiresAt}` : '',
        `${Math.min(store.capacity, Number.MAX_SAFE_INTEGER)}`,
      );
    },
    remove: async (id) => void (await run(REMOVE, id)),
    clear: async () => void (await run(CLEAR)),
    async clearExpired() {
      // In batches, since Redis does nothing else while a script runs.
      for (let total = 0; ; ) {
        const count = Number(await run(CLEAR_EXPIRED, `${Date.now()}`));
        if (!count) return total;
        total += count;
      }
    },
    async size() {
      const [entries, bytes] = (await run(SIZE)) as unknown[];
      return { entries: Number(entries), bytes: Number(bytes) };
    },
  };
  return store;
}
