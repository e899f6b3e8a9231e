import { createServer } from 'node:http';
import { memoryTokenStore, tokenRefresh } from '@stopline/core';
import { vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { listen } from '../../core/test/servers.ts';

export const QUICKLY = { delay: 2 };

export const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 5 });

export async function take(subscription, count = Infinity) {
  const messages = [];
  for await (const message of subscription) if (messages.push(message) >= count) break;
  return messages;
}

/** A plugin whose tokens are t0, t1 and so on. */
export function counting() {
  const refresh = vi.fn(({ tokens }) => ({ accessToken: `t${Number(tokens.accessToken.slice(1)) + 1}` }));
  return { refresh, plugins: [tokenRefresh({ store: memoryTokenStore({ accessToken: 't0' }), refresh })] };
}

/** A real WebSocket server. `refuse` may give a status for a handshake, which a plain request gets too. */
export async function serveSockets(onSocket = () => {}, { refuse = () => {}, ...options } = {}) {
  const [sockets, requests] = [[], []];
  const server = createServer((request, response) =>
    response.writeHead(refuse(request) || 426, { 'access-control-allow-origin': '*' }).end(),
  );
  const verifyClient = ({ req }, done) => {
    requests.push(req);
    const status = refuse(req);
    done(!status, status, 'refused');
  };
  new WebSocketServer({ server, verifyClient, ...options }).on('connection', (socket, request) => {
    socket.received = [];
    socket
      .on('error', () => {})
      .on('message', (data, isBinary) => socket.received.push(isBinary ? [...data] : `${data}`));
    socket.on('close', (code) => Object.assign(socket, { closedWith: code }));
    onSocket(socket, sockets.push(socket), request);
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, sockets, requests };
}
