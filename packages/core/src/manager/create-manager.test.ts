import { expect, test } from 'vitest';
import { BASE, fake } from '../../test/fakes.ts';
import { createRequestManager } from '../index.ts';

test('extend lays options over those of its parent, which stays as it was', async () => {
  const mark = (id) => ({ id, prepare: ({ headers }) => headers.append('x-plugins', id) });
  const { api, sent } = fake({
    headers: { a: '1', b: '1' },
    query: { q: 1 },
    timeout: 500,
    plugins: [mark('parent')],
  });
  await api
    .extend({
      baseUrl: `${BASE}/v2`,
      headers: { B: undefined, c: '2' },
      query: { r: 2 },
      plugins: [mark('child')],
    })
    .void.get('/x');
  await api.void.get('/x');
  expect(
    sent.map(({ url, headers, options }) => [url, Object.fromEntries(headers), options.timeout]),
  ).toEqual([
    [`${BASE}/v2/x?q=1&r=2`, { a: '1', c: '2', 'x-plugins': 'parent, child' }, 500],
    [`${BASE}/x?q=1`, { a: '1', b: '1', 'x-plugins': 'parent' }, 500],
  ]);
});

test("a verb wins over the method option, and a request's header over the manager's", async () => {
  const { api, sent } = fake({ headers: { a: '1', b: '1' } });
  await api.void.delete('/', { method: 'POST', headers: { A: '2', b: undefined } });
  expect([sent[0].method, ...sent[0].headers]).toEqual(['DELETE', ['a', '2']]);
});

test.each([
  [{ baseUrl: 'ftp://a.test' }, 'baseUrl or origins: only http and https'],
  [{ baseUrl: 'https:/a.test' }, 'not a valid http(s) URL'],
  [{ headers: { a: '1\n' } }, 'a line break'],
])('refuses to be made with %o', (options, message) => {
  expect(() => createRequestManager(options)).toThrow(message);
});
