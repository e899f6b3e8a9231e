import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fetchFrom, postJson } from '../../test/set-up.ts';

const answering = (respond, more = {}, files = {}) =>
  fetchFrom({ 'a.json': { stubs: [{ match: '/a/:id/*', respond, ...more }] }, ...files });

test.each([
  ['{{params.id}}', '7'],
  ['{{ params.id | number }}', 7],
  ['{{params.*}}', 'b/c'],
  ['{{query.tag}}', ['x', 'y']],
  ['{{query.on | boolean}}', true],
  ['{{query.gone}}', null],
  ['{{query.tag | number}}', null],
  ['<{{query.gone}}>', '<>'],
  ['{{json}}', { list: [{ n: 1 }] }],
  ['{{json.list[0].n}}', 1],
  ['{{json.constructor}}', null],
  ['{{method}} {{path}} {{headers.Content-Type}}', 'POST /a/7/b/c application/json'],
  ['{{uuid}}', expect.stringMatching(/^[\da-f-]{36}$/)],
  ['{{now}}', expect.stringMatching(/^\d{4}-.*Z$/)],
])('%s gives %j', async (template, value) => {
  const fetch = await answering({ json: { value: template } });
  expect(await (await fetch('/a/7/b/c?tag=x&tag=y&on=true', postJson({ list: [{ n: 1 }] }))).json()).toEqual({
    value,
  });
});

test('whatever a request brings stays data', async () => {
  const v = '{{query.v}}';
  const json = await answering({
    json: { [`k${v}`]: `<${v}>` },
    headers: { location: `/b?v=${v}`, 'x-v': v },
  });
  const jsonText = await answering({ text: `{"v":"${v}"}`, headers: { 'content-type': 'application/json' } });
  const html = await answering({ text: `<p title="${v}">`, headers: { 'content-type': 'text/html' } });
  const nasty = fc.string({ unit: fc.constantFrom(...'"\'\\<>&#/\r\n\0 é💥', '{{uuid}}', '$&') });
  const property = fc.asyncProperty(nasty, async (value) => {
    const path = `/a/1?v=${encodeURIComponent(value)}`;
    const response = await json(path);
    expect(await response.json()).toEqual({ [`k${value}`]: `<${value}>` });
    expect([...new URL(response.headers.get('location'), 'https://x.test').searchParams]).toEqual([
      ['v', value],
    ]);
    expect(await (await jsonText(path)).json()).toEqual({ v: value });
    expect(await (await html(path)).text()).toMatch(/^<p title="[^"<>]*">$/);
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

test('a value in a file name cannot lead elsewhere', async () => {
  const files = { 'users/1/a.json': '{"stubs": 1}', 'users/1/.env': 'x', 'other/a.json': '2' };
  const fetch = await answering({ file: 'users/{{params.id}}/{{params.*}}' }, {}, files);
  const paths = [
    '1/a.json',
    '2/a.json',
    '..%2Fother/a.json',
    '1/..%2F..%2Fa.json',
    '1/.env',
    '1/..%5C..%5Ca.json',
  ];
  expect(await Promise.all(paths.map(async (path) => (await fetch(`/a/${path}`)).status))).toEqual([
    200, 404, 403, 403, 403, 403,
  ]);
});

test('templates can be turned off', async () => {
  const fetch = await answering({ text: 'Hello {{name}}' }, { templates: false });
  expect(await (await fetch('/a/1')).text()).toBe('Hello {{name}}');
});
