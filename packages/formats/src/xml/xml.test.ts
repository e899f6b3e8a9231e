import { lossyArray } from '@stopline/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { failure, fake } from '../../../core/test/fakes.ts';
import { serve } from '../../../core/test/servers.ts';
import { xml } from '../xml.ts';

const get = (schema, body, { type = 'application/xml', keyPath, ...options } = {}) =>
  fake({ onDrop() {} }, () => ({ body, headers: { 'content-type': type } }))
    .api.custom(xml(schema, options))
    .get('/', { keyPath });

const SHELF = `<?xml version="1.0"?>
<shelf xmlns="urn:shelf" xmlns:d="urn:dc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" open="1">
  <d:name>other</d:name>
  <name>
    Tom &amp; J&#xE9;rry
  </name>
  <book id="7" code="007"><d:title lang="en"><![CDATA[ <b>&amp; ]]></d:title><price/><note xsi:nil="true"/></book>
  <tags/>
</shelf>`;
const VALUE = {
  open: true,
  name: 'Tom & Jérry',
  book: [{ id: 7, code: '007', 'dc:title': { lang: 'en', '#text': ' <b>&amp; ' }, note: null }],
  tags: { tag: [] },
};

test.each([
  [
    'valibot',
    v.object({
      open: v.boolean(),
      name: v.string(),
      book: v.array(
        v.object({
          id: v.pipe(v.number(), v.integer()),
          code: v.string(),
          'dc:title': v.object({ lang: v.picklist(['en']), '#text': v.string() }),
          price: v.optional(v.number()),
          note: v.nullable(v.string()),
        }),
      ),
      tags: v.object({ tag: v.array(v.string()) }),
    }),
  ],
  [
    'zod',
    z.object({
      open: z.boolean(),
      name: z.string().transform(String),
      book: z.array(
        z.object({
          id: z.int(),
          code: z.string(),
          'dc:title': z.object({ lang: z.enum(['en']), '#text': z.string() }),
          price: z.number().optional(),
          note: z.string().nullable(),
        }),
      ),
      tags: z.object({ tag: z.array(z.string()) }),
    }),
  ],
])('reads attributes, namespaces, CDATA and a list of one, as a schema of %s asks', async (_, schema) => {
  expect(await get(schema, SHELF, { namespaces: { dc: 'urn:dc' } })).toEqual(VALUE);
});

const Tree = v.object({ n: v.number(), node: v.array(v.lazy(() => Tree)) });
const Shape = v.variant('kind', [
  v.object({ kind: v.literal('dot'), x: v.number() }),
  v.object({ kind: v.literal('line'), at: v.array(v.number()) }),
]);

test.each([
  [v.object({ a: v.object({ b: v.number() }) }), '<a><b>1</b></a>', {}, { a: { b: 1 } }],
  [v.array(v.number()), '<a><b>1</b><b>2.5</b></a>', {}, [1, 2.5]],
  [v.object({ '@id': v.string(), id: v.string() }), '<a id="1"><id>2</id></a>', {}, { '@id': '1', id: '2' }],
  [v.object({ b: v.string() }), '<a><b unit="m">x <i>y</i> z</b></a>', {}, { b: 'x y z' }],
  [v.object({ b: v.string() }), '<a xml:space="preserve"><b> x </b></a>', {}, { b: ' x ' }],
  [
    v.object({ b: v.bigint(), c: v.date() }),
    '<a b="9007199254740993" c="2024-01-02T03:04:05+01:00"/>',
    {},
    { b: 9007199254740993n, c: new Date('2024-01-02T02:04:05Z') },
  ],
  [v.object({ b: lossyArray(v.number()) }), '<a><b>1</b><b>x</b></a>', {}, { b: [1] }],
  [v.record(v.string(), v.number()), '<a><x>1</x><y>2</y></a>', {}, { x: 1, y: 2 }],
  [v.looseObject({ a: v.number() }), '<r x="1"><a>1</a><b>2</b></r>', {}, { a: 1, '@x': '1', b: '2' }],
  [v.objectWithRest({ a: v.string() }, v.number()), '<r><a>1</a><b>2</b></r>', {}, { a: '1', b: 2 }],
  [
    v.variant('k', [
      v.object({ k: v.literal('s'), a: v.string() }),
      v.object({ k: v.literal('n'), a: v.number() }),
    ]),
    '<r k="n" a="1"/>',
    {},
    { k: 'n', a: 1 },
  ],
  [
    v.string(),
    '<?pi ]>?><!-- <b> --><!DOCTYPE a [<!-- \' ] --><!ENTITY e "]x>">]><a>&e;</a>',
    { root: 'a' },
    ']x>',
  ],
  [
    v.array(v.string()),
    '<a><k>x&#13;</k><k>\n &#32;x&#10; <!-- c --> </k><k>x </k></a>',
    {},
    ['x\r', ' x\n', 'x'],
  ],
  [v.array(v.string()), '<a>\n<k> x </k>\n<k> </k><k> <i>y</i></k></a>', { trim: false }, [' x ', ' ', ' y']],
  [v.object({ n: v.number() }), '<a>\n <n> 1 </n>\n</a>', { trim: false }, { n: 1 }],
  [
    v.array(v.string()),
    '<a><t>\n <name> Rosa </name>\n</t><t><i>Rosa</i> <b><i>canina</i></b></t><t>one<br/>two</t></a>',
    {},
    ['Rosa', 'Rosa canina', 'one\ntwo'],
  ],
  [
    v.array(v.date()),
    '<a><d>0001-01-01T00:00:00</d><d>2024-04</d></a>',
    {},
    [new Date('0001-01-01'), new Date('2024-04')],
  ],
  [v.object({ b: v.string() }), '<a b="1\r\n2&#10;3"/>', {}, { b: '1 2\n3' }],
  [v.object({ größe: v.number() }), '<straße><größe>1</größe></straße>', {}, { größe: 1 }],
  [Tree, '<node n="1"><node n="2"/></node>', {}, { n: 1, node: [{ n: 2, node: [] }] }],
  [Shape, '<a kind="line"><at>1</at></a>', {}, { kind: 'line', at: [1] }],
  [
    v.unknown(),
    '<a x="1"><b>2</b><c y="3">4</c><d/><d/></a>',
    { lists: ['b'] },
    { '@x': '1', b: ['2'], c: { '@y': '3', '#text': '4' }, d: ['', ''] },
  ],
  [
    v.array(v.number()),
    '<s:Envelope xmlns:s="urn:s"><s:Body><r xmlns="urn:r">1</r></s:Body></s:Envelope>',
    { keyPath: 'Body.r' },
    [1],
  ],
  [v.string(), '<!DOCTYPE a [<!ENTITY b "x&c;"><!ENTITY c "&#233;&lt;">]><a>&b;</a>', {}, 'xé<'],
])('reads (%#)', async (schema, body, options, value) => {
  expect(await get(schema, body, options)).toEqual(value);
});

