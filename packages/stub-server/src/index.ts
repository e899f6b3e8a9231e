export { type ServeStubsOptions, type StubServer, serveStubs } from './serve-stubs.ts';
