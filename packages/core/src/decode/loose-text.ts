import { createTextDecoder } from '../platform/text.ts';

// Apart from the charset policy, so that the image parser can load without it.

/** Which UTF-16 a body is in, if any: by its byte order mark, or else by the zero byte of its first ASCII character. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

/** Text to look for a pattern in, such as an SVG's: UTF-16 if it starts so, or else UTF-8. It takes any bytes. */
export const decodeLeniently = (bytes: Uint8Array): string => createTextDecoder(utf16Of(bytes)).decode(bytes);
