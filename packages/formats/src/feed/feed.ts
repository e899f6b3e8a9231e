import type { Decoder } from '@stopline/core';
import { readJsonFeed } from './json-feed.ts';
import type { Feed } from './model.ts';
import { readFeedSource } from './source.ts';
import { readXmlFeed } from './xml-feed.ts';

/**
 * Decodes RSS 0.9x to 2.0, RDF, Atom, CDF and JSON Feed into one model. The feed need not be well formed.
 *
 * @example
 * const { title, entries } = await api.custom(feed()).get('https://example.com/feed.xml');
 */
export function feed(): Decoder<Feed> {
  return {
    accept:
      'application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.1',
    decode(response) {
      const source = readFeedSource(response).trimStart();
      const read = source.startsWith('{') ? readJsonFeed(source, response) : readXmlFeed(source, response);
      const dates = read.entries.map(({ updated }) => updated).filter((date) => date !== undefined);
      return { ...read, updated: read.updated ?? dates.sort((a, b) => +b - +a)[0] };
    },
  };
}
