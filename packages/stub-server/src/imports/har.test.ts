import { expect, test } from 'vitest';
import { PNG } from '../../../core/test/fakes.ts';
import { fetchFrom, folderOf, postJson, problemsOf, start } from '../../test/set-up.ts';
import { loadStubs } from '../index.ts';

const pairs = (object) => Object.entries(object).map(([name, value]) => ({ name, value }));
const entry = (url, content, { status = 200, headers = {}, method = 'GET', postData } = {}) => ({
  request: {
    method,
    url: new URL(url, 'https://api.example.com').href,
    headers: pairs({ ':path': '/' }),
    postData,
  },
  response: {
    status,
    headers: pairs(headers),
    content: typeof content === 'string' ? { text: content } : content,
  },
});
const replay = (...entries) => fetchFrom({ 'a.har': { log: { entries } } });

test('replays bodies as they were read, and headers that work from here', async () => {
  const headers = {
    'Content-Encoding': 'br',
    'Content-Length': '3',
    'Content-Type': 'text/html; charset=latin1',
    'Set-Cookie': 'a=1; Domain=example.com\nb=2',
    ':status': '200',
  };
  const fetch = await replay(
    entry('/page', 'é {{x}}', { headers }),
    entry('/a.png', { text: Buffer.from(PNG).toString('base64'), encoding: 'base64', mimeType: 'image/png' }),
    entry('/old', { size: 10 }, { status: 302, headers: { location: 'https://api.example.com/page' } }),
    entry('/cached', 'kept', { status: 304 }),
  );
  const page = await fetch('/page');
  expect([await page.text(), [...page.headers]]).toEqual([
    'é {{x}}',
    [
      ['content-length', '8'],
      ['content-type', 'text/html; charset=utf-8'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ],
  ]);
  expect(new Uint8Array(await (await fetch('/a.png')).arrayBuffer())).toEqual(PNG);
  expect([(await fetch('/old')).headers.get('location'), await (await fetch('/cached')).text()]).toEqual([
    '/page',
    'kept',
  ]);
});

test('tells requests apart by query and body, and gives repeated ones in turn', async () => {
  const post = (text) => ({ method: 'post', postData: { mimeType: 'application/json', text } });
  const fetch = await replay(
    entry('https://other.test/a?x=1&y=2', 'foreign'),
    entry('/a?x=1&y=2&_=111', 'first'),
    entry('/a?y=2&x=1&_=222', 'second'),
    entry('/b', 'ours'),
    entry('https://other.test/b', 'foreign'),
    entry('/q', 'one', post('{"id":1,"password":"old"}')),
    entry('/q', 'two', post('{"id":2,"password":"old"}')),
    entry('/form', 'form', {
      method: 'POST',
      postData: { mimeType: 'application/x-www-form-urlencoded', params: pairs({ a: 'é' }) },
    }),
  );
  const text = async (...request) => (await fetch(...request)).text();
  expect([
    await text('/a?x=1&y=2&_=3'),
    await text('/a?x=1&y=2&_=4'),
    await text('/b'),
    await text('/b'),
  ]).toEqual(['first', 'second', 'ours', 'ours']);
  expect(await text('/q', postJson({ password: 'new', id: 2 }))).toBe('two');
  expect(await text('/form', { method: 'POST', body: new URLSearchParams({ a: 'é' }) })).toBe('form');
  await expect(fetch('/b?page=2')).rejects.toThrow('query.page: expected none, got "2"');
});

test('leaves out what has no whole answer, and says so', async () => {
  const entries = [
    entry('/a', 'a'),
    entry('/blocked', {}, { status: 0 }),
    entry('/dropped', { size: 900 }),
    entry('data:,x', 'x'),
  ];
  const { stubs, notice } = await start(folderOf({ 'a.har': { log: { entries } } }));
  expect([stubs.names, notice.mock.calls]).toEqual([
    ['GET /a'],
    [[expect.stringContaining('2 of 3 requests have no complete response')]],
  ]);
});

test('a broken entry costs only itself, and a broken file is a problem', async () => {
  const entries = JSON.stringify([
    { request: { method: 'GET' } },
    entry('/a', 'a'),
    entry('/b', 'b', { method: 'no method' }),
  ]);
  const fetch = await fetchFrom({ 'a.har': `{"log":{"entries":\n${entries}}}` });
  expect([fetch.stubs.names, fetch.notices]).toEqual([
    ['GET /a'],
    [
      'a.har:2:3: log.entries.0.request.url is missing, so that entry is left out',
      expect.stringContaining('NO METHOD /b is left out'),
    ],
  ]);
  expect(await problemsOf({ 'a.har': '{"log":{}}' }, 'a.har')).toBe(
    'a.har:1:2: this is not a HAR file: log.entries is missing',
  );
});

test('looseHar ignores volatile parameters, and still tells pages apart', async () => {
  const entries = [1, 2].map((page) =>
    entry('/a?page=PAGE&ts=5&since=1700000000000&v=abc'.replace('PAGE', page), `page ${page}`),
  );
  const [files, url] = [{ 'a.har': { log: { entries } } }, '/a?v=abc&since=1800000000000&nonce=x&page='];
  await expect((await fetchFrom(files))(url + 1)).rejects.toThrow('no stub matches');
  const fetch = await fetchFrom(files, '.', { looseHar: true });
  expect([await (await fetch(url + 1)).text(), await (await fetch(url + 2)).text()]).toEqual([
    'page 1',
    'page 2',
  ]);
  for (const other of [url + 3, '/a?page=1&v=other'])
    await expect(fetch(other)).rejects.toThrow('no stub matches');
  expect(await (await (await fetchFrom(files, '.', { looseHar: ['v'] }))('/a?page=1&v=other')).text()).toBe(
    'page 1',
  );
});

test('reads bodies that are attached, and prefers the very values of the session', async () => {
  const entries = [
    entry('/a', { size: -1, _file: 'a.txt' }),
    entry('/omitted', { size: -1 }),
    entry('/s?session=1', 'one'),
    entry('/s?session=2', 'two'),
  ];
  const fetch = await fetchFrom({ 'a.har': { log: { entries } }, 'a.txt': 'attached' });
  const text = async (path) => (await fetch(path)).text();
  expect([await text('/a'), await text('/s?session=2'), await text('/s?session=3')]).toEqual([
    'attached',
    'two',
    'one',
  ]);
  await expect(fetch('/omitted')).rejects.toThrow('no stub matches');
});

test('says that a HAR file is empty', async () => {
  await expect(loadStubs(`${folderOf({ 'a.har': '' })}/a.har`)).rejects.toThrow('it is empty');
});
