import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { stubFileSchema } from './schema.ts';

const jsonSchema = {
  title: 'Stopline stubs',
  ...toJsonSchema(stubFileSchema, { typeMode: 'input' }),
};
const validate = new Ajv({ strict: false }).compile(jsonSchema);

// After a change of the format, `npx vitest run files/schema -u` writes the file again.
test('the JSON Schema that ships is that of the format', async () => {
  await expect(`${JSON.stringify(jsonSchema, null, 2)}\n`).toMatchFileSnapshot('../../stubs.schema.json');
});

test.each([
  [true, { match: 'GET /a', respond: { status: '201', json: { a: 1 }, fault: { drip: 5 } } }],
  [
    true,
    { match: { or: ['/a', { path: { $prefix: '/b' }, query: { n: 1 } }] }, respond: [{}, { text: 'x' }] },
  ],
  [true, { match: { query: { $exactly: { a: ['1'], b: { $defined: true } } } }, respond: {} }],
  [false, { match: 'GET /a', respnd: {} }],
  [false, { match: { and: [{ pth: '/a' }] }, respond: {} }],
  [false, { match: '/a', respond: { status: 99 } }],
  [false, { match: '/a', respond: { fault: 'rest' } }],
])('an editor takes it as valid (%s): %j', (isValid, stub) => {
  expect(validate({ stubs: [stub] })).toBe(isValid);
});
