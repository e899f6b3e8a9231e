export { type Feed, type FeedEntry, feed } from './feed/feed.ts';
export { type XmlOptions, xml } from './xml/xml.ts';
