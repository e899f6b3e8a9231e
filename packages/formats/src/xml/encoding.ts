import { type HttpResponse, readText } from '@stopline/core';
import { decodeText } from '@stopline/core/shared';

/** By RFC 7303: the byte order mark, then the header's charset, then the declaration, then UTF-8. */
export function readXmlText(response: HttpResponse): string {
  const { body } = response;
  const start = String.fromCharCode(...body.subarray(0, 256));
  const declared = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says. .NET writes such ones.
  const own =
    body[0] === 0
      ? 'utf-16be'
      : body[1] === 0
        ? 'utf-16le'
        : /^utf-?16/i.test(declared ?? '')
          ? undefined
          : declared;
  try {
    return readText(response, own).trimStart();
  } catch (error) {
    // Servers put a charset on every text. Where the bytes belie it, the document's own word is left.
    try {
      if (own) return decodeText(body, null, own).trimStart();
    } catch {}
    throw error;
  }
}
