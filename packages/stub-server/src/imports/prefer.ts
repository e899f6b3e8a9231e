import type { HttpHeaders } from '@stopline/core';
import type { StubAnswer } from '@stopline/stub';

/** A preference of the request, as in `Prefer: code=404` or `Prefer: example="not found"`. */
export function preferred(headers: HttpHeaders, key: 'code' | 'example'): string | undefined {
  const [, quoted, plain] =
    new RegExp(`\\b${key}=(?:"([^"]*)"|([^\\s,;]+))`, 'i').exec(headers.get('prefer') ?? '') ?? [];
  return quoted ?? plain;
}

export const noSuchPreference = (headers: HttpHeaders): StubAnswer => ({
  status: 400,
  json: { error: `the operation has no response for Prefer: ${headers.get('prefer')}` },
});
