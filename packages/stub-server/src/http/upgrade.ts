import { type IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { socketEvents } from '@stopline/core/shared';
import type { StubReply } from '@stopline/stub';

/** The bytes that came after the handshake of each request that asks for a WebSocket. */
const heads = new WeakMap<IncomingMessage, Buffer>();

export const wantsWebSocket = ({ headers }: IncomingMessage): boolean =>
  /^websocket$/i.test(headers.upgrade ?? '');

/** Node gives an upgrade no response. This is one, so that a rejection goes the way of any other response. */
export function responseFor(request: IncomingMessage, socket: Duplex, head: Buffer): ServerResponse {
  const response = new ServerResponse(request);
  heads.set(request, head);
  socket.on('error', () => {});
  response.shouldKeepAlive = false;
  response.assignSocket(socket as Socket);
  return response.on('finish', () => socket.end());
}

/** Some clients offer HTTP/2 by an upgrade. Their request is read again without the offer. */
export function declineUpgrade(
  server: Server,
  { method, url, rawHeaders }: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  const lines = rawHeaders.flatMap((name, at) =>
    at % 2 || /^upgrade$/i.test(name) ? [] : [`${name}: ${rawHeaders[at + 1]}`],
  );
  socket.unshift(
    Buffer.concat([
      Buffer.from([`${method} ${url} HTTP/1.1`, ...lines, '', ''].join('\r\n'), 'latin1'),
      head,
    ]),
  );
  server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket);
}

/** Completes the handshake. `onChunk` sees a line for each message. */
export async function acceptWebSocket(
  response: ServerResponse,
  reply: StubReply,
  onChunk?: (chunk: Uint8Array) => void,
): Promise<void> {
  const { WebSocketServer } = await import('ws');
  const { req: request } = response;
  const log = (arrow: string, data: string | Uint8Array): void =>
    onChunk?.(Buffer.from(`${arrow} ${typeof data === 'string' ? data : `(${data.length} bytes)`}\n`));
  const server = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 32 * 1024 * 1024 });
  server.on('headers', (lines) =>
    reply.headers.forEach((value, name) => void lines.push(`${name}: ${value}`)),
  );
  server.handleUpgrade(request, request.socket, heads.get(request) ?? Buffer.alloc(0), (socket) => {
    const events = socketEvents();
    response.statusCode = 101;
    onChunk?.(new Uint8Array());
    socket.on('error', () => {}).on('close', (code, reason) => events.close(code, `${reason}`));
    socket.on('message', (data: Buffer, isBinary) => {
      const message = isBinary ? new Uint8Array(data) : `${data}`;
      log('←', message);
      events.message(message);
    });
    reply.socket?.({
      protocol: socket.protocol,
      bufferedAmount: 0,
      listen: events.listen,
      send(data) {
        log('→', data);
        socket.send(data);
      },
      // What was sent just before a drop still goes out.
      close: (code, reason) =>
        code === 1006 ? void request.socket.end(() => socket.terminate()) : socket.close(code, reason),
    });
  });
}
