import { expect, test } from 'vitest';
import { BASE, failure, fake } from '../../../core/test/fakes.ts';
import { feed } from '../xml.ts';

const get = (body, type = 'text/xml') =>
  fake({}, () => ({ body, headers: { 'content-type': type } }))
    .api.custom(feed())
    .get('/blog/feed');

const FULL = '<p>Full &amp; <a href="/more?a=1&amp;b=2">more</a></p>';
const escaped = FULL.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const rss = (item, version = '2.0') =>
  `<rss version="${version}" xmlns:c="http://purl.org/rss/1.0/modules/content/"><channel><title>Café</title><link>/blog/</link><item>${item}</item></channel></rss>`;
const atom = (entry, attributes = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom" ${attributes}><title>Café</title><link rel="self" href="feed"/><link href="./"/><entry>${entry}</entry></feed>`;

const FEEDS = {
  'RSS 0.91': `<?xml version="1.0"?><!DOCTYPE rss PUBLIC "-//Netscape Communications//DTD RSS 0.91//EN" "http://my.netscape.com/publish/formats/rss-0.91.dtd">${rss(`<title>A &lt; B</title><link>one</link><description>${escaped}</description><pubDate>5 Mar 24 09:30 EST</pubDate>`, '0.91')}`,
  'RSS 2.0': rss(
    `<title><![CDATA[A < B]]></title><guid>${BASE}/blog/one</guid><description>short</description><c:encoded><![CDATA[${FULL}]]></c:encoded><pubDate>Tue, 05 Mar 2024 14:30:00 GMT</pubDate>`,
  ),
  RDF: `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>Café</title><link>./</link></channel><item r:about="${BASE}/blog/one"><title>A &lt; B</title><link>one</link><description>${escaped}</description><dc:date>2024-03-05T15:30+01:00</dc:date></item></r:RDF>`,
  Atom: atom(
    `<id>${BASE}/blog/one</id><title type="html">&lt;i>A&lt;/i> &amp;lt; B</title><link rel="enclosure" href="a.mp3"/><link rel="alternate" type="application/pdf" href="a.pdf"/><link rel="alternate" type="text/html" href="one"/><published>2020-01-01T00:00:00Z</published><updated>2024-03-05T14:30:00Z</updated><summary>short</summary><content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">${FULL}</div></content>`,
  ),
  'JSON Feed': JSON.stringify({
    version: 'https://jsonfeed.org/version/1.1',
    title: 'Café',
    home_page_url: './',
    items: [
      {
        id: `${BASE}/blog/one`,
        url: 'one',
        title: 'A < B',
        summary: 'short',
        content_html: FULL,
        date_published: '2024-03-05T14:30:00Z',
      },
    ],
  }),
};

test.each(Object.entries(FEEDS))('%s gives the one model', async (_, body) => {
  const [link, updated] = [`${BASE}/blog/one`, new Date('2024-03-05T14:30:00Z')];
  const entry = { id: link, title: 'A < B', link, updated, content: FULL.replace('/more', `${BASE}/more`) };
  expect(await get(body)).toEqual({ title: 'Café', link: `${BASE}/blog/`, updated, entries: [entry] });
});

test.each([
  [
    rss('<title>Q&A &nbsp;1</title><description>a<br>b</description>'),
    { id: 'Q&A \u00a01', link: undefined, content: 'a<br>b' },
  ],
  [
    rss('<title>007</title><guid isPermaLink="false">0123</guid><pubDate>03/05/2024</pubDate>'),
    { id: '0123', title: '007', link: undefined, updated: undefined },
  ],
  [rss('<title><![CDATA[A &amp; B&#8217;s <b>Vec<T></b>]]></title>'), { title: 'A & B’s Vec<T>' }],
  [`${rss('<title>1 < 2</title>')}<!--${'x'.repeat(9000)}-->`, { title: '1 < 2' }],
  [rss('<title>a</title><link>javascript:alert(1)</link>'), { link: undefined }],
  [
    atom(
      '<id>1</id><link href="c"/><content type="html">&lt;img src=d></content>',
      'xml:base="https://other.test/a/"',
    ),
    { link: 'https://other.test/a/c', content: '<img src="https://other.test/a/d">' },
  ],
  [
    atom('<id>1</id><content src="a.mp4" type="video/mp4"/><summary>1 &lt; 2</summary>'),
    { title: '', content: '1 &lt; 2' },
  ],
])('reads an awkward entry (%#)', async (body, entry) => {
  expect((await get(body)).entries).toMatchObject([entry]);
});

test('reads a feed in its declared encoding, and one with no entries', async () => {
  const body = Buffer.from(
    '\n<?xml version="1.0" encoding="ISO-8859-1"?><!-- <feed> --><rss><channel><title>Café</title></channel></rss>\n<!-- cached -->',
    'latin1',
  );
  expect(await get(body, 'text/html')).toMatchObject({ title: 'Café', entries: [] });
});

test('expands its own entities, and loads none', async () => {
  const declaring = (entity) => `<!DOCTYPE rss [<!ENTITY site ${entity}>]>${rss('<link>&site;/a</link>')}`;
  expect((await get(declaring('"https://x.test"'))).entries[0].link).toBe('https://x.test/a');
  expect((await failure(get(declaring('SYSTEM "other.xml"')))).message).toContain(
    'is external, and is not loaded',
  );
});

test.each([
  [FEEDS.Atom.slice(0, -20), 'the feed is cut off before </feed>'],
  ['<!doctype html><title>Sign in</title>', 'expected a feed, but got status 200 with an HTML page'],
  [`${'<!DOCTYPE a[]>'.repeat(10_000)}<x/>`, 'expected a feed'],
  ['{"error":"no"}', 'expected a feed'],
  ['', 'an empty body'],
])('refuses (%#)', async (body, words) => {
  expect(await failure(get(body))).toMatchObject({
    kind: 'decoding',
    message: expect.stringContaining(words),
  });
});

test('names the fault of a JSON Feed that is no JSON', async () => {
  expect((await failure(get('{"items":[],}'))).message).toContain('not valid JSON');
});
