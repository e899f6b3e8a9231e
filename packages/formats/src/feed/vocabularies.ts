/** The namespaces that feeds use, without their scheme and last slash, and the usual prefix of each. */
const VOCABULARIES: [uri: RegExp, prefix: string][] = [
  [/^(w3\.org\/2005\/atom|purl\.org\/(atom|echo|pie)|example\.com\/(necho|newformat)|uri\/of\/echo)/, 'atom'],
  [
    /^(purl\.org\/rss\/1\.[01]$|purl\.org\/net\/rss1\.1|(my|channel)\.netscape\.com\/|backend\.userland\.com\/rss)/,
    'rss',
  ],
  [/^blogs\.law\.harvard\.edu\/tech\/rss$/, 'rss'],
  [/^purl\.org\/rss\/1\.0\/modules\/content$/, 'content'],
  [/^purl\.org\/dc\/elements\/1\.[01]$/, 'dc'],
  [/^purl\.org\/dc\/terms$/, 'dcterms'],
  [/^(search\.yahoo\.com\/mrss|video\.search\.yahoo\.com\/mrss|rssboard\.org\/media-rss)$/, 'media'],
  [/^(itunes\.com|example\.com)\/dtds\/podcast-1\.0\.dtd$/, 'itunes'],
  [/^google\.com\/schemas\/play-podcasts\/1\.0$/, 'googleplay'],
  [/^w3\.org\/1999\/xhtml$/, 'xhtml'],
  [/^w3\.org\/1999\/02\/22-rdf-syntax-ns$/, 'rdf'],
];

/** The usual prefix of a namespace, whatever prefix a feed gives it. */
export function vocabularyOf(uri: string): string | undefined {
  const plain = uri
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/(www\.)?|[/#]$/g, '');
  return VOCABULARIES.find(([pattern]) => pattern.test(plain))?.[1];
}

// The elements that give each part of the model, the best first. Those of RSS, Atom and CDF have no prefix.

export const TITLE_FIELDS = ['title', 'dc:title', 'dcterms:title', 'itunes:title', 'media:title'];

export const ID_FIELDS = ['guid', 'id'];

export const CONTENT_FIELDS = [
  'content:encoded',
  'content',
  'xhtml:body',
  'body',
  'xhtml:div',
  'fullitem',
  'encoded',
  'description',
  'summary',
  'dc:description',
  'dcterms:description',
  'abstract',
  'dcterms:abstract',
  'itunes:summary',
  'media:description',
  'googleplay:description',
  'itunes:subtitle',
];

export const DATE_FIELDS = [
  'updated',
  'modified',
  'dcterms:modified',
  'lastbuilddate',
  'pubdate',
  'dc:date',
  'dcterms:date',
  'published',
  'issued',
  'dcterms:issued',
  'created',
  'dcterms:created',
  'lastmod',
  'date',
];

const OTHER_FIELDS = [
  'link',
  'author',
  'category',
  'comments',
  'enclosure',
  'item',
  'entry',
  'language',
  'subtitle',
];

/** The elements of a feed that HTML does not have inside a text. One of these ends a field that has no end tag. */
export const FEED_ELEMENTS: ReadonlySet<string> = new Set([
  ...TITLE_FIELDS,
  ...ID_FIELDS,
  ...CONTENT_FIELDS,
  ...DATE_FIELDS,
  ...OTHER_FIELDS,
]);
