import { HttpHeaders } from '../http/headers.ts';
import type { HttpRequest } from '../http/messages.ts';
import { hideSecrets, mapQuery } from '../redact/secrets.ts';

/**
 * Whether a request goes where the manager's credentials may go: to the origin of `baseUrl` or one of
 * `origins`, or anywhere if the manager has neither.
 */
export function acceptsCredentials({ url, options }: HttpRequest): boolean {
  const { origins } = options;
  return (
    !origins || origins.some((origin) => url.startsWith(origin) && /^[/?]?$/.test(url.charAt(origin.length)))
  );
}

/** A copy of a request without the headers and query parameters that hold one of the secrets. */
export function withoutSecrets(request: HttpRequest, secrets: readonly string[]): HttpRequest {
  const isClean = (value: string): boolean => hideSecrets(value, secrets) === value;
  return {
    ...request,
    url: mapQuery(request.url, (_, value, pair) => (isClean(value) ? pair : '')),
    headers: new HttpHeaders([...request.headers].filter(([, value]) => isClean(value))),
  };
}

/** What follows `Basic` in an `Authorization` header, in UTF-8 as RFC 7617 has it. */
export function basicCredentials(username: string, password: string): string {
  if (username.includes(':')) throw new TypeError('a username for Basic authentication cannot have a colon');
  const bytes = new TextEncoder().encode(`${username}:${password}`);
  return btoa(String.fromCharCode(...bytes));
}
