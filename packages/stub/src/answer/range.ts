import type { HttpHeaders } from '@stopline/core';

/** From `start` up to but not including `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/** The one range of a body that a request asks for, by RFC 9110. `undefined` means the whole, which also serves for several ranges. */
export function rangeOf(
  request: HttpHeaders,
  response: HttpHeaders,
  size: number,
): ByteRange | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(request.get('range') ?? '') ?? [];
  const validator = request.get('if-range');
  const isSameVersion =
    !validator || validator === response.get('etag') || validator === response.get('last-modified');
  if ((!first && !last) || !isSameVersion || (first && last && Number(last) < Number(first)))
    return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last) + 1, size) : size;
  return start < end ? { start, end } : 'unsatisfiable';
}
