import type { HttpRequest } from '../http/messages.ts';
import { isErrorOf, RequestError } from './request-error.ts';

/** Matched against the runtime's error code. Bun spells them its own way. */
const FAULTS: [RegExp, RequestError['kind'], string][] = [
  [/REFUSED/i, 'network', 'the connection was refused'],
  [/RESET|EPIPE/, 'network', 'the connection was reset'],
  [/_SOCKET|ConnectionClosed/, 'network', 'the connection was closed early'],
  [/NOTFOUND|EAI_/, 'network', 'the host was not found'],
  [/TIMED?OUT/, 'timeout', 'the connection timed out'],
  [/^Z_|^ERR__|ZSTD/, 'decoding', 'the body cannot be decompressed'],
  [/INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT/, 'encoding', ''],
];

type Coded = { code?: unknown; cause?: Coded; errors?: Coded[] } | undefined;

/** Names the real cause of what a transport threw, which `fetch` hides behind "fetch failed". */
export function toTransportError(request: HttpRequest, thrown: unknown, inBody?: boolean): RequestError {
  if (isErrorOf(request, thrown)) return thrown;
  let cause = thrown as Coded;
  for (let depth = 0; depth < 8; depth++) cause = cause?.cause ?? cause?.errors?.[0] ?? cause;
  // The body of an upload may have failed with an error of ours, which `fetch` wraps.
  if (isErrorOf(request, cause)) return cause;
  const code = typeof cause?.code === 'string' ? cause.code : undefined;
  const [, kind = 'network', fault] = FAULTS.find(([pattern]) => pattern.test(code ?? '')) ?? [];
  const reason = [inBody && kind === 'network' && 'the body was cut off', fault].filter(Boolean).join(': ');
  return new RequestError(request, kind, reason, code ? { cause, code } : { cause });
}
