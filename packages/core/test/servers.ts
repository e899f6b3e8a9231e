import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('error', () => {});
  });
  server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 });
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return server.address().port;
}

/** An HTTP server that records each request. What the handler returns is sent as JSON. */
export async function serve(handler = () => ({})) {
  const seen = [];
  const server = http.createServer({ keepAliveTimeout: 60_000 }, async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const { method, url, headers } = request;
    const record = { method, url, headers, body, text: body.toString() };
    seen.push(record);
    const json = await handler(record, response);
    if (json !== undefined && json !== response && !response.headersSent) {
      response.setHeader('content-type', 'application/json').end(JSON.stringify(json));
    }
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, seen };
}

/** A server that gives every request the same answer. */
export const answering = (body, headers = {}, status = 200) =>
  serve((_, response) => response.writeHead(status, headers).end(body));

/** A TCP server, for answers that an HTTP server would not write. */
export async function serveRaw(onRequest) {
  const server = net.createServer((socket) => socket.once('data', () => onRequest(socket)));
  return `http://127.0.0.1:${await listen(server)}`;
}

/** The URL of a port that we just held, and that nobody listens on now. */
export async function closedPort() {
  const server = net.createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return `http://127.0.0.1:${port}`;
}
