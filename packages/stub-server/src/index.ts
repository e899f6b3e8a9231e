export type { StubFile } from './files/stub-file.ts';
export { proxyTo } from './http/proxy.ts';
export { type LoadStubsOptions, loadStubs } from './load-stubs.ts';
export { type ServeStubsOptions, type StubServer, serveStubs } from './serve-stubs.ts';
