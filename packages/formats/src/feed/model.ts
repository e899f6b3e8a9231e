import { parseDate } from '../date/date.ts';
import { htmlToText } from './html-to-text.ts';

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

/** The first of some texts that is a date. The year 1 is what some generators write for no date at all. */
export const firstDate = (texts: (string | undefined)[]): Date | undefined =>
  texts.map(parseDate).find((date) => date && date.getUTCFullYear() >= 1000);

/** An entry, with an id made for it if the feed gives none. */
export function createEntry(ownId: string | undefined, entry: Omit<FeedEntry, 'id'>): FeedEntry {
  const { link, title, updated, content } = entry;
  const madeId = (): string =>
    [title || htmlToText(content).slice(0, 200), updated?.toISOString()].filter(Boolean).join(' ');
  return { id: ownId || link || madeId(), ...entry };
}
