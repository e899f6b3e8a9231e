import type { SecureContextOptions } from 'node:tls';
import { Agent, type Dispatcher, EnvHttpProxyAgent } from 'undici';
import { addressMatcher } from './no-proxy.ts';

/** The options of `undiciTransport`. */
export interface UndiciTransportOptions {
  /** Offers HTTP/2 to HTTPS servers. Off by default. */
  http2?: boolean;
  /** Your own `ca`, a client certificate (`cert` and `key`, or `pfx`), and the rest of Node's TLS options. */
  tls?: SecureContextOptions & { servername?: string; rejectUnauthorized?: boolean };
  /** A proxy's URL, or `false` for none. By default `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY` decide. */
  proxy?: string | URL | false;
  /** A Unix socket or named pipe to connect to, whatever the host of the URL. */
  socketPath?: string;
  /** Your own dispatcher, of undici 7 or later, in place of all the other options. You close it yourself. */
  dispatcher?: Pick<Dispatcher, 'dispatch'>;
}

export interface Pool {
  dispatch(options: { origin?: string | URL; path: string; method: string }, handler: object): unknown;
  close(): Promise<unknown>;
}

export function createDispatcher({ http2, tls, proxy, socketPath }: UndiciTransportOptions): Pool {
  // The pool has no limit. Requests in its queue would be past the line, with the refresh stuck behind them.
  const options = { allowH2: http2, connect: { ...tls, socketPath, allowH2: http2 } };
  const httpProxy = proxyUrl(proxy, 'http_proxy');
  const httpsProxy = proxyUrl(proxy, 'https_proxy');
  // The plain agent saves each request a look at the environment.
  if (socketPath || !(httpProxy || httpsProxy)) return new Agent(options);
  const noProxy = proxy ? '' : (process.env.no_proxy ?? process.env.NO_PROXY ?? '');
  const proxied: Pool = new EnvHttpProxyAgent({
    ...options,
    httpProxy,
    httpsProxy,
    noProxy,
    // As curl does: many proxies allow a tunnel only to port 443.
    proxyTunnel: false,
  });
  const isExempt = addressMatcher(noProxy);
  if (!isExempt) return proxied;
  const direct: Pool = new Agent(options);
  return {
    dispatch: (request, handler) =>
      (isExempt(`${request.origin}`) ? direct : proxied).dispatch(request, handler),
    close: () => Promise.all([direct.close(), proxied.close()]),
  };
}

function proxyUrl(option: UndiciTransportOptions['proxy'], variable: string): string {
  const given = `${(option ?? (process.env[variable] || process.env[variable.toUpperCase()])) || ''}`.trim();
  // `proxy.example.com:3128` is a usual spelling.
  const url = !given || given.includes('://') ? given : `http://${given}`;
  // The message leaves the value out, since it may hold a password.
  if (url && !URL.canParse(url))
    throw new TypeError(`${option ? 'proxy' : variable.toUpperCase()} is not a valid URL`);
  return url;
}
