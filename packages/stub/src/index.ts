export type { StubAnswer, StubHandler, StubReply, StubRequest } from './exchange.ts';
export { createStubs, type Stub, type Stubs } from './stubs.ts';
