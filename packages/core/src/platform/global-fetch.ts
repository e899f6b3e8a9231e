import { fetchGlobals } from './globals.ts';
import { hasStreams } from './streams.ts';

/** React Native's `fetch` is a polyfill on XMLHttpRequest, which gives a response only once all of it is there. */
export const canStreamDownloads = (): boolean => hasStreams() && !('polyfill' in fetchGlobals().fetch);

/** The global `fetch` as it is now, with nothing of ours around it. */
export const globalFetch = (input: string | URL | Request, init?: RequestInit): Promise<Response> =>
  fetchGlobals().fetch(input, init);
