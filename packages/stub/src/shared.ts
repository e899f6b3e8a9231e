// What the server shares with the engine. It is not published.

export { type Responder, toResponder } from './answer/answer.ts';
export { toJson } from './answer/json.ts';
export { type Choice, type Entry, toEntry } from './entry.ts';
export { nearest } from './keys.ts';
export { type Listed, registryOf } from './registry.ts';
export { Received } from './request.ts';
export { Database } from './resource/database.ts';
