import {
  type EndpointDefinition,
  endpoint,
  type InputOf,
  type Schema,
  type SchemaInput,
} from '@stopline/core';
import type { Channel, ChannelDefinition } from '../channel.ts';
import { checkMessageForm, type Decoded, handshakeDecoder, type MessageForm } from '../decode.ts';
import { dialWebSocket } from './dialer.ts';
import type { HeartbeatOptions } from './heartbeat.ts';

/** What a WebSocket is declared with. It also takes request options, for its handshake. */
export interface WebSocketDefinition extends ChannelDefinition {
  /** How messages are read. By default each comes as it is: a string or bytes. */
  receive?: MessageForm;
  /** How messages are written. By default a string or bytes goes as it is, and anything else as JSON. */
  send?: MessageForm;
  /** The subprotocols to offer. */
  protocols?: string | readonly string[];
  /** Where the token of the `Authorization` header goes instead, since a browser cannot send that header. */
  token?: { query: string } | { protocols(token: string): string[] } | { message(token: string): unknown };
  /** The milliseconds between heartbeats, 10,000 by default, or more options, or `false` for none. */
  heartbeat?: number | HeartbeatOptions | false;
  /** Whether a close means that the credentials have expired. By default the codes 3000, 4401 and 4403. */
  isExpired?(close: { code: number; reason: string }): boolean;
  /** For the `ws` package, which connects outside a browser: `ca`, `agent` and so on. */
  nodeOptions?: object;
}

/**
 * Declares a WebSocket, for `connect`. Its handshake goes through the manager's chain.
 *
 * @example
 * const chat = webSocket({ path: '/rooms/:room', receive: ChatEvent, send: ChatCommand });
 */
export function webSocket<
  const Path extends string,
  Params extends EndpointDefinition['params'] = undefined,
  Query extends EndpointDefinition['query'] = undefined,
  Receive extends MessageForm | undefined = undefined,
  Send extends MessageForm | undefined = undefined,
>(
  definition: Omit<WebSocketDefinition, 'path' | 'params' | 'query' | 'receive' | 'send'> & {
    path: Path;
    params?: Params;
    query?: Query;
    receive?: Receive;
    send?: Send;
  },
): Channel<{
  input: InputOf<Path, Params, Query, undefined>;
  incoming: Decoded<Receive, string | Uint8Array>;
  outgoing: Send extends Schema ? SchemaInput<Send> : Decoded<Send, unknown>;
}>;
export function webSocket(definition: WebSocketDefinition): Channel {
  const {
    receive,
    send,
    protocols,
    token,
    heartbeat,
    isExpired,
    nodeOptions,
    reconnect = true,
    maxMessageBytes,
    ...options
  } = definition;
  checkMessageForm('receive', receive);
  checkMessageForm('send', send);
  return {
    endpoint: endpoint({
      totalTimeout: false,
      ...options,
      response: handshakeDecoder(),
    }),
    '~reconnect': reconnect === true ? {} : reconnect || undefined,
    '~dial': () => dialWebSocket(definition),
  };
}
