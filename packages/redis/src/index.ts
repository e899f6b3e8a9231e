export { type RedisTokenStoreOptions, redisTokenStore } from './redis-token-store.ts';
export type { RedisClient } from './scripts.ts';
