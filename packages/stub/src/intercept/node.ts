import { ClientRequestInterceptor } from '@mswjs/interceptors/ClientRequest';
import { createInterceptors as createWebInterceptors, type HttpInterceptor } from './web.ts';

// `#interceptors` on Node. It has XMLHttpRequest under jsdom.

export const createInterceptors = (): HttpInterceptor[] => [
  new ClientRequestInterceptor(),
  ...createWebInterceptors(),
];
