import { type HttpResponse, mismatch } from '@stopline/core';
import { normalizeLineBreaks } from '../markup/xml-tokens.ts';
import { type FeedDocument, type FeedElement, readFeedDocument } from './document.ts';
import { htmlOf, literalOf, plainTextOf } from './field-content.ts';
import { createEntry, type Feed, type FeedEntry, firstDate } from './model.ts';
import { resolveLink, withAbsoluteUrls } from './urls.ts';
import { CONTENT_FIELDS, DATE_FIELDS, FEED_ELEMENTS, ID_FIELDS, TITLE_FIELDS } from './vocabularies.ts';

/** The feed itself or one entry: its element, the fields that belong to it, and the base URL of those. */
interface Section {
  element: FeedElement;
  fields: FeedElement[];
  base: string;
}

/** Reads RSS, RDF, Atom and CDF alike, since real feeds borrow one another's elements. */
export function readXmlFeed(source: string, response: HttpResponse): Feed {
  const document = readFeedDocument(normalizeLineBreaks(source), response);
  const url =
    resolveLink(response.headers.get('content-location') ?? undefined, response.url) ?? response.url;
  const { head, entries } = findSections(document.root, url);
  const isOtherRdf = /rdf$/.test(document.root.name) && head.element === document.root && !entries.length;
  if (isOtherRdf) throw mismatch(response, 'a feed');
  return { ...readHead(head, document), entries: entries.map((entry) => readEntry(entry, url, document)) };
}

const isEntry = ({ name }: FeedElement): boolean => name === 'item' || name === 'entry';

/** CDF has `base` where the others have `xml:base`. */
const baseOf = ({ attributes }: FeedElement, outer: string): string =>
  resolveLink(attributes.get('xml:base') ?? attributes.get('base'), outer) ?? outer;

function findSections(root: FeedElement, url: string): { head: Section; entries: Section[] } {
  const head: Section = { element: root, fields: [], base: baseOf(root, url) };
  const entries: Section[] = [];

  /** Gives each child of an element to its section. After an entry with no end tag, that is the entry. */
  function collect(parent: FeedElement, section: Section | undefined, base: string): void {
    let current = section;
    for (const element of parent.children) {
      if (isEntry(element)) {
        const entry: Section = { element, fields: [], base: baseOf(element, base) };
        entries.push(entry);
        collect(element, entry, entry.base);
        current = element.isClosed ? section : entry;
      } else if (element.name === 'channel' && head.element === root && root.name !== 'channel') {
        Object.assign(head, { element, base: baseOf(element, base) });
        collect(element, head, head.base);
      } else {
        current?.fields.push(element);
        // Entries may be inside a wrapper, or inside a field of the feed whose end tag came too late.
        const isText =
          FEED_ELEMENTS.has(element.name) &&
          !element.children.some((one) => isEntry(one) && one.children.length);
        if (!isText && (!current || current === head)) collect(element, undefined, baseOf(element, base));
      }
    }
  }
  collect(root, head, head.base);
  // An empty one with no end tag is a mistyped end tag, and one that only points to another is RDF's table of contents.
  const isReal = ({ element, fields }: Section): boolean =>
    fields.length > 0 || (element.isClosed && !element.attributes.has('rdf:resource'));
  return { head, entries: entries.filter(isReal) };
}

/** The fields that have one of these names, in the order of the names. */
function fieldsNamed({ fields }: Section, names: string[]): FeedElement[] {
  const withMedia = (field: FeedElement): FeedElement[] =>
    /^media:(group|content)$/.test(field.name) ? field.children.flatMap(withMedia) : [field];
  const rank = (field: FeedElement): number => names.indexOf(field.name);
  return fields
    .flatMap(withMedia)
    .filter((field) => rank(field) >= 0)
    .sort((a, b) => rank(a) - rank(b));
}

/** The first result that is not empty. */
function firstOf(
  fields: FeedElement[],
  read: (field: FeedElement) => string | undefined,
): string | undefined {
  for (const field of fields) {
    const text = read(field);
    if (text) return text;
  }
}

function readHead(section: Section, document: FeedDocument): Omit<Feed, 'entries'> {
  const dates = fieldsNamed(section, DATE_FIELDS).map((field) => literalOf(field, document));
  return {
    title: firstOf(fieldsNamed(section, TITLE_FIELDS), (field) => plainTextOf(field, document)) ?? '',
    link: readLink(section, document),
    updated: firstDate([...dates, section.element.attributes.get('lastmod')]),
  };
}

function readLink(section: Section, document: FeedDocument): string | undefined {
  const { element, base } = section;
  // A link with no `rel` is an alternate one too.
  const alternates = fieldsNamed(section, ['link']).filter(({ attributes }) =>
    /(^|\/)alternate$/i.test(attributes.get('rel')?.trim() || 'alternate'),
  );
  // The link of RSS comes first, then Atom's to a page.
  const rank = ({ isAtom, attributes }: FeedElement): number =>
    /html/i.test(attributes.get('type') ?? 'html') ? Number(isAtom) : 2;
  const link = firstOf(
    alternates.sort((a, b) => rank(a) - rank(b)),
    (field) => {
      const href = field.attributes.get('href');
      const fieldBase = baseOf(field, base);
      return href === '' ? fieldBase : resolveLink(href ?? literalOf(field, document), fieldBase);
    },
  );
  const permalink = (field: FeedElement): string | undefined => {
    const guid = literalOf(field, document);
    const claim = field.attributes.get('ispermalink')?.trim().toLowerCase();
    const isUrl = /^https?:/i.test(guid) || (claim === 'true' && guid.startsWith('/'));
    return claim !== 'false' && isUrl ? resolveLink(guid, base) : undefined;
  };
  return (
    link ??
    resolveLink(element.attributes.get('href'), base) ??
    firstOf(fieldsNamed(section, ['guid']), permalink)
  );
}

function readEntry(section: Section, url: string, document: FeedDocument): FeedEntry {
  const head = readHead(section, document);
  const content = firstOf(fieldsNamed(section, CONTENT_FIELDS), (field) => {
    const base = baseOf(field, section.base);
    // Where the feed names no base, the HTML of RSS was written for the entry's page. Atom's base is the feed.
    const page = base === url ? head.link : undefined;
    return withAbsoluteUrls(htmlOf(field, document), field.isAtom ? base : (page ?? base), page);
  });
  const about = [...section.element.attributes].find(([name]) => /(^|:)about$/.test(name))?.[1];
  const id = firstOf(fieldsNamed(section, ID_FIELDS), (field) => literalOf(field, document)) ?? about;
  return createEntry(id, { ...head, content: content ?? '' });
}
