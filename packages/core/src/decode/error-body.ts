import type { HttpResponse } from '../model/messages.ts';
import { readText } from './charset.ts';
import { readJson } from './json.ts';

/** The body for an error: JSON, or else text, or else bytes. One that cannot be read must not hide the failure itself. */
export function readErrorBody(response: HttpResponse): unknown {
  for (const read of [readJson, readText]) {
    try {
      return read(response);
    } catch {}
  }
  return response.body;
}
