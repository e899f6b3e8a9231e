import type { CallInfo } from './messages.ts';

/** The function that makes a call, and the method of the manager that runs it. */
const OWN_FRAME_COUNT = 2;

/** The lines of the stack at which a call was made, from the caller outward. */
export function callerFrames(call: CallInfo): string[] {
  // V8 and Hermes begin a stack with the error's name, and other engines with its first frame.
  const frames = call['~callSite']?.stack?.replace(/^Error.*\n/, '').split('\n');
  return frames?.slice(OWN_FRAME_COUNT) ?? [];
}
