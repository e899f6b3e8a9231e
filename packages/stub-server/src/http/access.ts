import { isIP } from 'node:net';
import type { HttpHeaders } from '@stopline/core';

const LOOPBACK = /^(127(\.\d+){3}|\[::1\]|([\w-]+\.)*localhost\.?)$/;
/** A browser hides all other headers from a page on another origin, unless they are listed. */
const ALWAYS_EXPOSED =
  /^(cache-control|content-(language|length|type)|expires|last-modified|pragma|set-cookie|vary)$/;

export const isLoopback = (hostname: string): boolean => LOOPBACK.test(hostname);

/** Who may talk to the server: by the name that they call it, and by the page that they call from. */
export class AccessPolicy {
  readonly #origins: string[];

  /** A host that starts with a dot takes its subdomains too, and `*` takes any. */
  constructor(
    origins: readonly string[],
    readonly hosts: readonly string[],
    readonly allowsIpAddresses: boolean,
  ) {
    this.#origins = origins.map(toOrigin);
  }

  /** A page whose name was pointed at this machine must not get to read the stubs. An address cannot be pointed. */
  allowsHost({ hostname }: URL): boolean {
    if (isLoopback(hostname) || (this.allowsIpAddresses && isIP(hostname.replace(/^\[|\]$/g, ''))))
      return true;
    return this.hosts
      .map((host) => host.toLowerCase().replace(/:\d+$/, ''))
      .some(
        (host) =>
          host === '*' || host === hostname || (host.startsWith('.') && `.${hostname}`.endsWith(host)),
      );
  }

  allowsOrigin(origin: string, own: URL): boolean {
    if (this.#origins.includes(origin) || this.#origins.includes('*') || isSameOrigin(origin, own))
      return true;
    return URL.canParse(origin) && isLoopback(new URL(origin).hostname);
  }
}

/** The scheme is not compared, since a tunnel in front of the server ends TLS. */
export const isSameOrigin = (origin: string, own: URL): boolean =>
  origin.replace(/^https?:\/\//, '') === own.host;

function toOrigin(given: string): string {
  if (given === '*' || given === 'null') return given;
  const url = /^[\w+.-]+:\/\/[^/*]+\/?$/.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (!url)
    throw new TypeError(
      `A CORS origin is a scheme and a host, such as https://app.example.com, not "${given}"`,
    );
  return `${url.protocol}//${url.host}`;
}

export const isPreflight = (method: string, headers: HttpHeaders): boolean =>
  method === 'OPTIONS' && headers.has('origin') && headers.has('access-control-request-method');

/** Lets an allowed origin read a response, with credentials. With those, a browser takes no `*`. */
export function addCors(headers: HttpHeaders, origin: string): void {
  const exposed = [...headers]
    .map(([name]) => name)
    .filter((name) => !ALWAYS_EXPOSED.test(name) && !name.startsWith('access-control-'));
  if (exposed.length) headers.set('access-control-expose-headers', exposed.join(', '));
  headers.set('access-control-allow-origin', origin);
  headers.set('access-control-allow-credentials', 'true');
  if (!/(^|,)\s*origin\s*(,|$)/i.test(headers.get('vary') ?? '')) headers.append('vary', 'Origin');
}

export function preflightHeaders(requestHeaders: HttpHeaders): Record<string, string | null> {
  return {
    'access-control-allow-methods': requestHeaders.get('access-control-request-method'),
    'access-control-allow-headers': requestHeaders.get('access-control-request-headers'),
    'access-control-allow-private-network': requestHeaders.get('access-control-request-private-network'),
    'access-control-max-age': '600',
  };
}
