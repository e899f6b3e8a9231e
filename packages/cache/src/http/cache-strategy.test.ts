import { expect, test } from 'vitest';
import { dateAt, setUp, wait } from '../../test/set-up.ts';

// The sections are those of RFC 9111.
test.each([
  ['max-age (5.2.2.1)', 'max-age=60', 60],
  ['any case, and quotes (5.2)', 'Private, MAX-AGE="60"', 60],
  ['the first of two (4.2.1)', 'max-age=60, max-age=600', 60],
  ['a comma in quotes (5.2)', 'ext="a, max-age=600", max-age=60', 60],
  ['must-revalidate, while fresh (5.2.2.2)', 'max-age=60, must-revalidate', 60],
  ['s-maxage, which is for shared caches (5.2.2.10)', 's-maxage=600, max-age=60', 60],
  ['Age (4.2.3)', { 'cache-control': 'max-age=60', age: 20 }, 40],
  ['the first Age of a list (5.1)', { 'cache-control': 'max-age=60', age: '20, 0' }, 40],
  [
    'max-age, beside an invalid Age and Date (5.1)',
    { 'cache-control': 'max-age=060', age: '-20', date: '0' },
    60,
  ],
  ['an old Date (4.2.3)', { 'cache-control': 'max-age=60', date: dateAt(-21) }, 40],
  ["Expires, by the server's clock (4.2.1)", { date: dateAt(3600), expires: dateAt(3660) }, 60],
  ['Expires in the form of asctime (4.2)', { expires: 'Tue Jan  1 00:01:00 2030' }, 60],
  ['Expires in the form of RFC 850 (4.2)', { expires: 'Tuesday, 01-Jan-30 00:01:00 GMT' }, 60],
  ['max-age over Expires (5.3)', { 'cache-control': 'max-age=60', expires: dateAt(600) }, 60],
  ['a tenth of the time since the last change (4.2.2)', { 'last-modified': dateAt(-600) }, 60],
])('an answer is fresh by %s', async (_, headers, seconds) => {
  const { get } = setUp(headers);
  await get();
  wait(seconds - 1);
  expect(await get()).toBe('1 hit');
  wait(1);
  expect(await get()).toBe('2 miss');
});

test.each([
  [{}],
  ['NO-STORE, max-age=60'],
  ['No-Cache, max-age=60'],
  ['max-age=-5'],
  ['max-age=60x'],
  ['immutable'],
  ['max-age=60; no-store'],
  ['max-age = 60'],
  ["max-age='60'"],
  ['max-age=60.5'],
  [{ 'cache-control': 'no-cache; no-store;', expires: dateAt(600) }],
  [{ 'cache-control': 'private;max-age=0', 'last-modified': dateAt(-600) }],
  [{ 'cache-control': 'max-age=60', age: '9'.repeat(400) }],
  [{ expires: 'Mon, 31 Feb 2031 00:00:00 GMT' }],
  [{ expires: 'Wed, 01 Jan 2031 00:00:00 UTC' }],
  [{ expires: 'Wed, 01 Jan 31 00:00:00 GMT' }],
  [{ expires: 'Wed, 01-Jan-2031 00:00:00 GMT' }],
  [{ expires: 'Wed, 01 Jan 2031 25:00:00 GMT' }],
  [{ expires: 'Friday, 01-Jan-99 00:00:00 GMT' }],
  [{ expires: `${dateAt(600)}, ${dateAt(600)}` }],
  [{ expires: '2099' }],
  [{ expires: '0', 'last-modified': dateAt(-600) }],
  [{ 'last-modified': 'Issue 5' }],
  [{ pragma: 'no-cache', 'last-modified': dateAt(-600) }],
  [{ 'cache-control': 'max-age=60', vary: 'accept, *' }],
])('an answer with %j is not used again as it is', async (headers) => {
  const { get } = setUp(headers);
  expect([await get(), await get()]).toEqual(['1 miss', '2 miss']);
});

test.each([
  [404, {}, 1],
  [403, { 'cache-control': 'max-age=60' }, 1],
  [403, {}, 2],
  [401, { 'cache-control': 'max-age=60' }, 2],
  [206, { 'cache-control': 'max-age=60' }, 2],
])('a %i with %j is sent %i times (3)', async (status, headers, times) => {
  const { api, sent } = setUp(() => ({ status, headers: { 'last-modified': dateAt(-600), ...headers } }));
  for (const _ of [1, 2]) await api.void.get('/a').result();
  expect(sent).toHaveLength(times);
});

