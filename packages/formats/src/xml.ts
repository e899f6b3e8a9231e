export { feed } from './feed/feed.ts';
export type { Feed, FeedEntry } from './feed/model.ts';
export { type XmlOptions, xml } from './xml/xml.ts';
