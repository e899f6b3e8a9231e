export type { Channel, ChannelMessage, ChannelTypes, ReconnectOptions } from './channel.ts';
export { connect } from './connect.ts';
export type { MessageForm } from './decode.ts';
export { type EventStreamDefinition, eventStream, type ServerEvent } from './events/event-stream.ts';
export type { ConnectionState, ListenOptions, Subscription } from './subscription.ts';
export type { HeartbeatOptions } from './websocket/heartbeat.ts';
export { type WebSocketDefinition, webSocket } from './websocket/web-socket.ts';
