import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { BASE, bytes, failure, fake, PNG } from '../../test/fakes.ts';

const answering = (body, type, options) =>
  fake(options, () => ({
    body: typeof body === 'string' ? bytes(body) : body,
    headers: { 'content-type': type },
  })).api;
const reasonOf = async (task, kind = 'decoding') => {
  const error = await failure(task);
  expect(error.kind).toBe(kind);
  return error.message.replace(`GET ${BASE}/ failed: `, '');
};
const utf16le = (text) => Buffer.from(text, 'utf16le');
const hex = (text) => Buffer.from(text, 'hex');

describe('text', () => {
  test.each([
    [hex('80e993'), 'text/plain; charset=windows-1252', '€é“'],
    [hex('80e9'), 'Text/Plain;CHARSET="ISO-8859-1"', '€é'],
    [hex('93fa967b'), 'text/plain; charset=Shift_JIS', '日本'],
    [hex('d6d0cec4'), 'text/plain; charset=gb2312', '中文'],
    [hex('e4e0'), 'text/plain; charset=windows-1251', 'да'],
    [bytes('\ufeffé'), 'text/plain; charset=iso-8859-1', 'é'],
    [utf16le('\ufeffé'), 'text/plain; charset=utf-8', 'é'],
    [utf16le('\ufeffé').swap16(), undefined, 'é'],
    [bytes('é'), 'text/plain; charset=utf8mb4', 'é'],
    [bytes(''), 'text/plain; charset=nonsense', ''],
    [bytes('é'), 'text/plain; charset=iso-8859-1', 'é'],
    [hex('e4'), 'text/plain; charset=koi8-r, text/plain; charset=windows-1251', 'д'],
    [hex('e4'), 'text/plain; charset=windows-1251, */*, text/plain', 'д'],
    [hex('e4'), 'text/plain; x="; charset=koi8-r"; charset=\'cp1251\'', 'д'],
    [hex('e9'), 'text/plain; charset=ISO8859_1', 'é'],
    [hex('82a0'), 'text/plain; charset=cp932', 'あ'],
    [hex('8c63'), 'text/plain; charset=euc-kr', '똠'],
    [hex('8862'), 'text/plain; charset=big5', '\u00ca\u0304'],
    [hex('aa'), 'text/plain; charset=iso-8859-16', 'Ș'],
    [hex('d0bbd0bb'), 'text/plain; charset=gbk', '谢谢'],
    [hex('1b244224221b2842'), 'text/plain; charset=iso-2022-jp', 'あ'],
    [
      Buffer.from('<!-- <meta charset=koi8-r> --><META CHARSET=cp1251>\xe4', 'latin1'),
      'text/html',
      '<!-- <meta charset=koi8-r> --><META CHARSET=cp1251>д',
    ],
    [
      Buffer.from('<meta http-equiv="content-type" content="text/html; charset=cp1251">\xe4', 'latin1'),
      'text/html; charset=utf-8',
      '<meta http-equiv="content-type" content="text/html; charset=cp1251">д',
    ],
  ])('reads %o as %s', async (body, type, expected) => {
    expect(await answering(body, type).text.get('/')).toBe(expected);
  });

  test.each([
    [hex('636166e9'), 'text/plain', 'the body is not valid utf-8, and declares no other charset'],
    [hex('93'), 'text/plain; charset=shift_jis', 'the body is not valid shift_jis'],
    [hex('c1'), 'text/plain; charset=ebcdic', 'the charset ebcdic is not supported'],
    [hex('fffe000061000000'), 'text/plain', 'the charset utf-32le is not supported'],
  ])('refuses to guess at %o as %s', async (body, type, reason) => {
    expect(await reasonOf(answering(body, type).text.get('/'))).toBe(
      `${reason}: name its charset in the option charset`,
    );
  });

  test.each([
    [hex('636166e9'), 'text/plain', 'latin1', 'café'],
    [bytes('é'), 'text/plain; charset=utf-8', 'windows-1252', 'Ã©'],
    [bytes('\ufeffé'), 'text/plain', 'windows-1252', 'é'],
  ])('the option charset overrules all but a byte order mark (%#)', async (body, type, charset, expected) => {
    expect(await answering(body, type).text.get('/', { charset })).toBe(expected);
  });

  test.each(['ISO-8859-1', 'us-ascii', 'binary', 'utf-16', 'gbk'])(
    'JSON in UTF-8 is read under the label %s',
    async (label) => {
      expect(await answering('"Zoë €"', `application/json; charset=${label}`).json.get('/')).toBe('Zoë €');
    },
  );
});

