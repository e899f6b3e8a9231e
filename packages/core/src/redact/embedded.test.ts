import { expect, test } from 'vitest';
import { redactBody, redactHeader } from '../index.ts';

const redacted = (text, revealed) =>
  Buffer.from(redactBody(Buffer.from(text), [], { reveal: revealed })).toString();

test.each([
  '{"url":"https://x.test/a?b=1&X-Amz-Signature=@&c=2"}',
  '{"url":"https://x.test/a?b=1\\u0026token=@"}',
  '<a href="/a?b=1&amp;api_key=@">',
  '<meta content="@" name="csrf-token">',
  '<script>window.S = {"accessToken": "@", mode: { credentials: "include" }}</script>',
  ')]}\',\n{"access_token":"@"}',
  '{"query":"mutation { login(user: \\"ada\\", password: \\"@\\") }"}',
  '{"state":"{\\"refreshToken\\":\\"@\\"}"}',
])('finds the secret in %s', (text) => {
  expect(redacted(text.replace('@', 'hunter2'))).toBe(text.replace('@', 'REDACTED'));
});

test('finds a JWT under any name, and JSON in a form', () => {
  expect(redacted('{"access":"eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln"}')).toBe('{"access":"REDACTED"}');
  expect(redacted(`a=1&data=${encodeURIComponent('{"password":"hunter2"}')}`)).toBe('a=1&data=REDACTED');
});

test('leaves the names that are revealed', () => {
  expect(redacted('{"sessions":[{"room":"A","token":"t"}]}', ['sessions'])).toBe(
    '{"sessions":[{"room":"A","token":"REDACTED"}]}',
  );
});

test.each([
  ['link', '</a?page=2&access_token=@>; rel="next"'],
  ['location', '/app#/home?id_token=@'],
  ['location', 'https://x.test/cb?code=@#top'],
])('finds it in %s: %s', (name, value) => {
  expect(redactHeader(name, value.replace('@', 'hunter2'), [])).toBe(value.replace('@', 'REDACTED'));
});
