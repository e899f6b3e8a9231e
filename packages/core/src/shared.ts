// Conveniences that the other workspaces use too. They are not published, so they can change. Each works on the
// public types alone: none lets a built-in do what a user's own code could not.

export { MAX_DELAY, startLimit } from './call/timer.ts';
export { harmlessly } from './chain/observe.ts';
export { decodeText, guessEncoding } from './decode/charset.ts';
export { readImage } from './decode/decoders.ts';
export { keyPathOf } from './decode/json.ts';
export { isSchema } from './decode/schema.ts';
export { retell } from './errors/request-error.ts';
export { isBuffer, isBytes, toStream } from './http/bytes.ts';
export { checkCapacity } from './http/cache.ts';
export { discard } from './http/messages.ts';
export { socketEvents } from './http/socket.ts';
export { retryAfter } from './plugins/retry/retry-after.ts';
export { isSecretName, isSecretParameter, REDACTED } from './redact/secrets.ts';
export { writeJson } from './request/body.ts';
export { AT_ONCE, type Codec, codecsOf } from './runtime/codecs.ts';
export { readBlob } from './runtime/read-blob.ts';
export { checkSize } from './transport/body-collector.ts';
