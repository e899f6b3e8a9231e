import { type HttpResponse, mismatch, readJson } from '@stopline/core';
import { escapeText } from 'entities/escape';
import { createEntry, type Feed, type FeedEntry, firstDate } from './model.ts';
import { resolveLink, withAbsoluteUrls } from './urls.ts';

/** An id that is written as a number would lose digits beyond the 15th. */
const NUMERIC_ID = /("id"\s*:\s*)(\d+)(?=\s*[,}])/g;

/** Reads JSON Feed 1.0 and 1.1. */
export function readJsonFeed(source: string, response: HttpResponse): Feed {
  let members: Members;
  try {
    members = membersOf(JSON.parse(source.replace(NUMERIC_ID, '$1"$2"')));
  } catch {
    // This throws an error that says where the JSON is at fault.
    readJson(response);
    throw mismatch(response, 'a feed');
  }
  const { url } = response;
  const items = members.get('items');
  const title = textOf(members, 'title');
  const namesFormat = /jsonfeed/i.test(textOf(members, 'version') ?? '');
  const isFeed = Array.isArray(items)
    ? namesFormat || title !== undefined
    : namesFormat && (items ?? null) === null;
  if (!isFeed) throw mismatch(response, 'a feed');
  return {
    title: title ?? '',
    link: resolveLink(textOf(members, 'home_page_url'), url),
    updated: undefined,
    entries: ((items ?? []) as unknown[])
      .map(membersOf)
      .filter(({ size }) => size > 0)
      .map((item) => readItem(item, url)),
  };
}

function readItem(item: Members, url: string): FeedEntry {
  const link = resolveLink(textOf(item, 'url'), url) ?? resolveLink(textOf(item, 'external_url'), url);
  const html = textOf(item, 'content_html');
  return createEntry(textOf(item, 'id'), {
    title: textOf(item, 'title') ?? '',
    link,
    updated: firstDate([textOf(item, 'date_modified'), textOf(item, 'date_published')]),
    content: html
      ? withAbsoluteUrls(html, link ?? url)
      : escapeText(textOf(item, 'content_text') ?? textOf(item, 'summary') ?? ''),
  });
}

/** The members of an object, by their names in lower case. */
type Members = Map<string, unknown>;

function membersOf(value: unknown): Members {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  return new Map(entries.map(([name, member]) => [name.toLowerCase(), member]));
}

function textOf(members: Members, name: string): string | undefined {
  const value = members.get(name);
  return typeof value === 'string' || typeof value === 'number' ? `${value}`.trim() || undefined : undefined;
}
