/** One link of a `Link` header. */
export interface Link {
  /** `undefined` if the header has parameters with no URL before them. */
  target: string | undefined;
  /** By their names in lower case. Of a repeated one, the first counts. */
  parameters: Map<string, string>;
}

const TARGET = /<([^>]*)>/;
const PARAMETER = /([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|'([^']*)'|([^\s;,]*))/;
/** A URL that lacks its angle brackets. */
const BARE_TARGET = /([^\s;,<="']*[/?](?:&amp;|[^\s;"'])*)/;
const OTHER_WORD = /[^\s;,<="']+/;

/**
 * Reads a `Link` header (RFC 8288), in which a URL and a quoted title may both hold commas. Many are written by hand,
 * so the separators and brackets may be missing, and the quotes may be single.
 */
export function parseLinks(header: string | null): Link[] {
  const links: Link[] = [];
  const parts = new RegExp(
    [TARGET, PARAMETER, BARE_TARGET, OTHER_WORD].map(({ source }) => source).join('|'),
    'g',
  );
  for (const [, target, name, double, single, plain, bareTarget] of (header ?? '').matchAll(parts)) {
    const url = target ?? bareTarget?.replace(/,$/, '');
    if (url !== undefined || (name && !links.length))
      links.push({ target: url && cleanUrl(url), parameters: new Map() });
    const parameters = links.at(-1)?.parameters;
    if (name && !parameters?.has(name.toLowerCase()))
      parameters?.set(name.toLowerCase(), double ?? single ?? plain ?? '');
  }
  return links;
}

/** A template for HTML escapes each `&`, and a header's bytes arrive as one character each. */
const cleanUrl = (url: string): string =>
  url
    .trim()
    .replaceAll('&amp;', '&')
    .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

export const findLink = (links: Link[], relation: string): Link | undefined =>
  links.find(({ parameters }) =>
    parameters
      .get('rel')
      ?.toLowerCase()
      .split(/[\s,]+/)
      .includes(relation),
  );

/** The link to the next page. Sentry always sends one, and says in `results` whether that page has any. */
export function nextLink(links: Link[]): Link | undefined {
  const link = findLink(links, 'next');
  return link?.parameters.get('results') === 'false' ? undefined : link;
}
