import type {
  CallOptions,
  Endpoint,
  EndpointDefinition,
  HttpRequest,
  Next,
  Plugin,
  RequestError,
} from '@stopline/core';

/** When to connect again. Times are milliseconds. */
export interface ReconnectOptions {
  /** How many attempts in a row may fail. No limit by default. */
  limit?: number;
  /** The first wait, 500 by default. It doubles with each failure, and up to half of it is left out at random. */
  delay?: number;
  /** The longest wait. 30,000 by default. */
  maxDelay?: number;
  /** Your own policy, within `limit`. `undefined` leaves the decision to the default one. */
  shouldReconnect?(error: RequestError): boolean | undefined;
}

/** What WebSockets and event streams are both declared with, besides the request options. */
export interface ChannelDefinition
  extends Omit<CallOptions, 'lazy' | 'keyPath'>,
    Pick<EndpointDefinition, 'path' | 'params' | 'query'> {
  /** `false` for never. */
  reconnect?: ReconnectOptions | boolean;
  /** A larger message breaks the connection. 16 MiB by default. */
  maxMessageBytes?: number;
}

export const MAX_MESSAGE_BYTES = 16 * 1024 * 1024;

/** What a channel is opened with, receives and sends. */
export interface ChannelTypes {
  input: unknown;
  incoming: unknown;
  outgoing: unknown;
}

/** What a session tells its connection. */
export interface SessionListener {
  /** `send` throws if it cannot take the data now. */
  onOpen(send?: (data: string | Uint8Array) => void): void;
  /** Messages keep their order, also if `decode` is async. One that it throws for is reported and skipped. */
  onMessage(size: number, decode: () => unknown): void;
}

/** How a session ended, if the server meant it to. */
export interface SessionEnd {
  /** The server expects the client back after so many milliseconds. Without it, the stream is over. */
  reconnectAfter?: number;
}

/** One protocol's part in one connection. It keeps what must outlast a reconnection. */
export interface Dialer {
  plugins: Plugin[];
  /** The wait that the server asked for, in place of the first one. */
  readonly delay?: number;
  /** Connects through `next`, and lasts until the connection ends. It throws if that was not meant. */
  runSession(request: HttpRequest, next: Next, sink: SessionListener): Promise<SessionEnd>;
  /** Whether trying again is of no use, beyond what the error's kind tells. */
  isPermanent?(error: RequestError): boolean;
  encode?(message: unknown, request: HttpRequest): string | Uint8Array | Promise<string | Uint8Array>;
}

/** A declared WebSocket or event stream, for `connect`. Members that start with `~` are Stopline's own. */
export interface Channel<T extends ChannelTypes = ChannelTypes> {
  /** The request that opens it. */
  readonly endpoint: Endpoint;
  /** For `connect`. */
  readonly '~reconnect': ReconnectOptions | undefined;
  /** For `connect`. */
  '~dial'(input: object): Dialer;
  /** Only in types. */
  readonly '~types'?: T;
}

/** What a channel receives. */
export type ChannelMessage<C extends Channel> = NonNullable<C['~types']>['incoming'];

/** What `decode` gives for a message that is not for the listeners. */
export const SKIPPED_MESSAGE = Symbol.for('stopline.skip-message');
