import { HttpHeaders } from '@stopline/core';
import { endToEnd } from '@stopline/core/shared';

/** The body is decompressed, CORS is ours to answer, and the rest would pin `localhost` to the real server's ways. */
const DROPPED_HEADERS = /^(content-encoding|access-control-.*|strict-transport-security|alt-svc)$/;

/** The headers of a real server's response, as they must be to work from this one. */
export function localHeaders(headers: HttpHeaders, upstream: URL): HttpHeaders {
  const base = upstream.pathname.replace(/\/$/, '');
  const toLocalUrl = (url: string): string => {
    const path =
      `${url}/`.startsWith(`${upstream.origin}/`) || url.startsWith(`${upstream.origin}?`)
        ? url.slice(upstream.origin.length)
        : url;
    const isOnUpstream = path !== url || /^\/(?!\/)/.test(path);
    if (!isOnUpstream || !path.startsWith(base) || /^[^/?#]/.test(path.slice(base.length))) return url;
    return path.slice(base.length).replace(/^\/*/, '/');
  };
  const rewrites: Record<string, (value: string) => string> = {
    location: toLocalUrl,
    'content-location': toLocalUrl,
    link: (value) => value.replace(/<([^>]*)>/g, (_, url: string) => `<${toLocalUrl(url)}>`),
    'set-cookie': (value) =>
      value
        .replace(/;\s*domain=[^;]*/i, '')
        .replace(/(;\s*path=)([^;]*)/i, (_, key: string, path: string) => key + toLocalUrl(path)),
  };
  const isCompressed = headers.has('content-encoding');
  return HttpHeaders.received(
    endToEnd(headers)
      .filter(([name]) => !DROPPED_HEADERS.test(name) && !(isCompressed && name === 'content-length'))
      .map(([name, value]) => [
        name,
        Object.hasOwn(rewrites, name) ? (rewrites[name]?.(value) as string) : value,
      ]),
  );
}
