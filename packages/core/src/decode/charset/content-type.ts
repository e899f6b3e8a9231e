/** What a `Content-Type` header says. */
export interface MediaType {
  /** Such as text/html, in lower case. Empty if the header has no valid type. */
  essence: string;
  charset: string | undefined;
}

/** Repeated headers are joined by commas. A comma in a quoted string, closed or not, joins nothing. */
const VALUE = /(?:"(?:\\.|[^"\\])*"?|[^",])+/gs;
const ESSENCE = /^[\t ]*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t ]*(?:;|$)/;
const PARAMETER = /;([^;=]*)=[\t ]*(?:"((?:\\.|[^"\\])*)[^;]*|([^;]*))/gs;

/**
 * Reads the header as the Fetch standard does: the last valid value counts, and keeps an earlier charset of the same type.
 * Beyond the standard, it takes a charset with spaces or single quotes around it, or with a comma before it.
 */
export function parseContentType(header: string | null | undefined): MediaType {
  let result: MediaType = { essence: '', charset: undefined };
  for (const value of header?.match(VALUE) ?? []) {
    const essence = ESSENCE.exec(value)?.[1]?.toLowerCase();
    const charset = charsetIn(value);
    if (essence === '*/*') continue;
    if (essence)
      result = { essence, charset: charset ?? (essence === result.essence ? result.charset : undefined) };
    else if (!result.essence || /^\s*charset/i.test(value)) result.charset ??= charset;
  }
  return result;
}

function charsetIn(value: string): string | undefined {
  for (const [, name = '', quoted, bare = ''] of `;${value}`.matchAll(PARAMETER)) {
    const label = quoted?.replace(/\\(.)/gs, '$1') ?? /[^\s'"]+/.exec(bare)?.[0];
    if (name.trim().toLowerCase() === 'charset' && label) return label.trim();
  }
}
