import type { HttpRequestEventMap, Interceptor } from '@mswjs/interceptors';
import { FetchInterceptor } from '@mswjs/interceptors/fetch';
import { XMLHttpRequestInterceptor } from '@mswjs/interceptors/XMLHttpRequest';

// `#interceptors` in a browser.

export type HttpInterceptor = Interceptor<HttpRequestEventMap>;

export const createInterceptors = (): HttpInterceptor[] => [
  new FetchInterceptor(),
  new XMLHttpRequestInterceptor(),
];
