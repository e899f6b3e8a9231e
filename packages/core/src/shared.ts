// Conveniences that the other workspaces use too. They are not published, so they can change. Each works on the
// public types alone: none lets a built-in do what a user's own code could not.

export { MAX_DELAY, startLimit } from './call/timer.ts';
export { harmlessly } from './chain/observe.ts';
export { decodeText, guessEncoding } from './decode/charset.ts';
export { readImage } from './decode/decoders.ts';
export { keyPathOf } from './decode/json.ts';
export { looseText } from './decode/loose-text.ts';
export { isSchema } from './decode/schema.ts';
export { PAGE_VARIABLES } from './endpoint/page.ts';
export { reasonOf, retell } from './errors/request-error.ts';
export { bytesIn, isBytes, toLatin1, toStream } from './http/bytes.ts';
export { checkCapacity } from './http/cache.ts';
export { endToEnd } from './http/end-to-end.ts';
export { discard } from './http/messages.ts';
export { socketEvents } from './http/socket.ts';
export { tap } from './http/tap.ts';
export { retryAfter } from './plugins/retry/retry-after.ts';
export { isSecretName, isSecretParameter, REDACTED } from './redact/secrets.ts';
export { writeJson } from './request/body.ts';
export { type Codec, codecsOf, undoAtOnce } from './runtime/codecs.ts';
export { readBlob } from './runtime/read-blob.ts';
export { checkSize } from './transport/body-collector.ts';
