import { decodeBytes } from './charset/decode-text.ts';
import { decodeLeniently } from './loose-text.ts';

/** Up to `limit` bytes of a body as text for a person to read, or `undefined` if it is binary. */
export function readBodyStart(
  body: Uint8Array,
  contentType: string | null,
  limit: number,
): string | undefined {
  const text = decodeStart(body, contentType, limit);
  const unreadable = text.match(/[\0\ufffd]/g)?.length ?? 0;
  const isLabelledText = /^text\/|json|xml/i.test(contentType ?? '');
  return unreadable > (isLabelledText ? text.length / 4 : 0) ? undefined : text;
}

function decodeStart(body: Uint8Array, contentType: string | null, limit: number): string {
  // The cut may go through a character.
  for (const end of body.length > limit ? [limit, limit - 1, limit - 2, limit - 3] : [limit]) {
    try {
      return decodeBytes(body.subarray(0, end), {
        contentType,
        startsWithAscii: /json/i.test(contentType ?? ''),
      });
    } catch {}
  }
  return decodeLeniently(body.subarray(0, limit));
}