const declaring = (encoding) => `<?xml version="1.0" encoding='${encoding}'?>\r\n<a>é€</a>`;
const windows = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

test.each([
  ['a declaration', windows(declaring('Windows-1252')), 'text/xml'],
  ['the header over the declaration', Buffer.from(declaring('ISO-8859-1')), 'text/xml; charset=utf-8'],
  [
    'the declaration where the bytes belie the header',
    windows(declaring('windows-1252')),
    'text/xml; charset=utf-8',
  ],
  [
    'a BOM over both',
    Buffer.from(`\ufeff${declaring('utf-8')}`, 'utf16le').swap16(),
    'text/xml; charset=latin1',
  ],
  ['UTF-16 with no BOM', Buffer.from(declaring('utf-16'), 'utf16le'), 'text/xml'],
  ['UTF-8 that calls itself UTF-16, after a blank line', Buffer.from(`\n${declaring('utf-16')}`), 'text/xml'],
])('takes the encoding from %s', async (_, body, type) => {
  expect(await get(v.string(), body, { type })).toBe('é€');
});

const laughs = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');

test.each([
  ['<a><b>1</b><b>2</b></a>', 'decoding', 'b: Invalid type: Expected number but received Array'],
  ['<a><b>0x10</b></a>', 'decoding', 'b: Invalid type'],
  ['<a><b/></a>', 'decoding', 'b: Invalid type'],
  ['<a><b>9007199254740993</b></a>', 'decoding', 'b: Invalid type'],
  ['<a><b>1</b>', 'decoding', 'the XML is not valid: Missing end tag for element a (line 1'],
  [
    '<!DOCTYPE html><html><title>Sign in</title>',
    'decoding',
    'expected XML, but got status 200 with an HTML page',
  ],
  ['', 'decoding', 'an empty body'],
  [windows('<a>é</a>'), 'decoding', 'not valid utf-8'],
  [`<!DOCTYPE a [<!ENTITY e0 "">${laughs}]><a>&e10;</a>`, 'limit', 'the entities expand'],
  [
    `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(10_000)}">]><a>${'&e;'.repeat(200)}</a>`,
    'limit',
    'the entities expand',
  ],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'limit', 'the entities expand'],
  [`${'<a>'.repeat(1001)}${'</a>'.repeat(1001)}`, 'limit', 'nested more than 1000'],
  ['<a>'.repeat(100_000), 'limit', 'nested more than 1000'],
])('refuses (%#)', async (body, kind, words) => {
  expect(await failure(get(v.object({ b: v.number() }), body))).toMatchObject({
    kind,
    message: expect.stringContaining(words),
  });
});

test('loads no external entity and no DTD', async () => {
  const { url, seen } = await serve();
  const error = await failure(
    get(v.string(), `<!DOCTYPE a SYSTEM "${url}/a.dtd" [<!ENTITY e SYSTEM "${url}/e">]><a>&e;</a>`),
  );
  expect([error.message, seen]).toEqual([expect.stringContaining('&e; is external, and is not loaded'), []]);
});

test.each([
  [v.object({ b: v.array(v.string()) }), '<html lang="en"><body>Sign in</body></html>', {}, 'an HTML page'],
  [
    v.object({ b: v.array(v.string()) }),
    '<error><code>401</code></error>',
    { root: 'a' },
    'expected the root <a>, but got <error>',
  ],
  [v.string(), '<a><first>Kim</first><last>Lee</last></a>', {}, 'Invalid type'],
  [v.strictObject({}), '<a><b/></a>', {}, 'b: Invalid key'],
  [v.number(), `<a>${'1'.repeat(300_000)}x</a>`, {}, 'Invalid type'],
])('does not take another document for the one that is meant (%#)', async (schema, body, options, words) => {
  expect((await failure(get(schema, body, options))).message).toContain(words);
});
