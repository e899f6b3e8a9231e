import { type Decoder, type HttpResponse, mismatch, RequestError, readJson } from '@stopline/core';
import { escapeUTF8 } from 'entities';
import { parseFeed } from 'feedsmith';
import { readXmlText } from '../xml/encoding.ts';
import { entityResolver } from '../xml/entities.ts';
import { readProlog } from '../xml/prolog.ts';
import { fromAtom, fromJsonFeed, fromRss } from './dialects.ts';

/** One item of a feed. */
export interface FeedEntry {
  /** The feed's own id for it, or else its link, or else one made from its title and date. */
  id: string;
  /** Plain text. Empty if it has none. */
  title: string;
  /** The page that it stands for: an absolute http(s) URL. */
  link: string | undefined;
  /** When it was last changed, or else published. `undefined` if that cannot be read for sure. */
  updated: Date | undefined;
  /** The full content, or else the summary, as HTML. It is the publisher's, and is not sanitized. */
  content: string;
}

/** A feed of any dialect. */
export interface Feed extends Pick<FeedEntry, 'title' | 'link' | 'updated'> {
  entries: FeedEntry[];
}

/**
 * Decodes RSS 0.9x to 2.0, RDF, Atom and JSON Feed into one model.
 *
 * @example
 * const { title, entries } = await api.custom(feed()).get('https://example.com/feed.xml');
 */
export function feed(): Decoder<Feed> {
  return {
    accept:
      'application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.1',
    decode(response) {
      const parsed = parse(response);
      const { url } = response;
      const read =
        parsed.format === 'atom'
          ? fromAtom(parsed.feed, url)
          : parsed.format === 'json'
            ? fromJsonFeed(parsed.feed, url)
            : fromRss(parsed.feed, url);
      const times = read.entries.map(({ updated }) => updated).filter((date) => date !== undefined);
      return { ...read, updated: read.updated ?? times.sort((a, b) => +b - +a)[0] };
    },
  };
}

function parse(response: HttpResponse): ReturnType<typeof parseFeed> {
  const { request } = response;
  const text = readXmlText(response);
  const { subset, root = '', start } = readProlog(text);
  const isJson = text[0] === '{';
  if (!isJson && !/(^|:)(rss|feed|rdf)$/i.test(root)) throw mismatch(response, 'a feed');
  // The parser is forgiving, as it must be with real feeds, and may take half a feed for a whole one.
  const end = text.lastIndexOf(`</${root}`);
  if (!isJson && (end < start || text.lastIndexOf('<![CDATA[', end) > text.lastIndexOf(']]>', end))) {
    throw new RequestError(request, 'decoding', `the feed is cut off before </${root}>`);
  }
  // The parser sees no DOCTYPE, and so expands and loads nothing.
  const source = isJson
    ? text
    : `${mended(text.slice(start, end), entityResolver(subset, request))}</${root}>`;
  try {
    return parseFeed(source);
  } catch {
    // Where it is the JSON that is at fault, this says where.
    if (isJson) readJson(response);
    throw mismatch(response, 'a feed');
  }
}

/** Outside CDATA, expands the feed's own entities, and escapes a `<` that starts no tag. */
const mended = (xml: string, resolve: (reference: string) => string | undefined): string =>
  xml.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&[\w.-]+;|<(?![\p{L}_:/!?])/gsu, (found) => {
    if (found === '<') return '&lt;';
    const value = found[0] === '&' ? resolve(found) : undefined;
    return value === undefined ? found : escapeUTF8(value);
  });
