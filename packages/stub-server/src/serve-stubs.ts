import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Duplex } from 'node:stream';
import type { Stubs } from '@stopline/stub';
import { messageOf } from './files/file-error.ts';
import { isLoopback } from './http/access.ts';
import { declineUpgrade, responseFor, wantsWebSocket } from './http/upgrade.ts';
import { type MountOptions, mount, type Reporter, rejectUnknownOptions } from './mount.ts';

/** The options of `serveStubs`. */
export interface ServeStubsOptions extends MountOptions {
  /** By default 0, which takes any free port. */
  port?: number;
  /** The address to listen on. `127.0.0.1` by default. */
  host?: string;
  /** Names that the server may be called by, besides those of loopback. A leading dot takes subdomains too. */
  allowedHosts?: readonly string[];
  /** Serves HTTPS with this certificate and its private key. Each is the path of a PEM file, or the content of one. */
  https?: { cert: string | Uint8Array; key: string | Uint8Array };
}

/** A running stub server. `await using` closes it. */
export interface StubServer extends AsyncDisposable {
  /** Its origin, such as `http://127.0.0.1:49152`. */
  readonly url: string;
  /** What it serves, for spies and scenarios. */
  readonly stubs: Stubs;
  /** Stops it, and cuts the connections that are still open. */
  close(): Promise<void>;
}

/**
 * Serves stubs over HTTP, with the inspector at `/__stopline`. It takes what `createStubs()` gave, or the path of
 * a file or a folder.
 *
 * @example
 * const server = await serveStubs(stubs, { port: 0 });
 * await fetch(`${server.url}/users/1`);
 * await server.close();
 */
export function serveStubs(stubs: Stubs | string, options: ServeStubsOptions = {}): Promise<StubServer> {
  return startServer(stubs, options, {
    info() {},
    notice: (message) => console.warn(`stopline: ${message}`),
    problem: (message) => console.error(message),
  });
}

export async function startServer(
  source: Stubs | string,
  options: ServeStubsOptions,
  reporter: Reporter,
): Promise<StubServer> {
  rejectUnknownOptions(options, ['port', 'host', 'allowedHosts', 'https']);
  const { port = 0, allowedHosts = [], host: given, https, ...rest } = options;
  const host = (given || '127.0.0.1').replace(/^\[|\]$/g, '');
  const isReachableFromOutside = !isLoopback(bracketed(host));
  const names = isReachableFromOutside
    ? [...allowedHosts, hostname(), `${hostname()}.local`, ...(isIP(host) ? [] : [host])]
    : allowedHosts;
  const server = await createHttpServer(https);
  const mounted = await mount(source, rest, { names, allowsIpAddresses: isReachableFromOutside }, reporter);
  server.on('request', mounted.handler);
  // Also those that `closeAllConnections` does not know: WebSockets, and connections in a TLS handshake.
  const sockets = new Set<Duplex>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  server.on('upgrade', (request, socket, head) => {
    if (!wantsWebSocket(request)) return declineUpgrade(server, request, socket, head);
    mounted.handler(request, responseFor(request, socket, head));
  });
  try {
    // The default backlog of 511 would make a burst of connections wait for a second.
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (cause) {
    await mounted.close();
    const words = LISTEN_ERRORS[(cause as NodeJS.ErrnoException).code ?? '']?.(port, host);
    throw words ? new Error(words, { cause }) : cause;
  }

  let closing: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    for (const socket of sockets) socket.destroy();
    await closed;
    await mounted.close();
  };
  const close = (): Promise<void> => (closing ??= stop());
  const { address, port: boundPort } = server.address() as AddressInfo;
  const url = `${https ? 'https' : 'http'}://${/^(0\.0\.0\.0|::)$/.test(address) ? '127.0.0.1' : bracketed(host)}:${boundPort}`;
  return { url, stubs: mounted.stubs, close, [Symbol.asyncDispose]: close };
}

async function createHttpServer(https: ServeStubsOptions['https']): Promise<Server> {
  // Cookies of every other project on `localhost` come along, and soon pass Node's limit of 16 KiB.
  const settings = { keepAliveTimeout: 60_000, maxHeaderSize: 128 * 1024 };
  if (!https) return createServer(settings);
  if (!https.cert || !https.key) throw new TypeError('HTTPS needs both a certificate and its key');
  const pemOf = (given: string | Uint8Array): Buffer =>
    typeof given === 'string' && !given.includes('-----BEGIN') ? readFileSync(given) : Buffer.from(given);
  const { createServer: createSecureServer } = await import('node:https');
  try {
    return createSecureServer({ ...settings, cert: pemOf(https.cert), key: pemOf(https.key) });
  } catch (cause) {
    throw new Error(`HTTPS needs a certificate and its unencrypted key, both in PEM: ${messageOf(cause)}`, {
      cause,
    });
  }
}

const bracketed = (host: string): string => (host.includes(':') ? `[${host}]` : host);

const LISTEN_ERRORS: Record<string, (port: number, host: string) => string> = {
  EADDRINUSE: (port) => `Port ${port} is taken: pick another, or 0 for any`,
  EACCES: (port) => `Port ${port} is not open to this user: pick one above 1023`,
  EADDRNOTAVAIL: (_, host) => `${host} is not an address of this machine`,
};
