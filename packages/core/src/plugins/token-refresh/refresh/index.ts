// All that only a refresh needs. `stopline/tiny` loads it in the background.

export { ExpiryHandler } from './expiry-handler.ts';
export { hasDeadCode } from './is-dead.ts';
export { readErrorResponse } from './provider-error.ts';
