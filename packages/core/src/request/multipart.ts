import { bytesIn } from '../http/bytes.ts';
import { spell } from './fields.ts';

/** The escapes of the HTML standard, which keep a name inside its quotes and its line. */
const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/**
 * Writes `multipart/form-data`. The platform can only do so anew for each send, with another boundary, or by
 * reading every file into memory. A Blob of parts replays the same bytes and leaves the files on disk.
 */
export function encodeMultipart(pairs: [string, unknown][]): [body: Blob, type: string] {
  const boundary = `stopline-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const parts = pairs.flatMap(([name, value]): BlobPart[] => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`;
    if (!(value instanceof Blob || bytesIn(value))) {
      return [`${head}\r\n\r\n${spell(name, value)}\r\n`];
    }
    const { name: filename = 'blob', type } = value as File;
    const file = `${head}; filename=${quote(filename)}\r\nContent-Type: ${type || 'application/octet-stream'}`;
    return [`${file}\r\n\r\n`, value as BlobPart, '\r\n'];
  });
  return [new Blob([...parts, `--${boundary}--\r\n`]), `multipart/form-data; boundary=${boundary}`];
}
