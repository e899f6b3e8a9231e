import { faultOf } from '#runtime';
import type { HttpRequest } from '../http/messages.ts';
import { isErrorOf, RequestError } from './request-error.ts';

type Coded = { code?: unknown; cause?: Coded; errors?: Coded[] } | undefined;

/** Names the real cause of what a transport threw, which `fetch` hides behind "fetch failed". */
export function toTransportError(request: HttpRequest, thrown: unknown, inBody?: boolean): RequestError {
  if (isErrorOf(request, thrown)) return thrown;
  let cause = thrown as Coded;
  for (let depth = 0; depth < 8; depth++) cause = cause?.cause ?? cause?.errors?.[0] ?? cause;
  // The body of an upload may have failed with an error of ours, which `fetch` wraps.
  if (isErrorOf(request, cause)) return cause;
  const code = typeof cause?.code === 'string' ? cause.code : undefined;
  const [, kind = 'network', fault] = faultOf(code ?? '') ?? [];
  const reason = [inBody && kind === 'network' && 'the body was cut off', fault].filter(Boolean).join(': ');
  return new RequestError(request, kind, reason, code ? { cause, code } : { cause });
}

/** A page fetches code that loads on demand, and so may fail to as it fails to fetch anything. */
export const loaded = <T>(request: HttpRequest, loading: Promise<T>): Promise<T> =>
  loading.catch((error) => Promise.reject(toTransportError(request, error)));
