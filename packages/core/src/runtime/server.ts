import type { Plugin } from '../chain/plugin.ts';
import type { RequestError } from '../errors/request-error.ts';
import { curl } from '../plugins/curl/curl.ts';

// What `#runtime` is everywhere but in a bundle for the browser.

export { strictFetch } from './node-fetch.ts';
export { readBlob } from './read-blob.ts';

/** The plugins that `STOPLINE_DEBUG` asks for. */
export function debugPlugins(): Plugin[] {
  try {
    return /\bcurl\b/i.test(process.env.STOPLINE_DEBUG ?? '') ? [curl()] : [];
  } catch {
    // There may be no `process`, and Deno may not allow reading it.
    return [];
  }
}

type Fault = [code: RegExp, kind: RequestError['kind'], reason: string];

/** Bun spells the codes its own way. */
const FAULTS: Fault[] = [
  [/REFUSED$/i, 'network', 'the connection was refused'],
  [/RESET|EPIPE/, 'network', 'the connection was reset'],
  [/_SOCKET|ConnectionClosed/, 'network', 'the connection was closed early'],
  [/NOTFOUND|EAI_/, 'network', 'the host was not found'],
  [/TIMED?OUT/, 'timeout', 'the connection timed out'],
  [/^Z_|^ERR__|ZSTD|BROTLI|Zlib|Brotli/, 'decoding', 'the body cannot be decompressed'],
  [/INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT/, 'encoding', ''],
];

/** What the code of a transport's error means. */
export const faultOf = (code: string): Fault | undefined => FAULTS.find(([pattern]) => pattern.test(code));
