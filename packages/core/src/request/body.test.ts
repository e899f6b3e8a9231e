import { describe, expect, test } from 'vitest';
import { bytes, failure, fake } from '../../test/fakes.ts';
import { serve } from '../../test/servers.ts';
import { createRequestManager, retry } from '../index.ts';

async function received(options) {
  const { url, seen } = await serve();
  await createRequestManager().void.post(url, options);
  return seen[0];
}
const formDataOf = ({ body, headers }) => new Response(body, { headers }).formData();

test.each([
  [{ json: { a: 'é' } }, '{"a":"é"}', 'application/json'],
  [{ json: null }, 'null', 'application/json'],
  [{ json: 0, headers: { 'Content-Type': 'application/ld+json' } }, '0', 'application/ld+json'],
  [{ json: { n: 1n }, stringifyJson: ({ n }) => `{"n":${n}}` }, '{"n":1}', 'application/json'],
  [
    { form: { a: 'x &y', b: [1, 2], c: undefined } },
    'a=x%20%26y&b=1&b=2',
    'application/x-www-form-urlencoded',
  ],
  [
    { body: new URLSearchParams({ aB: '1' }), keys: 'snake_case' },
    'aB=1',
    'application/x-www-form-urlencoded',
  ],
  [{ body: 'plain' }, 'plain', 'text/plain;charset=UTF-8'],
  [{ body: new Blob(['a,b'], { type: 'text/csv' }) }, 'a,b', 'text/csv'],
  [{ body: new DataView(bytes('abcd').buffer, 1, 2) }, 'bc', undefined],
  [{ body: bytes('ab').buffer }, 'ab', undefined],
  [{ body: null }, '', undefined],
])('sends %o', async (options, text, type) => {
  const request = await received(options);
  expect([request.text, request.headers['content-type']]).toEqual([text, type]);
});

describe('multipart', () => {
  test('carries fields and files, whatever their names', async () => {
    const photo = new File([Uint8Array.of(0, 255, 13, 10)], 'é "1"\r\n.png', { type: 'image/png' });
    const form = await formDataOf(
      await received({ multipart: { 'a"b': 'x\r\n--y', tag: [1, 2], photo, raw: bytes('r') } }),
    );
    expect([form.get('a"b'), form.getAll('tag'), await form.get('raw').text()]).toEqual([
      'x\r\n--y',
      ['1', '2'],
      'r',
    ]);
    expect(form.get('photo')).toMatchObject({ name: photo.name, type: 'image/png' });
    expect([...new Uint8Array(await form.get('photo').arrayBuffer())]).toEqual([0, 255, 13, 10]);
  });

  test.each(['multipart', 'body'])(
    'takes a FormData as %s, and mends a content type with no boundary',
    async (option) => {
      const data = new FormData();
      data.append('a', '1');
      const request = await received({ [option]: data, headers: { 'content-type': 'multipart/form-data' } });
      expect([...(await formDataOf(request))]).toEqual([['a', '1']]);
    },
  );
});

test.each([
  ['multipart', () => ({ multipart: { file: new Blob([new Uint8Array(2_000_000)]) } })],
  ['bytes that the caller then changes', (buffer) => ({ body: buffer })],
])('replays %s byte for byte', async (_, options) => {
  const buffer = bytes('first');
  const { url, seen } = await serve((_, response) =>
    response.writeHead(buffer.fill(0) && seen.length > 1 ? 200 : 503).end(),
  );
  await createRequestManager({ plugins: [retry({ delay: 0 })] }).void.put(url, options(buffer));
  expect(seen[1].body.equals(seen[0].body)).toBe(true);
  expect(seen[1].headers).toEqual(seen[0].headers);
});

const circular = {};
circular.self = circular;
test.each([
  [{ json: 1, form: {} }, 'only one of json, form'],
  [{ json: 1, method: 'get' }, 'a GET request cannot have a body'],
  [{ body: { a: 1 } }, 'use json or form'],
  [{ json: circular }, 'circular'],
  [{ json: 1n }, 'BigInt'],
  [{ json: () => {} }, 'cannot be written as JSON'],
  [{ form: { file: new Blob([]) } }, '"file" cannot be written as text'],
  [{ headers: { 'x-a': 'one\r\nx-b: two' } }, 'the header "x-a" has a line break'],
  [{ headers: { 'x-a': 'one\n' } }, 'a line break'],
  [{ headers: { 'x-a': '日本' } }, 'a character that HTTP cannot carry'],
  [{ headers: { 'x a': '1' } }, 'is not valid'],
  [{ method: 'GET / HTTP/1.1' }, 'the method is not valid'],
])('refuses %o before anything is sent', async (options, message) => {
  const { api, sent } = fake();
  const error = await failure(api.void.request('/', { method: 'POST', ...options }));
  expect(error).toMatchObject({ kind: 'encoding', message: expect.stringContaining(message) });
  expect(sent).toEqual([]);
});

test('nesting that overflows the stack is a limit error', async () => {
  let json = [];
  for (let depth = 0; depth < 100_000; depth++) json = [json];
  expect((await failure(fake().api.void.post('/', { json, keys: 'snake_case' }))).kind).toBe('limit');
});
