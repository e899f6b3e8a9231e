// What the server shares with the engine. It is not published.

export { type Responder, toResponder } from './answer/answer.ts';
export { toJson } from './answer/json.ts';
export {
  createStubEntry,
  type ResponseChoice,
  type StubEntry,
} from './entry.ts';
export { closestName } from './keys.ts';
export { type IndexedRule, registryOf } from './registry.ts';
export { ReceivedRequest } from './request.ts';
export { Database } from './resource/database.ts';