describe('json', () => {
  const text = '{"name":"Zoë"}';
  test.each([
    [bytes(`\ufeff${text}`), 'application/json'],
    [utf16le(`\ufeff${text}`), 'application/json'],
    [utf16le(`\ufeff${text}`).swap16(), 'application/json'],
    [utf16le(text), 'application/json'],
    [utf16le(text).swap16(), 'application/json'],
    [Buffer.from(text, 'latin1'), 'application/json; charset=latin1'],
    [bytes(`\r\n${text}\r\n`), 'text/html'],
  ])('reads %o as %s', async (body, type) => {
    expect(await answering(body, type).json.get('/')).toEqual({ name: 'Zoë' });
  });

  test.each([
    ['<!DOCTYPE html><title>\n Hotel Wi-Fi </title>', 'text/html', 'an HTML page (text/html): "Hotel Wi-Fi"'],
    [Buffer.from('<html>caf\xe9', 'latin1'), 'application/json', 'an HTML page (application/json)'],
    ['Service is down', 'text/plain', '15 bytes (text/plain): "Service is down"'],
    ['', undefined, 'an empty body'],
  ])('says what came in place of JSON: %s', async (body, type, what) => {
    expect(await reasonOf(answering(body, type).json.get('/'))).toBe(
      `expected JSON, but got status 200 with ${what}`,
    );
  });

  test('says where JSON breaks', async () => {
    expect(await reasonOf(answering('{"a":1,}').json.get('/'))).toBe(
      'the body is not valid JSON at position 7',
    );
    expect(await reasonOf(answering('[1,').json.get('/'))).toBe('the body is not valid JSON at its end');
  });

  test('takes another parser', async () => {
    expect(await answering('9007199254740993').json.get('/', { parseJson: BigInt })).toBe(9007199254740993n);
  });

  test('takes 1,000 levels and refuses more, not counting brackets in strings', async () => {
    const nested = (depth) => `${'['.repeat(depth)}"\\"${'['.repeat(50)}\\\\"${']'.repeat(depth)}`;
    const Tree = v.lazy(() => v.union([v.string(), v.array(Tree)]));
    expect(await answering(nested(1000)).decodable.get(Tree, '/', { keys: 'snake_case' })).toHaveLength(1);
    expect(await reasonOf(answering(nested(1001)).json.get('/'), 'limit')).toContain('more than 1000 levels');
  });

  test('a decoder that overflows the stack gives a limit error', async () => {
    const decode = () => [decode()];
    expect(await reasonOf(answering('1').custom({ decode }).get('/'), 'limit')).toContain(
      'nested too deeply',
    );
  });
});

describe('empty bodies', () => {
  const api = answering('');
  test('give undefined from each optional sub-manager', async () => {
    const tasks = [
      api.dataOptional,
      api.jsonOptional,
      api.imageOptional,
      api.customOptional({ decode: () => 1 }),
      api.void,
    ].map((sub) => sub.get('/'));
    tasks.push(api.decodableOptional.get(v.number(), '/'), answering('\ufeff\n').jsonOptional.get('/'));
    expect(await Promise.all(tasks)).toEqual(Array(7).fill(undefined));
  });

  test('are empty bytes and text, but no model and no image', async () => {
    expect([await api.data.get('/'), await api.text.get('/')]).toEqual([new Uint8Array(), '']);
    expect(await reasonOf(api.decodable.get(v.unknown(), '/'))).toContain('an empty body');
    expect(await reasonOf(api.image.get('/'))).toContain('an empty body');
  });

  test('optional does not excuse a wrong body', async () => {
    expect(await reasonOf(answering('"1"').decodableOptional.get(v.number(), '/'))).toContain(
      'Expected number',
    );
    expect(await answering('null').jsonOptional.get('/')).toBe(null);
  });
});

describe('schemas', () => {
  const api = answering('{"data":{"users":[{"id":1},{"id":"2"},{"id":null}]}}');

  test.each([
    ['valibot', v.array(v.object({ id: v.number() })), 'Invalid type: Expected number but received "2"'],
    ['zod', z.array(z.object({ id: z.number() })), 'Invalid input: expected number, received string'],
  ])('%s: the error names the path, what was expected and what came', async (_, Users, message) => {
    const task = api.decodable.get(Users, '/', { keyPath: 'data.users' });
    expect(await reasonOf(task)).toBe(`data.users[1].id: ${message} (and 1 more)`);
    expect((await failure(task)).issues[0]).toEqual({ path: ['data', 'users', 1, 'id'], message });
  });

  test('what came is added to a message that leaves it out', async () => {
    expect(await reasonOf(answering('5').decodable.get(v.string('Need a name'), '/'))).toBe(
      'body: Need a name (received 5)',
    );
  });

  test('gives the output of an async schema', async () => {
    const Doubled = v.pipeAsync(
      v.number(),
      v.transformAsync(async (n) => n * 2),
    );
    expect(await api.decodable.get(Doubled, '/', { keyPath: 'data.users[0].id' })).toBe(2);
  });

  test('says so when the schema is left out', () => {
    expect(() => api.decodable.get('/users')).toThrow('The first argument must be a schema');
  });
});

