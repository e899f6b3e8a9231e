import { type EndpointDefinition, endpoint, type InputOf } from '@stopline/core';
import type { Channel, ChannelDefinition } from '../channel.ts';
import { checkMessageForm, type Decoded, handshakeDecoder, type MessageForm } from '../decode.ts';
import { dialEventStream } from './dialer.ts';

/** One server-sent event. */
export interface ServerEvent<Name extends string = string, Data = string> {
  /** `message` if the server gave it no name. */
  event: Name;
  data: Data;
  /** The latest id, which the server may have given with an earlier event. */
  id: string | undefined;
}

/** What a stream of server-sent events is declared with. It also takes request options. */
export interface EventStreamDefinition
  extends ChannelDefinition,
    Pick<EndpointDefinition, 'method' | 'body' | 'bodyType'> {
  /** How the data of every event is read. As text by default. */
  receive?: MessageForm;
  /** The same by the name of the event, in place of `receive`. Events of other names are skipped. */
  events?: Readonly<Record<string, MessageForm>>;
  /** Whether an event ends the stream, such as one whose data is `[DONE]`. Listeners do not get it. */
  isEnd?(event: ServerEvent): boolean;
  /** After so many milliseconds with no byte, not even a comment, the connection counts as dead. None by default. */
  idleTimeout?: number;
}

/**
 * Declares a stream of server-sent events, for `connect`. Unlike `EventSource`, it sends headers and bodies.
 *
 * @example
 * const prices = eventStream({ path: '/prices', events: { price: Price, halt: 'text' } });
 */
export function eventStream<
  const Path extends string,
  Params extends EndpointDefinition['params'] = undefined,
  Query extends EndpointDefinition['query'] = undefined,
  Body extends EndpointDefinition['body'] = undefined,
  Receive extends MessageForm | undefined = undefined,
  Events extends Readonly<Record<string, MessageForm>> | undefined = undefined,
>(
  definition: Omit<EventStreamDefinition, 'path' | 'params' | 'query' | 'body' | 'receive' | 'events'> & {
    path: Path;
    params?: Params;
    query?: Query;
    body?: Body;
    receive?: Receive;
    events?: Events;
  },
): Channel<{
  input: InputOf<Path, Params, Query, Body> & {
    /** The id to go on after, as from an earlier visit. */
    lastEventId?: string;
  };
  incoming: Events extends object
    ? { [Name in keyof Events & string]: ServerEvent<Name, Decoded<Events[Name], string>> }[keyof Events &
        string]
    : ServerEvent<string, Decoded<Receive, string>>;
  outgoing: never;
}>;
export function eventStream(definition: EventStreamDefinition): Channel {
  const {
    receive,
    events,
    isEnd,
    idleTimeout,
    maxMessageBytes,
    method = 'GET',
    reconnect = /^get$/i.test(method),
    ...options
  } = definition;
  if (receive && events) throw new TypeError('An event stream takes receive or events, not both');
  for (const [name, form] of Object.entries({ receive, ...events })) checkMessageForm(name, form);
  return {
    endpoint: endpoint({
      totalTimeout: false,
      cache: 'no-store',
      ...options,
      method,
      response: handshakeDecoder('text/event-stream'),
    }),
    '~reconnect': reconnect === true ? {} : reconnect || undefined,
    '~dial': (input) => dialEventStream(definition, (input as { lastEventId?: string }).lastEventId),
  };
}
