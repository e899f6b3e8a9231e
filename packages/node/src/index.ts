export type { UndiciTransportOptions } from './undici/dispatcher.ts';
export { type UndiciTransport, undiciTransport } from './undici/undici-transport.ts';
