import type { Plugin, RequestManager } from '@stopline/core';
import type { Channel, ChannelTypes } from './channel.ts';
import { Connection } from './connection.ts';
import { type ListenOptions, type Subscription, subscribe } from './subscription.ts';

const sharedConnections = new WeakMap<RequestManager, WeakMap<Channel, Map<string, Connection>>>();
let unsharedCount = 0;

/**
 * Listens to a channel. Listeners with the same manager and the same input share one connection.
 *
 * @example
 * const chat = webSocket({ path: '/rooms/:room', receive: ChatEvent });
 * for await (const message of connect(api, chat, { params: { room: 'lobby' } })) show(message);
 */
export function connect<T extends ChannelTypes>(
  manager: RequestManager,
  channel: Channel<T>,
  ...input: Record<never, never> extends T['input']
    ? [input?: T['input'] & ListenOptions<T['incoming']>]
    : [input: T['input'] & ListenOptions<T['incoming']>]
): Subscription<T['incoming'], T['outgoing']>;
export function connect(
  manager: RequestManager,
  channel: Channel,
  given: unknown = {},
): Subscription<unknown, unknown> {
  if (!channel?.['~dial'])
    throw new TypeError('connect takes a manager, and a channel from webSocket() or eventStream()');
  const { onMessage, onError, onStateChange, maxWaiting, overflow, signal, ...input } =
    given as ListenOptions<unknown> & { plugins?: Plugin[] };
  const ofManager = sharedConnections.get(manager) ?? new WeakMap<Channel, Map<string, Connection>>();
  const connections = ofManager.get(channel) ?? new Map<string, Connection>();
  sharedConnections.set(manager, ofManager.set(channel, connections));

  // Two POSTs are two requests, however alike. And a stream that is under way has moved on from any id.
  const isShareable = channel.endpoint.method === 'GET' && !(given as { lastEventId?: string }).lastEventId;
  const key = (isShareable && keyOf(input)) || `${++unsharedCount}`;
  const connection: Connection =
    connections.get(key) ??
    new Connection(
      manager,
      channel,
      input,
      () => connections.get(key) === connection && connections.delete(key),
    );
  connections.set(key, connection);
  return subscribe(connection, { onMessage, onError, onStateChange, maxWaiting, overflow, signal });
}

/** `undefined` if the input holds something that cannot be compared, such as a function. */
function keyOf(input: object): string | undefined {
  try {
    return JSON.stringify(input, function (this: Record<string, unknown>, name, value) {
      const given = this[name];
      if (typeof given === 'function') throw new TypeError();
      if (typeof given === 'bigint') return `${given}`;
      if (typeof given !== 'object' || !given || Array.isArray(given)) return value;
      // Headers by their entries: their JSON has its secrets redacted, and would be the same for two users.
      if (Symbol.iterator in given) return [...(given as Iterable<unknown>)];
      if (value !== given) return value;
      if (![Object.prototype, null].includes(Object.getPrototypeOf(given))) throw new TypeError();
      return Object.fromEntries(Object.entries(given).sort(([a], [b]) => (a < b ? -1 : 1)));
    });
  } catch {
    return undefined;
  }
}
