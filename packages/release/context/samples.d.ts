// What the samples in the docs take for granted. Stopline's own exports and valibot's `v` are imported for them.
import type { Logger } from 'pino';
import type { HttpRequest, RequestManager, TokenStore } from 'stopline';
import type { ImageFetcher } from 'stopline/images';
import type { Stubs } from 'stopline/stub';
import type { GenericSchema } from 'valibot';

declare global {
  const api: RequestManager;
  const store: TokenStore;
  const stubs: Stubs;
  const images: ImageFetcher;
  const logger: Logger;
  const request: HttpRequest;
  const User: GenericSchema<{ id: number; login: string }>;
  const Tokens: GenericSchema<{ accessToken: string; refreshToken: string }>;
  const baseUrl: string, url: string, accessToken: string, refreshToken: string, userId: string;
  const signal: AbortSignal;
  const file: File;
  const element: HTMLImageElement;
  function show(...values: unknown[]): void;
}
