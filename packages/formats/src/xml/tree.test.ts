import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fake } from '../../../core/test/fakes.ts';
import { readTree } from './tree.ts';

const { request } = await fake()
  .api.custom({ decode: (response) => response })
  .get('/');
const read = (text) =>
  readTree({ request, status: 200, headers: new Headers(), body: Buffer.from(text) }, { trim: false });

const PIECES = [
  ...[
    '<a>',
    '</a>',
    '<b>',
    '</b>',
    '<b/>',
    '<é x="1">',
    '</é >',
    '<b x=\'>\' y = "&lt;\t"/>',
    '<b x="1" x="2"/>',
  ],
  ...[
    '<b x=1/>',
    '<b x/>',
    '<b x="1"y="2"/>',
    '<b x="<"/>',
    '<b / >',
    '</ b>',
    '</b c>',
    '<1/>',
    '<b x="&"/>',
  ],
  ...['<![CDATA[', ']]>', '<!--', '-->', '--', '<?pi ', '?>', '<?xml ', '<!x>', '<', '>', '"', "'", '=', '/'],
  ...[
    '&amp;',
    '&#65;',
    '&#x1F600;',
    '&#0;',
    '&#xD800;',
    '&#X41;',
    '&nbsp;',
    '&',
    ';',
    'x',
    ' ',
    '\r\n',
    '\r',
    '\x01',
  ],
];

function outcome(parse, describe) {
  try {
    return describe(parse());
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return 'refused';
  }
}

test('accepts and reads what a conforming XML parser does, and nothing else', () => {
  const ours = (node) => [
    node.name,
    node.attributes.map(({ name, text }) => [name, text]),
    node.textContent,
    node.children.map(ours),
  ];
  const theirs = (node) => [
    node.name,
    Object.entries(node.attributes),
    node.text,
    node.children.filter(({ type }) => type === 'element').map(theirs),
  ];
  const pieces = (maxLength) =>
    fc.array(fc.constantFrom(...PIECES), { maxLength }).map((all) => all.join(''));
  const documents = fc.oneof(
    pieces(5).map((inside) => `<a>${inside}</a>`),
    pieces(3).map((after) => `<a/>${after}`),
  );
  const seen = new Set();
  fc.assert(
    fc.property(documents, (text) => {
      const expected = outcome(() => parseXml(text).root, theirs);
      seen.add(expected === 'refused');
      expect(outcome(() => read(text), ours)).toEqual(expected);
    }),
    { seed: 17, numRuns: 5000 },
  );
  expect(seen.size).toBe(2);
});

test('says where the fault is, and quotes no text', () => {
  expect(() => read('<a>\n  <b>secret & more</b></a>')).toThrow(
    /an & starts no reference \(line 2, column 13\)$/,
  );
});
