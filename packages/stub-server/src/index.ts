export type { StubFile } from './files/stub-file.ts';
export { loadStubs } from './load-stubs.ts';
export { type ServeStubsOptions, type StubServer, serveStubs } from './serve-stubs.ts';
