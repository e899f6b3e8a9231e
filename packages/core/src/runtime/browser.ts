import type * as server from './server.ts';

// What `#runtime` is in a bundle for the browser, which has no use for anything in `server.ts`.

export const debugPlugins: typeof server.debugPlugins = () => [];
export const strictFetch: typeof server.strictFetch = (request, init) => fetch(request, init);
export const faultOf: typeof server.faultOf = () => undefined;
export const readBlob: typeof server.readBlob = (blob) => blob.arrayBuffer();
