// What the samples in the docs take for granted. Stopline's own exports and valibot's `v` are imported for them.
import type { Logger } from 'pino';
import type { HttpRequest, RequestManager, TokenStore } from 'stopline';
import type { ImageFetcher } from 'stopline/images';
import type { Stubs } from 'stopline/stub';
import type { GenericSchema } from 'valibot';

type Toggle = { toggle(isOn: boolean): void };

declare global {
  const api: RequestManager;
  const store: TokenStore;
  const AsyncStorage: import('stopline').KeyValueStorage;
  const stubs: Stubs;
  const images: ImageFetcher, fetcher: ImageFetcher;
  const logger: Logger;
  const request: HttpRequest;
  const User: GenericSchema<{ id: number; login: string }>;
  const Tokens: GenericSchema<{ accessToken: string; refreshToken: string }>;
  const baseUrl: string,
    url: string,
    accessToken: string,
    refreshToken: string,
    userId: string,
    apiKey: string,
    clientId: string,
    clientSecret: string,
    tokenUrl: string,
    ca: string;
  const NotFound: GenericSchema,
    UserData: GenericSchema<{ user: { name: string } }>,
    Price: GenericSchema,
    ChatEvent: GenericSchema,
    ChatCommand: GenericSchema;
  const session: { token: string; userId: string };
  const vault: { read(name: string): Promise<string> };
  const spinner: Toggle, banner: Toggle;
  const OutOfStock: new (body: unknown) => Error, NoSuchUser: new () => Error;
  const expect: typeof import('vitest').expect;
  const redis: import('stopline/redis').RedisClient;
  const pino: typeof import('pino').pino;
  const createClient: typeof import('redis').createClient;
  const defineConfig: typeof import('vite').defineConfig;
  function toast(message: string): void;
  const signal: AbortSignal;
  const file: File;
  const element: HTMLImageElement;
  function show(...values: unknown[]): void;
}
