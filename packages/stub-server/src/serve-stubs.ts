import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { HttpHeaders } from '@stopline/core';
import type { Stubs } from '@stopline/stub';

/** The options of `serveStubs`. */
export interface ServeStubsOptions {
  /** By default 0, which takes any free port. */
  port?: number;
}

/** A running stub server. `await using` closes it. */
export interface StubServer extends AsyncDisposable {
  /** Its origin, such as `http://127.0.0.1:49152`. */
  readonly url: string;
  /** Stops it, and cuts the connections that are still open. */
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 32 * 1024 * 1024;
const LOOPBACK_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

/**
 * Serves stubs over HTTP on loopback. A request that no stub matches gets 404.
 *
 * @example
 * const server = await serveStubs(stubs, { port: 0 });
 * await fetch(`${server.url}/users/1`);
 * await server.close();
 */
export async function serveStubs(stubs: Stubs, { port = 0 }: ServeStubsOptions = {}): Promise<StubServer> {
  const server = createServer((request, response) => {
    answer(stubs, request, response).catch((error: Error) =>
      refuse(response, 500, `the stub failed: ${error?.message}`),
    );
  });
  // The default backlog of 511 would make a burst of connections wait for a second.
  server.listen({ port, host: '127.0.0.1', backlog: 4096 });
  await once(server, 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is taken: pick another, or 0 for any`, { cause })
      : cause;
  });

  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function answer(stubs: Stubs, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { host = '' } = request.headers;
  // A page whose name was pointed at loopback must not get to read the stubs.
  if (!LOOPBACK_HOST.test(host)) return refuse(response, 403, 'this server answers only to loopback names');
  const body = await readBody(request);
  if (!body) return refuse(response, 413, `the body is over ${MAX_BODY_BYTES} bytes`);

  const method = request.method as string;
  const url = new URL(`http://${host}${request.url}`);
  const headers = HttpHeaders.received(
    Object.entries(request.headers).map(([name, value]) => [name, `${value}`]),
  );
  const reply = await stubs.reply({ method, url, headers, body });
  if (!reply) return refuse(response, 404, `no stub matches ${method} ${url.pathname}`);

  if (reply.delay) await delay(reply.delay, undefined, { ref: false });
  response.statusCode = reply.status;
  for (const [name, value] of reply.headers) response.appendHeader(name, value);
  response.end(reply.body);
}

/** Gives `undefined` as soon as the body is too large. The rest is dropped, so that the client can read why. */
function readBody(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      else resolve(undefined);
    });
    request.on('end', () => resolve(new Uint8Array(Buffer.concat(chunks))));
    request.on('error', reject);
  });
}

function refuse(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ error }));
}
