import { parseDate } from '../date.ts';
import type { Feed, FeedEntry } from './feed.ts';
import { htmlToText, resolveLink, textToHtml, titleToText, withLinksResolved } from './html.ts';

// The parts of feedsmith's models that are used. The feed and an entry have them alike.

interface Common {
  xml?: { base?: string };
  dc?: { dates?: unknown; titles?: string[]; descriptions?: string[] };
  dcterms?: { modified?: unknown };
}

interface AtomText {
  value?: string;
  type?: string;
  xml?: { base?: string };
}

interface AtomPart extends Common {
  id?: string;
  title?: AtomText;
  links?: { href?: string; rel?: string; type?: string }[];
  updated?: unknown;
  published?: unknown;
  content?: AtomText;
  summary?: AtomText;
  entries?: AtomPart[];
}

interface RssPart extends Common {
  title?: string;
  link?: string;
  description?: string;
  guid?: { value?: string; isPermaLink?: boolean };
  rdf?: { about?: string };
  content?: { encoded?: string };
  atom?: AtomPart;
  lastBuildDate?: unknown;
  pubDate?: unknown;
  items?: RssPart[];
}

interface JsonItem {
  id?: string;
  title?: string;
  url?: string;
  external_url?: string;
  content_html?: string;
  content_text?: string;
  summary?: string;
  date_modified?: unknown;
  date_published?: unknown;
}

const firstDate = (...texts: unknown[]): Date | undefined => texts.flat().map(parseDate).find(Boolean);
const baseOf = (part: Common | undefined, outer: string): string =>
  resolveLink(part?.xml?.base, outer) ?? outer;

function entryOf(id: string | undefined, entry: Omit<FeedEntry, 'id'>): FeedEntry {
  const { link, title, updated, content } = entry;
  return {
    id:
      id ||
      link ||
      [title || htmlToText(content).slice(0, 200), updated?.toISOString()].filter(Boolean).join(' '),
    ...entry,
  };
}

const isMarkup = (text: AtomText | undefined): boolean => /html/i.test(text?.type ?? '');
const atomTitle = (text: AtomText | undefined): string =>
  isMarkup(text) ? htmlToText(text?.value ?? '') : (text?.value ?? '');

/** A link with no `rel` is an alternate one too. Of several, that to a page is meant. */
function alternate({ links = [] }: AtomPart = {}): string | undefined {
  const alternates = links.filter(({ href, rel = 'alternate' }) => href && /(^|\/)alternate$/i.test(rel));
  return (alternates.find(({ type = 'text/html' }) => /html/i.test(type)) ?? alternates[0])?.href;
}

function atomContent({ content, summary }: AtomPart, base: string): string {
  // Content of another type, such as an image, is in Base64.
  const text = [content, summary].find((one) => one?.value && /^text|html/i.test(one.type ?? 'text'));
  return isMarkup(text)
    ? withLinksResolved(text?.value ?? '', baseOf(text, base))
    : textToHtml(text?.value ?? '');
}

export function fromAtom(feed: AtomPart, url: string): Feed {
  const head = (part: AtomPart, base: string): Omit<Feed, 'entries'> => ({
    title: atomTitle(part.title),
    link: resolveLink(alternate(part), base),
    updated: firstDate(part.updated, part.published, part.dc?.dates),
  });
  const outer = baseOf(feed, url);
  const entries = (feed.entries ?? []).map((entry) => {
    const base = baseOf(entry, outer);
    return entryOf(entry.id, { ...head(entry, base), content: atomContent(entry, base) });
  });
  return { ...head(feed, outer), entries };
}

export function fromRss(feed: RssPart, url: string): Feed {
  const head = (
    { title, link, guid, atom, dc, dcterms, lastBuildDate, pubDate }: RssPart,
    base: string,
  ): Omit<Feed, 'entries'> => {
    const permalink =
      guid?.isPermaLink !== false && /^https?:/i.test(guid?.value ?? '') ? guid?.value : undefined;
    return {
      title: titleToText(title ?? dc?.titles?.[0] ?? ''),
      link: resolveLink(link ?? alternate(atom) ?? permalink, base),
      updated: firstDate(
        atom?.updated,
        dcterms?.modified,
        lastBuildDate,
        pubDate,
        dc?.dates,
        atom?.published,
      ),
    };
  };
  const outer = baseOf(feed, url);
  const entries = (feed.items ?? []).map((item) => {
    const base = baseOf(item, outer);
    const own = head(item, base);
    const html = item.content?.encoded ?? item.description ?? item.dc?.descriptions?.[0];
    // RSS names no base. The HTML was written for the entry's page.
    const content = html
      ? withLinksResolved(html, base === url ? (own.link ?? base) : base)
      : atomContent(item.atom ?? {}, base);
    return entryOf(item.guid?.value ?? item.rdf?.about, { ...own, content });
  });
  return { ...head(feed, outer), entries };
}

export function fromJsonFeed(
  {
    title = '',
    home_page_url: home,
    items = [],
  }: { title?: string; home_page_url?: string; items?: JsonItem[] },
  url: string,
): Feed {
  const entries = items.map((item) => {
    const link = resolveLink(item.url ?? item.external_url, url);
    const content = item.content_html
      ? withLinksResolved(item.content_html, link ?? url)
      : textToHtml(item.content_text ?? item.summary ?? '');
    return entryOf(item.id, {
      title: item.title ?? '',
      link,
      updated: firstDate(item.date_modified, item.date_published),
      content,
    });
  });
  return { title, link: resolveLink(home, url), updated: undefined, entries };
}
