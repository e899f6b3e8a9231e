import { loadCode } from '../errors/transport-error.ts';
import type { HttpResponse } from '../model/messages.ts';
import { createTextDecoder } from '../platform/text.ts';
import { loadDecodersFor } from '../platform/variant.ts';

// Nearly every body is UTF-8. The code that weighs other charsets loads when one is not.

/** Valid UTF-8 overrules these labels anyway. */
const OTHER_CHARSET = /charset\s*=(?!"?(utf-?8|iso-8859-1\b))/i;

let utf8: TextDecoder | undefined;
let charsets: typeof import('./charset/decode-text.ts') | undefined;

/** The text of a body that is valid UTF-8, if nothing hints at another charset. */
export function readPlainUtf8({ body, headers, request }: HttpResponse): string | undefined {
  const mayBeUtf16 = body[0] === 0 || body[1] === 0;
  if (mayBeUtf16 || request.options.charset || OTHER_CHARSET.test(headers.get('content-type') ?? '')) return;
  utf8 ??= createTextDecoder('utf-8', { fatal: true });
  try {
    const text = utf8.decode(body);
    // ISO-2022-JP is ASCII with escapes.
    return text.includes('\x1b') ? undefined : text;
  } catch {}
}

export async function loadCharsets(response: HttpResponse): Promise<void> {
  await loadDecodersFor(response);
  charsets ??= await loadCode(response.request, import('./charset/decode-text.ts'));
}

/** For a body that is not plain UTF-8, after `loadCharsets`. */
export const readOtherCharset = (response: HttpResponse, startsWithAscii?: boolean): string | undefined =>
  charsets?.decodeBody(response, { startsWithAscii });
