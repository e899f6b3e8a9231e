export { type RedisCacheStoreOptions, redisCacheStore } from './redis-cache-store.ts';
export { type RedisTokenStoreOptions, redisTokenStore } from './redis-token-store.ts';
export type { RedisClient } from './scripts.ts';
