import type { HttpHeaders } from '@stopline/core';
import type { PartOrigin } from './part-file.ts';

const isEncoded = (headers: HttpHeaders): boolean =>
  !/^(identity)?$/i.test(headers.get('content-encoding') ?? '');

/**
 * What `If-Range` may carry (RFC 9110, section 13.1.5): a strong ETag, or else a date that is at least a second older
 * than the response. A range of a compressed body counts other bytes than those on disk.
 */
export function validatorOf(headers: HttpHeaders): string | undefined {
  const [etag, modified] = [headers.get('etag'), headers.get('last-modified')];
  if (isEncoded(headers) || headers.get('accept-ranges') === 'none') return;
  if (etag) return etag.startsWith('W/') ? undefined : etag;
  return Date.parse(headers.get('date') ?? '') - Date.parse(modified ?? '') >= 1000
    ? (modified as string)
    : undefined;
}

export const lengthOf = (headers: HttpHeaders): number | undefined =>
  isEncoded(headers) || !headers.has('content-length') ? undefined : Number(headers.get('content-length'));

/** The range of a 206, if it continues this very part. Some servers heed `Range` and not `If-Range`. */
export function continuation(
  headers: HttpHeaders,
  size: number,
  origin: PartOrigin | undefined,
): { start: number; end: number; total: number | undefined } | undefined {
  const [, first, last, whole] =
    /^bytes[ =](\d+)-(\d+)\/(\d+|\*)$/i.exec(headers.get('content-range') ?? '') ?? [];
  if (!first || !origin || isEncoded(headers) || Number(first) > size) return;
  const now = headers.get(
    Number.isNaN(Date.parse(origin.validator)) || origin.validator.startsWith('"') ? 'etag' : 'last-modified',
  );
  const total = whole === '*' ? origin.total : Number(whole);
  const isSame = (now ?? origin.validator) === origin.validator && total === (origin.total ?? total);
  return isSame ? { start: Number(first), end: Number(last) + 1, total } : undefined;
}