test('the age counts the time on the way, and is told (4.2.3, 5.1)', async () => {
  const { api } = setUp(() => ({ headers: { 'cache-control': 'max-age=60', age: 10 }, at: wait(5) }));
  await api.request('/a');
  wait(7);
  expect((await api.request('/a')).headers.get('age')).toBe('22');
});

test('a clock that is set back makes nothing fresh', async () => {
  const { get } = setUp('max-age=60');
  await get();
  wait(-3600);
  expect(await get()).toBe('2 miss');
});

test.each([
  ['no-cache', 0, '2 miss'],
  ['max-age=10', 9, '1 hit'],
  ['max-age=10', 11, '2 miss'],
  ['min-fresh=30', 31, '2 miss'],
  ['max-stale', 999, '1 stale'],
  ['max-stale=10', 71, '2 miss'],
  ['no-store', 0, '2 undefined'],
])("a request's %s, %i s later, gives %s (5.2.1)", async (directive, seconds, outcome) => {
  const { get } = setUp('max-age=60');
  await get();
  wait(seconds);
  expect(await get({ headers: { 'cache-control': directive } })).toBe(outcome);
});

test('each value of what Vary names has its own answer (4.1)', async () => {
  const { get } = setUp({ 'cache-control': 'max-age=60', vary: 'Accept-Language' });
  const outcomes = [];
  for (const language of ['de, en', 'fr', undefined, 'de,en', 'fr', undefined])
    outcomes.push(await get({ headers: { 'accept-language': language, other: outcomes.length } }));
  expect(outcomes).toEqual(['1 miss', '2 miss', '3 miss', '1 hit', '2 hit', '3 hit']);
});

test('a 304 confirms the body, and updates the headers (4.3)', async () => {
  const first = {
    etag: 'W/"a"',
    'last-modified': dateAt(0),
    'cache-control': 'no-cache',
    date: dateAt(0),
    kept: 1,
    'content-length': 1,
  };
  const { get, sent, api } = setUp((_, count) =>
    count > 1
      ? {
          status: 304,
          body: new Uint8Array(),
          headers: { etag: '"a"', 'cache-control': 'max-age=60', added: 2, 'content-length': 0 },
        }
      : { headers: first },
  );
  await get();
  wait(600);
  expect([await get(), await get()]).toEqual(['1 revalidated', '1 hit']);
  expect(Object.fromEntries(sent[1].headers)).toEqual({
    // Without it `fetch` adds no-cache, to which Express never answers 304.
    'cache-control': 'max-age=0',
    'if-none-match': 'W/"a"',
    'if-modified-since': dateAt(0),
  });
  expect(Object.fromEntries((await api.request('/a')).headers)).toMatchObject({
    kept: '1',
    added: '2',
    'content-length': '1',
  });
});

test('a 304 for another answer is not taken for ours (4.3.4)', async () => {
  const { get } = setUp(({ headers }, count) => ({
    status: headers.has('if-none-match') ? 304 : 200,
    headers: { etag: `"${count}"` },
  }));
  expect([await get(), await get()]).toEqual(['1 miss', '3 miss']);
});

test.each([
  ['PUT /a', {}, '3 miss'],
  ['POST /b', { status: 201, headers: { location: 'a' } }, '3 miss'],
  ['PATCH /b', { headers: { 'content-location': '/a#top' } }, '3 miss'],
  ['DELETE /a', new Error('lost'), '3 miss'],
  ['PUT /a', { status: 409 }, '1 hit'],
  ['POST https://other.test/b', { headers: { location: 'https://api.example.com/a' } }, '1 hit'],
  ['HEAD /a', {}, '1 hit'],
])('after %s with %j comes %s (4.4)', async (line, parts, outcome) => {
  const { get, api } = setUp(({ method }) =>
    method === 'GET'
      ? { headers: { 'cache-control': 'max-age=60' } }
      : parts instanceof Error
        ? Promise.reject(parts)
        : parts,
  );
  await get();
  await api.void.request(line.split(' ')[1], { method: line.split(' ')[0] }).result();
  expect(await get()).toBe(outcome);
});