describe('keyPath', () => {
  const api = answering('{"a.b":[0,{"c":null}],"s":"text"}');
  test('takes a list for keys with dots, and reaches null', async () => {
    expect(await api.json.get('/', { keyPath: ['a.b', 1, 'c'] })).toBe(null);
  });
  test.each(['x', 'constructor', 's.length'])('fails where there is no %s', async (keyPath) => {
    expect(await reasonOf(api.jsonOptional.get('/', { keyPath }))).toBe(
      `${keyPath}: expected a value for keyPath, but there is none`,
    );
  });
});

describe('keys', () => {
  const snake = { keys: 'snake_case' };

  test('converts both ways, and leaves values and the keys of maps alone', async () => {
    const map = { en_US: 'a_b', 'X-Trace': 1, _id: 2, __typename: 3, '9f-aB': 4, ID: 5 };
    const { api, sent } = fake(snake, ({ body }) => ({ body }));
    const json = { userId: 1, items: [{ createdAt: new Date(0) }], map };
    const echoed = await api.json.post('/', { json, query: { pageSize: 2 } });
    expect(JSON.parse(sent[0].body)).toEqual({
      user_id: 1,
      items: [{ created_at: new Date(0).toJSON() }],
      map,
    });
    expect(sent[0].url).toBe(`${BASE}/?page_size=2`);
    expect(echoed).toEqual(JSON.parse(JSON.stringify(json)));
  });

  test.each([
    ['userID', 'user_id'],
    ['avatarURLs', 'avatar_urls'],
    ['rawHTMLBody', 'raw_html_body'],
    ['planAId', 'plan_a_id'],
    ['sha256Sum', 'sha256_sum'],
    ['addressLine_1', 'address_line_1'],
  ])('writes %s as %s, also in a form', async (key, expected) => {
    const { api, sent } = fake(snake);
    await api.void.post('/', { form: { [key]: 1 } });
    expect(sent[0].body).toBe(`${expected}=1`);
  });

  test('every key that is read is written back as it came', async () => {
    const key = fc.string({ unit: fc.constantFrom(...'abs1_') });
    const property = fc.asyncProperty(key, async (name) => {
      const { api, sent } = fake(snake, () => ({ json: { [name]: 1 } }));
      await api.void.put('/', { json: await api.json.get('/') });
      expect(Object.keys(JSON.parse(sent[1].body))).toEqual([name]);
    });
    await fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  test('a request overrides the manager, and keyPath takes either spelling', async () => {
    const api = answering('{"the_user":{"first_name":"Ada"}}', undefined, snake);
    expect(await api.json.get('/', { keys: 'preserve', keyPath: 'the_user' })).toEqual({ first_name: 'Ada' });
    for (const keyPath of ['the_user', 'theUser'])
      expect(await api.json.get('/', { keyPath })).toEqual({ firstName: 'Ada' });
  });

  test('loses no value to two keys that become one', async () => {
    expect(await reasonOf(answering('{"user_id":1,"userId":2}').json.get('/', snake))).toContain(
      'both convert to "userId"',
    );
  });

  test('keeps __proto__ a plain key', async () => {
    const value = await answering('{"__proto__":{"is_admin":true}}').json.get('/', snake);
    expect([value.isAdmin, Object.keys(value)]).toEqual([undefined, ['__proto__']]);
  });
});

describe('image', () => {
  const jpeg = (orientation) =>
    hex(
      `ffd8ffe100224578696600004d4d002a00000008000101120003000000010${'00'}${orientation}000000000000ffc00011080002000303012200021101031101ffd9`,
    );

  test.each([
    [PNG, 'image/png', 3, 2],
    [jpeg(1), 'image/jpeg', 3, 2],
    [jpeg(6), 'image/jpeg', 2, 3],
    [hex('47494638396103000200000000'), 'image/gif', 3, 2],
    [bytes('<?xml version="1.0"?><!-- <b> --><svg viewBox="0 0 30 20"></svg>'), 'image/svg+xml', 30, 20],
  ])('reads type and size from the bytes (%#)', async (body, type, width, height) => {
    const image = await answering(body, 'application/octet-stream').image.get('/');
    expect(image).toMatchObject({ bytes: body, type, width, height });
    expect(image.toBlob()).toMatchObject({ type, size: body.length });
  });

  test.each([
    ['<html><body><svg width="9" height="9"></svg>', 'an HTML page'],
    ['BMW is not a bitmap, though it starts as one does.', '50 bytes'],
    [PNG.subarray(0, 18), '18 bytes'],
  ])('refuses %s', async (body, what) => {
    expect(await reasonOf(answering(body, 'image/png').image.get('/'))).toContain(
      `expected an image, but got status 200 with ${what}`,
    );
  });
});
