// `#defaults` on a server.

export { nodeTransport as preferNative } from '../../transport/dispatch/node-transport.ts';
export { debugPlugins } from './debug-variable.ts';
