import { type Decoder, type HttpResponse, mismatch, RequestError } from '@stopline/core';
import { parseFeed } from 'feedsmith';
import { readXmlText } from '../xml/encoding.ts';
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
  const text = readXmlText(response);
  const [, root] =
    /^(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)*<((?:[\w.-]+:)?(?:rss|feed|rdf))[\s>]/is.exec(
      text,
    ) ?? [];
  if (!root && text[0] !== '{') throw mismatch(response, 'a feed');
  // The parser is forgiving, as it must be with real feeds, and may take half a feed for a whole one.
  if (root && !text.slice(-4096).toLowerCase().includes(`</${root.toLowerCase()}`)) {
    throw new RequestError(response.request, 'decoding', `the feed is cut off before </${root}>`);
  }
  try {
    // Its entities are not expanded, and none is loaded.
    return parseFeed(
      root ? text.replace(/<!DOCTYPE\s+(?:[\w.-]+:)?(?:rss|feed|rdf)[^[>]*(?:\[.*?\]\s*)?>/is, '') : text,
    );
  } catch {
    throw mismatch(response, 'a feed');
  }
}
