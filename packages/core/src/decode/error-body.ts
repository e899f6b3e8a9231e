import type { HttpResponse } from '../model/messages.ts';
import { readOtherCharset, readPlainUtf8 } from './body-text.ts';
import { parseJsonText } from './json.ts';

/** The body for an error: JSON, or else text, or else bytes. One that cannot be read must not hide the failure itself. */
export function readErrorBody(response: HttpResponse): unknown {
  let text: string | undefined;
  try {
    text = readPlainUtf8(response) ?? readOtherCharset(response, true);
    if (text !== undefined) return parseJsonText(text, response);
  } catch {}
  return text ?? response.body;
}
