export type { StubAnswer, StubHandler, StubReply } from './answer/answer.ts';
export type { StubEvent } from './answer/events.ts';
export type { StubFault } from './answer/faults.ts';
export type { StubPeer, StubSocket, StubSocketScript, StubSocketStep } from './answer/socket.ts';
export { createStubs } from './create-stubs.ts';
export type { EndpointAnswer, EndpointHandler } from './endpoint.ts';
export type { StubAnswers, StubOptions } from './entry.ts';
export type { NearMiss } from './match/differences.ts';
export {
  absent,
  anything,
  type Captor,
  captor,
  defined,
  type Matcher,
  prefix,
  suffix,
} from './match/matchers.ts';
export type { RequestConditions, RequestMatch } from './match/request-match.ts';
export { contains, exactly } from './match/value.ts';
export type { IncomingRequest, StubCall, StubRequest } from './request.ts';
export type { ResourceOptions } from './resource/routes.ts';
export { stubMatchers } from './spy/runner-matchers.ts';
export type { CallCount } from './spy/verify.ts';
export type { CreateStubsOptions, Removable, Resource, Stub, StubResult, Stubs, Unmatched } from './stubs.ts';
